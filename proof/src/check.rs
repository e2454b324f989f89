//! Checking a proof file, with no prover present.

use std::io::{self, Read};

use twodecks_common::{Coins, Flaw, Game, Move, Name, Protocol, Puzzle, Rejection, Tally};
use twodecks_proto::v1;

use crate::{Accepted, Decision, Messages, Reader, Unreadable, verify, wire};

/// What a proof file shows.
#[derive(Debug)]
#[non_exhaustive]
pub struct Checked {
    /// The verdict.
    pub outcome: Result<Accepted, Rejection>,
    /// The protocol, unless the file was too damaged to name one.
    pub protocol: Option<Protocol>,
    /// The name that the prover gave, if it got that far. The proof binds it.
    pub prover: Option<Name>,
    /// What was counted until the verdict.
    pub tally: Tally,
    /// How much of the file was read, or 0 if its `Open` was rejected.
    pub bytes: u64,
}

/// Checks a proof file against the reader's own copy of the puzzle. Give it a buffered file.
///
/// A proof of another puzzle, under any but the expected name, or that was altered, is rejected.
/// Before each move, `on_progress` is told how many moves have passed, and how many there are.
pub fn check(
    puzzle: &Puzzle,
    file: impl Read,
    expected_name: Option<&Name>,
    on_progress: impl FnMut(usize, usize),
) -> Result<Checked, Unreadable> {
    let rejected = |flaw: Flaw, protocol| {
        let (outcome, tally) = (Err(flaw.at(0)), Tally::default());
        Checked { outcome, protocol, prover: None, tally, bytes: 0 }
    };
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
    let mut file = File { reader, on_progress, total: game.schedule().len(), read: 0 };
    let Decision { outcome, prover, tally } =
        verify(&game, &nonce, expected_name, coins, None, &mut file);
    let outcome = match outcome {
        Ok(accepted) => Ok(accepted),
        Err(Stop::Rejected(rejection)) => Err(rejection),
        Err(Stop::Unreadable(unreadable)) => return Err(unreadable),
    };
    Ok(Checked { outcome, protocol: Some(protocol), prover, tally, bytes: file.reader.bytes() })
}

fn agree(puzzle: &Puzzle, protocol: Protocol, open: v1::Open) -> Result<(Game, [u8; 32]), Flaw> {
    if open.puzzle != Some(wire::write_puzzle(puzzle)) {
        let is_one = open.puzzle.and_then(wire::read_puzzle).is_some();
        return Err(if is_one { Flaw::AnotherPuzzle } else { Flaw::Altered });
    }
    let version = wire::version_of(open.puzzle.as_ref());
    match (Game::new(protocol, puzzle.clone()), open.nonce.try_into()) {
        (Ok(game), Ok(nonce)) if open.version == version => Ok((game, nonce)),
        _ => Err(Flaw::Altered),
    }
}

struct File<R, P> {
    reader: Reader<R>,
    on_progress: P,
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

impl<R: Read, P: FnMut(usize, usize)> Messages for File<R, P> {
    type Stop = Stop;

    fn next(&mut self) -> Result<v1::ProverMessage, Stop> {
        let message = self.reader.read().map_err(|unreadable| Stop::at(self.read, unreadable))?;
        self.read += 1;
        Ok(message)
    }

    fn request(&mut self, _: Move, checked: u32) -> Result<(), Stop> {
        (self.on_progress)(checked as usize, self.total);
        Ok(())
    }

    fn expect_end(&mut self, moves: u32) -> Result<(), Stop> {
        self.reader.expect_end().map_err(|unreadable| Stop::at(moves + 1, unreadable))
    }
}
