//! Making a proof file, with no verifier present.

use std::io::{self, Write};

use twodecks_common::{
    Move, SecureRng, Stop, Tally,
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
    let mut file = Writer::new(file, &wire::write_open(statement.game, statement.nonce))?;
    file.write(&wire::write_hello(statement.prover))?;
    let (played, tally) = crypto::prove(statement, grid, trick, rng, &mut file);
    match played {
        Ok(()) => file.write(&wire::write_finished())?,
        // The file ends at the move that a verifier will reject.
        Err(Stop::Rejected(_)) => {}
        Err(Stop::Aborted(error)) => return Err(error),
    }
    file.finish().map(|()| tally)
}

impl<W: Write> Requests for Writer<W> {
    type Stop = Stop<io::Error>;

    fn await_request(&mut self, _: Move) -> Result<(), Self::Stop> {
        Ok(())
    }

    fn answer(&mut self, answer: Answer) -> Result<(), Self::Stop> {
        self.write(&wire::write_answer(answer)).map_err(Stop::Aborted)
    }
}
