//! Checking a proof file, with no prover present.

use std::io::{self, Read};

use twodecks_common::{
    Game, Move, Name, Protocol, SecureRng, Stop, Violation,
    crypto::{Answer, Answers},
};
use twodecks_proto::v1;
use twodecks_puzzle::Puzzle;

use crate::{FileError, Messages, Reader, Report, verify, wire};

/// What a proof must have been made with. By default it may have any name and any nonce.
#[derive(Clone, Copy, Default)]
pub struct Expected<'a> {
    pub name: Option<&'a Name>,
    pub nonce: Option<&'a [u8; 32]>,
}

/// Checks a proof file against the reader's own copy of the puzzle. Give it a buffered file.
///
/// Before each move, `on_progress` is told how many moves have passed, and how many there are.
pub fn check(
    puzzle: &Puzzle,
    file: impl Read,
    expected: Expected<'_>,
    on_progress: impl FnMut(usize, usize),
) -> Report<FileError> {
    let mut protocol = None;
    let checked = Reader::new(file).map_err(stop_at(0)).and_then(|(reader, open)| {
        let named = open.protocol.parse().or(Err(Stop::Aborted(FileError::Newer)))?;
        let agreed = agree(puzzle, *protocol.insert(named), open, expected.nonce);
        let (game, nonce) = agreed.map_err(|violation| violation.at(0))?;
        let rng = SecureRng::from_os().map_err(|it| Stop::Aborted(io::Error::other(it).into()))?;
        let (total, max_bytes) = (game.schedule().len(), wire::max_answer_bytes(puzzle));
        let mut file = File { reader, on_progress, total, max_bytes, step: 0 };
        let report = verify(&game, &nonce, expected.name, rng, &mut file);
        Ok(Report { bytes: file.reader.bytes(), ..report })
    });
    checked.unwrap_or_else(|stop| Report::stopped(stop, protocol))
}

fn agree(
    puzzle: &Puzzle,
    protocol: Protocol,
    open: v1::Open,
    expected_nonce: Option<&[u8; 32]>,
) -> Result<(Game, [u8; 32]), Violation> {
    if open.puzzle != Some(wire::write_puzzle(puzzle)) {
        let is_one = open.puzzle.and_then(wire::read_puzzle).is_some();
        return Err(if is_one { Violation::AnotherPuzzle } else { Violation::Altered });
    }
    if expected_nonce.is_some_and(|nonce| open.nonce != nonce) {
        return Err(Violation::WrongNonce);
    }
    let version = wire::version_of(open.puzzle.as_ref(), &open.protocol);
    match (Game::new(protocol, puzzle.clone()), open.nonce.try_into()) {
        (Ok(game), Ok(nonce)) if open.version == version => Ok((game, nonce)),
        _ => Err(Violation::Altered),
    }
}

fn stop_at(step: u32) -> impl Fn(FileError) -> Stop<FileError> {
    move |error| match error {
        FileError::Altered => Violation::Altered.at(step).into(),
        error => Stop::Aborted(error),
    }
}

struct File<R, P> {
    reader: Reader<R>,
    on_progress: P,
    total: usize,
    max_bytes: usize,
    /// The index of the move that the next message answers.
    step: u32,
}

impl<R: Read, P: FnMut(usize, usize)> Messages<FileError> for File<R, P> {
    fn next(&mut self) -> Result<v1::ProverMessage, Self::Stop> {
        self.reader.read().map_err(stop_at(self.step)).inspect(|_| self.step += 1)
    }

    fn expect_end(&mut self, moves: u32) -> Result<(), Self::Stop> {
        self.reader.expect_end().map_err(stop_at(moves + 1))
    }
}

impl<R: Read, P: FnMut(usize, usize)> Answers for File<R, P> {
    type Stop = Stop<FileError>;

    fn answer_to(&mut self, _: Move, checked: u32) -> Result<Option<Answer>, Self::Stop> {
        (self.on_progress)(checked as usize, self.total);
        let answer = wire::read_answer(self.max_bytes, || self.reader.read());
        answer.map_err(stop_at(self.step)).inspect(|_| self.step += 1)
    }
}
