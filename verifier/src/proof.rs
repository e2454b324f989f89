//! Checking a proof file, with no prover present.

use std::{io, io::Read, time::Instant};

use twodecks_common::{Coins, Flaw, Game, Move, Protocol, Puzzle, Rejection, crypto::VERSION};
use twodecks_proto::v1;
use twodecks_transport::{
    proof::{Reader, Unreadable},
    wire,
};

use crate::{
    Options, Progress, Report, Verdict,
    judge::{Judged, Messages, judge},
};

/// Checks a proof file against the reader's own copy of the puzzle. Give it a buffered file.
///
/// A proof of another puzzle, or one that was altered, is rejected. Of the options, only the
/// expected name and the progress apply.
pub fn check_proof(
    puzzle: &Puzzle,
    file: impl Read,
    options: Options,
) -> Result<Report, Unreadable> {
    let start = Instant::now();
    let rejected = |flaw: Flaw, protocol| Report::new(Verdict::Rejected(flaw.at(0)), protocol);
    let (reader, open) = match Reader::new(file) {
        Err(Unreadable::Altered) => return Ok(rejected(Flaw::Altered, None)),
        read => read?,
    };
    let protocol = open.protocol.parse().map_err(|_| Unreadable::Newer)?;
    let (game, nonce) = match agree(puzzle, protocol, open) {
        Ok(agreed) => agreed,
        Err(flaw) => return Ok(rejected(flaw, Some(protocol))),
    };
    let coins = Coins::from_os().map_err(io::Error::other)?;
    let Options { expected_name, on_progress, .. } = options;
    let mut file = File { reader, on_progress, total: game.schedule().len(), read: 0 };
    let Judged { outcome, prover, tally } =
        judge(&game, &nonce, expected_name.as_ref(), coins, None, &mut file);
    let verdict = match outcome {
        Ok(accepted) => Verdict::Accepted(accepted),
        Err(Stop::Rejected(rejection)) => Verdict::Rejected(rejection),
        Err(Stop::Unreadable(unreadable)) => return Err(unreadable),
    };
    let (bytes, elapsed) = (file.reader.bytes(), start.elapsed());
    Ok(Report { prover, tally, bytes, elapsed, ..Report::new(verdict, Some(protocol)) })
}

fn agree(puzzle: &Puzzle, protocol: Protocol, open: v1::Open) -> Result<(Game, [u8; 32]), Flaw> {
    if open.puzzle != Some(wire::write_puzzle(puzzle)) {
        let is_one = open.puzzle.and_then(wire::read_puzzle).is_some();
        return Err(if is_one { Flaw::AnotherPuzzle } else { Flaw::Altered });
    }
    match (open.version, Game::new(protocol, puzzle.clone()), open.nonce.try_into()) {
        (VERSION, Ok(game), Ok(nonce)) => Ok((game, nonce)),
        _ => Err(Flaw::Altered),
    }
}

struct File<R> {
    reader: Reader<R>,
    on_progress: Box<dyn FnMut(Progress) + Send>,
    total: usize,
    /// Messages so far, which is the index of the move that the next one answers.
    read: u32,
}

#[derive(Debug, thiserror::Error)]
enum Stop {
    #[error(transparent)]
    Rejected(#[from] Rejection),
    #[error(transparent)]
    Unreadable(Unreadable),
}

impl Stop {
    fn at(step: u32, unreadable: Unreadable) -> Self {
        match unreadable {
            Unreadable::Altered => Flaw::Altered.at(step).into(),
            unreadable => Self::Unreadable(unreadable),
        }
    }
}

impl<R: Read> Messages for File<R> {
    type Stop = Stop;

    fn next(&mut self) -> Result<v1::ProverMessage, Stop> {
        let message = self.reader.read().map_err(|unreadable| Stop::at(self.read, unreadable))?;
        self.read += 1;
        Ok(message)
    }

    fn request(&mut self, _: Move, checked: u32) -> Result<(), Stop> {
        (self.on_progress)(Progress { checked: checked as usize, total: self.total });
        Ok(())
    }

    fn expect_end(&mut self, moves: u32) -> Result<(), Stop> {
        self.reader.expect_end().map_err(|unreadable| Stop::at(moves + 1, unreadable))
    }
}
