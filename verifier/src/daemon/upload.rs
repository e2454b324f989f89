//! A browser's run. It gets a nonce, and sends all its messages at once, as a proof file.

use std::{
    io::{self, Read, Write},
    time::Instant,
};

use tonic::Status;
use twodecks_common::{Name, Stop};
use twodecks_proof::{Expected, FileError, Report, Writer, wire};
use twodecks_proto::v1;
use twodecks_transport::{
    TransportError,
    daemon::{Seat, Upload},
};

use super::{Verifier, internal};
use crate::{
    Inconclusive,
    store::{PlayerId, Spool},
};

/// Permission for one player to send one proof.
pub struct Ticket {
    pub player: PlayerId,
    pub name: Name,
    pub puzzle_number: u32,
    pub nonce: [u8; 32],
}

impl Verifier {
    /// Checks the proof as it arrives, and returns its stored verdict.
    pub fn take_upload(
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
        let listed = self.catalogue.numbered(puzzle_number)?;
        let game = self.catalogue.game(&listed.puzzle, "")?;
        // A file starts with the verifier's `Open`. That it is this one, to the byte, is what binds
        // the proof to this nonce, puzzle and protocol.
        let mut open = Vec::new();
        Writer::new(&mut open, &wire::write_open(&game, &nonce)).map_err(internal)?;
        let mut start = vec![0; open.len()];
        if upload.read_exact(&mut start).is_err() || start != open {
            return Err(stale());
        }
        seat.opened(&nonce);
        let mut file = Spooled { file: open.chain(&mut *upload), spool: Some(self.store.spool()) };
        let (start, expected) =
            (Instant::now(), Expected { name: Some(&name), nonce: Some(&nonce) });
        let report = twodecks_proof::check(&listed.puzzle, &mut file, expected, |_, _| {});
        let proof = file.spool.filter(|_| report.is_worth_keeping());
        upload.rest();
        let record = match report.outcome {
            Err(Stop::Aborted(error)) => {
                Report::stopped(Stop::Aborted(cause_of(error)), report.protocol)
                    .to_record(&listed.puzzle)
            }
            _ => Report { elapsed: start.elapsed(), ..report }.to_record(&listed.puzzle),
        };
        let record = v1::Record { prover: name.to_string(), ..record };
        let record = self.keep(record, listed, &nonce, proof, Some(player), seat);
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
