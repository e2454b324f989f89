//! Checking a proof file, with no prover present.

use std::io::{self, Read};

use twodecks_common::{Game, Move, Name, Protocol, Rejection, SecureRng, Tally, Violation};
use twodecks_proto::v1;
use twodecks_puzzle::Puzzle;

use crate::{Accepted, Decision, FileError, Messages, Reader, verify, wire};

/// What a proof file shows.
#[derive(Debug)]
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
) -> Result<Checked, FileError> {
    let rejected = |violation: Violation, protocol| {
        let (outcome, tally) = (Err(violation.at(0)), Tally::default());
        Checked { outcome, protocol, prover: None, tally, bytes: 0 }
    };
    let (reader, open) = match Reader::new(file) {
        Err(FileError::Altered) => return Ok(rejected(Violation::Altered, None)),
        read => read?,
    };
    let protocol = open.protocol.parse().map_err(|_| FileError::Newer)?;
    let (game, nonce) = match agree(puzzle, protocol, open) {
        Ok(agreed) => agreed,
        Err(violation) => return Ok(rejected(violation, Some(protocol))),
    };
    let rng = SecureRng::from_os().map_err(io::Error::other)?;
    let mut file = File { reader, on_progress, total: game.schedule().len(), read: 0 };
    let Decision { outcome, prover, tally } =
        verify(&game, &nonce, expected_name, rng, None, &mut file);
    let outcome = match outcome {
        Ok(accepted) => Ok(accepted),
        Err(Stop::Rejected(rejection)) => Err(rejection),
        Err(Stop::File(error)) => return Err(error),
    };
    Ok(Checked { outcome, protocol: Some(protocol), prover, tally, bytes: file.reader.bytes() })
}

fn agree(
    puzzle: &Puzzle,
    protocol: Protocol,
    open: v1::Open,
) -> Result<(Game, [u8; 32]), Violation> {
    if open.puzzle != Some(wire::write_puzzle(puzzle)) {
        let is_one = open.puzzle.and_then(wire::read_puzzle).is_some();
        return Err(if is_one { Violation::AnotherPuzzle } else { Violation::Altered });
    }
    let version = wire::version_of(open.puzzle.as_ref());
    match (Game::new(protocol, puzzle.clone()), open.nonce.try_into()) {
        (Ok(game), Ok(nonce)) if open.version == version => Ok((game, nonce)),
        _ => Err(Violation::Altered),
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
    File(FileError),
}

impl Stop {
    fn at(step: u32, error: FileError) -> Self {
        match error {
            FileError::Altered => Violation::Altered.at(step).into(),
            error => Self::File(error),
        }
    }
}

impl<R: Read, P: FnMut(usize, usize)> Messages for File<R, P> {
    type Stop = Stop;

    fn next(&mut self) -> Result<v1::ProverMessage, Stop> {
        let message = self.reader.read().map_err(|error| Stop::at(self.read, error))?;
        self.read += 1;
        Ok(message)
    }

    fn request(&mut self, _: Move, checked: u32) -> Result<(), Stop> {
        (self.on_progress)(checked as usize, self.total);
        Ok(())
    }

    fn expect_end(&mut self, moves: u32) -> Result<(), Stop> {
        self.reader.expect_end().map_err(|error| Stop::at(moves + 1, error))
    }
}
