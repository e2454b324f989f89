//! Making a proof file, with no verifier present.

use std::io::{self, Write};

use twodecks_common::{
    Move, Rejection, SecureRng, Tally,
    crypto::{self, Answer, Requests, Statement, Trick},
};
use twodecks_puzzle::Grid;

use crate::{Writer, wire};

/// Writes a proof of the statement. Give it a buffered file.
///
/// A grid that does not solve the puzzle is refused before anything is written, since its proof
/// would show where it is wrong. Use the prover's own copy of the puzzle: a verifier who could add
/// givens or clues to it would read the solution off the refusals.
pub fn make(statement: Statement<'_>, solution: &Grid, file: impl Write) -> io::Result<Tally> {
    solution.check(statement.game.puzzle()).map_err(io::Error::other)?;
    make_unchecked(statement, solution, None, file)
}

/// Writes what a prover sends for any grid of the puzzle's size, with or without a trick.
///
/// This is how a cheat's file is made. The file shows where a wrong grid is wrong, so that grid is
/// no secret.
pub fn make_unchecked(
    statement: Statement<'_>,
    grid: &Grid,
    trick: Option<Trick>,
    file: impl Write,
) -> io::Result<Tally> {
    grid.check_size(statement.game.puzzle()).map_err(io::Error::other)?;
    let rng = SecureRng::from_os().map_err(io::Error::other)?;
    let mut file = File(Writer::new(file, &wire::write_open(statement.game, statement.nonce))?);
    file.0.write(&wire::write_hello(statement.prover))?;
    let (played, tally) = match trick {
        None => crypto::prove(statement, grid, rng, &mut file),
        Some(trick) => trick.prove(statement, grid, rng, &mut file),
    };
    match played {
        Ok(()) => file.0.write(&wire::write_finished())?,
        // The file ends at the move that a verifier will reject.
        Err(Stop::Caught(_)) => {}
        Err(Stop::Unwritten(error)) => return Err(error),
    }
    file.0.finish().map(|()| tally)
}

struct File<W>(Writer<W>);

#[derive(Debug, thiserror::Error)]
enum Stop {
    #[error(transparent)]
    Caught(#[from] Rejection),
    #[error(transparent)]
    Unwritten(#[from] io::Error),
}

impl<W: Write> Requests for File<W> {
    type Stop = Stop;

    fn await_request(&mut self, _: Move) -> Result<(), Stop> {
        Ok(())
    }

    fn answer(&mut self, answer: Answer) -> Result<(), Stop> {
        Ok(self.0.write(&wire::write_answer(answer))?)
    }
}
