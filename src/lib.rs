#![doc = include_str!("../docs/library.md")]
#![warn(missing_docs)]

use std::{fmt::Display, io};

use twodecks_common::{Game, Name, Protocol, Stop, crypto::Statement, random_bytes};
use twodecks_formats::{ReadOptions, Record};
use twodecks_proof::{Expected, FileError};
use twodecks_solver::check_provable;

pub use twodecks_puzzle::{Grid as Solution, Puzzle};

/// Random bytes that a verifier gives out, so that an earlier proof cannot be shown again.
pub type Nonce = [u8; 32];

/// Why a call failed. No message shows a digit of a solution.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A puzzle, a solution or a name cannot be used.
    #[error("{0}")]
    Input(String),
    /// The bytes are not an accepted proof.
    #[error("{0}")]
    Rejected(String),
    /// The operating system gave no random bytes.
    #[error(transparent)]
    System(io::Error),
}

/// Evidence that a proof passed every check. Only [`verify`] makes one.
#[derive(Debug)]
pub struct Accepted(Name);

impl Accepted {
    /// The name that the proof was made under. It is the prover's own word.
    pub fn name(&self) -> &str {
        self.0.as_str()
    }
}

/// Reads one puzzle, in any form that the command line reads.
///
/// It refuses a grid with no empty cell, which is probably a solution, and a puzzle with rules that a
/// proof would not check, unless the other rules leave exactly one solution.
pub fn read_puzzle(text: impl AsRef<[u8]>) -> Result<Puzzle, Error> {
    let Record { puzzle, unproven, .. } =
        ReadOptions::default().puzzle(text.as_ref()).map_err(input)?;
    if puzzle.is_full() {
        return Err(input("it has no empty cell, so it looks like a solution; give the puzzle"));
    }
    let stated = unproven.as_ref().map(|it| it.expose_solutions());
    // A verifier's listing can have unproven rules and no notes.
    let stated = stated.or(puzzle.has_unproven_rules().then(Vec::new));
    check_provable(&puzzle, stated.as_deref()).map_err(|cause| match &unproven {
        Some(it) => input(format!("{cause}; state as a region or a clue: {}", it.notes.join(", "))),
        None => input(cause),
    })?;
    Ok(puzzle.with_unproven_rules(false))
}

/// Reads one full Sudoku grid. [`prove`] checks it against its puzzle.
pub fn read_solution(text: impl AsRef<[u8]>) -> Result<Solution, Error> {
    twodecks_formats::read_grid(text).map_err(input)
}

/// Reads one solution of a puzzle of any kind. [`prove`] checks it.
pub fn read_solution_of(puzzle: &Puzzle, text: impl AsRef<[u8]>) -> Result<Solution, Error> {
    ReadOptions::default().solution_of(puzzle, text.as_ref()).map_err(input)
}

/// Draws a nonce from the operating system.
pub fn new_nonce() -> Result<Nonce, Error> {
    random_bytes().map_err(|error| Error::System(io::Error::other(error)))
}

/// Makes a proof file that shows no digit of the solution, and that holds only under this name.
///
/// Use your own copy of the puzzle. Whoever could add givens to it would learn the solution from
/// which calls fail.
pub fn prove(
    puzzle: &Puzzle,
    solution: &Solution,
    name: &str,
    nonce: Option<&Nonce>,
) -> Result<Vec<u8>, Error> {
    prove_with(Protocol::Fast, puzzle, solution, name, nonce)
}

/// Like [`prove`], but makes a block of text that fits in a chat message, and takes longer.
pub fn prove_text(
    puzzle: &Puzzle,
    solution: &Solution,
    name: &str,
    nonce: Option<&Nonce>,
) -> Result<String, Error> {
    let file = prove_with(Protocol::Short, puzzle, solution, name, nonce)?;
    twodecks_proof::to_text(&file).map_err(input)
}

/// Returns `Ok` only for an accepted proof of this puzzle, made with any name and nonce that are given.
///
/// `proof` is a proof file, or a whole message with a block of text in it.
pub fn verify(
    puzzle: &Puzzle,
    proof: &[u8],
    name: Option<&str>,
    nonce: Option<&Nonce>,
) -> Result<Accepted, Error> {
    let name = name.map(str::parse).transpose().map_err(input)?;
    let expected = Expected { name: name.as_ref(), nonce };
    match twodecks_proof::check_file_or_text(puzzle, proof, expected, |_, _| {}).outcome {
        Ok(accepted) => Ok(Accepted(accepted.into_prover())),
        Err(Stop::Aborted(FileError::Io(error))) => Err(Error::System(error)),
        Err(stop) => Err(Error::Rejected(stop.to_string())),
    }
}

fn prove_with(
    protocol: Protocol,
    puzzle: &Puzzle,
    solution: &Solution,
    name: &str,
    nonce: Option<&Nonce>,
) -> Result<Vec<u8>, Error> {
    puzzle.check(solution).map_err(input)?;
    let statement = Statement {
        game: &Game::new(protocol, puzzle.clone()).map_err(input)?,
        nonce: &nonce.copied().map_or_else(new_nonce, Ok)?,
        prover: &name.parse().map_err(input)?,
    };
    let mut proof = Vec::new();
    twodecks_proof::make(statement, solution, &mut proof).map_err(Error::System)?;
    Ok(proof)
}

fn input(error: impl Display) -> Error {
    Error::Input(error.to_string())
}
