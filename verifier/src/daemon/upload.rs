//! A browser's run. It gets a nonce, and sends all its messages at once, as a proof file.

use std::io::{self, Read, Write};

use tonic::Status;
use twodecks_common::{Game, Name, Violation};
use twodecks_proof::{FileError, Writer, wire};
use twodecks_proto::v1;
use twodecks_puzzle::Puzzle;
use twodecks_transport::{
    TransportError,
    daemon::{Seat, Upload},
};

use super::{
    Verifier,
    runs::{internal, record_of},
};
use crate::{
    Inconclusive, Report, Verdict, check_proof,
    store::{PlayerId, Spool},
};

/// Leave for one player to send one proof.
pub(crate) struct Ticket {
    pub(crate) player: PlayerId,
    pub(crate) name: Name,
    pub(crate) puzzle_number: u32,
    pub(crate) nonce: [u8; 32],
}

impl Verifier {
    /// The game that a browser plays for a puzzle.
    pub(crate) fn default_game(&self, puzzle: &Puzzle) -> Result<Game, Status> {
        self.0.catalogue.game(puzzle, "")
    }

    /// Checks the proof as it arrives, and returns its stored verdict.
    pub(crate) fn take_upload(
        &self,
        ticket: Option<Ticket>,
        upload: &mut Upload,
        seat: &Seat,
    ) -> Result<v1::Record, Status> {
        let stale = || {
            let refusal = Status::aborted("that proof is not for your latest nonce; prove again");
            seat.refused(&refusal);
            refusal
        };
        let Ticket { player, name, puzzle_number, nonce } = ticket.ok_or_else(stale)?;
        let listed = self.0.catalogue.numbered(puzzle_number)?;
        let game = self.default_game(&listed.puzzle)?;
        // A file starts with the verifier's `Open`. That it is this one, to the byte, is what binds
        // the proof to this nonce, puzzle and protocol.
        let mut open = Vec::new();
        Writer::new(&mut open, &wire::write_open(&game, &nonce)).map_err(internal)?;
        let mut start = vec![0; open.len()];
        if upload.read_exact(&mut start).is_err() || start != open {
            return Err(stale());
        }
        seat.opened(&nonce);
        let mut file =
            Spooled { file: open.chain(&mut *upload), spool: Some(self.0.store.spool()) };
        let checked = check_proof(&listed.puzzle, &mut file, self.options(Some(&name)));
        let report = checked.unwrap_or_else(|error| {
            Report::new(Verdict::Inconclusive(cause_of(error)), Some(game.protocol()))
        });
        // A stored file must lead its reader to the same verdict, and its reader may expect no name.
        let proof = file.spool.filter(|_| match &report.verdict {
            Verdict::Accepted(_) => true,
            Verdict::Rejected(rejection) => {
                !matches!(rejection.violation, Violation::WrongName { .. })
            }
            Verdict::Inconclusive(_) => false,
        });
        upload.rest();
        let record = v1::Record { prover: name.to_string(), ..record_of(&report, listed, &nonce) };
        let record = self.keep(record, listed, proof, Some(player), seat);
        seat.ended(game.protocol(), record.outcome());
        Ok(record)
    }
}

fn cause_of(error: FileError) -> Inconclusive {
    match error {
        FileError::Io(error) => {
            error.downcast::<TransportError>().map_or(Inconclusive::Failed, Into::into)
        }
        // With its start known to be right, a file can only be cut short.
        _ => TransportError::Closed.into(),
    }
}

/// Keeps what is read. A spool that cannot be written changes no verdict.
struct Spooled<R> {
    file: R,
    spool: Option<Spool>,
}

impl<R: Read> Read for Spooled<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.file.read(buffer)?;
        if let Some(Err(error)) = self.spool.as_mut().map(|it| it.write_all(&buffer[..count])) {
            tracing::warn!(%error, "the proof is not kept");
            self.spool = None;
        }
        Ok(count)
    }
}
