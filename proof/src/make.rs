//! Making a proof file, with no verifier present.

use std::io::{self, Write};

use twodecks_common::{
    Move, SecureRng, Stop, Tally,
    crypto::{self, Answer, Requests, Statement, Trick},
};
use twodecks_puzzle::{Grid, Witness};

use crate::{Writer, wire};

/// Writes a proof of the statement. Give it a buffered file.
///
/// A grid that does not solve the puzzle, or that the protocol cannot prove, is refused before anything
/// is written, since its proof would show where it fails. Use the prover's own copy of the puzzle:
/// a verifier who could add givens or clues to it would read the solution off the refusals.
pub fn make(statement: Statement<'_>, solution: &Grid, file: impl Write) -> io::Result<Tally> {
    make_with_progress(statement, solution, file, &mut || {})
}

/// The same as [`make`], but it calls `on_move` after each move.
pub fn make_with_progress(
    statement: Statement<'_>,
    solution: &Grid,
    file: impl Write,
    on_move: &mut dyn FnMut(),
) -> io::Result<Tally> {
    let puzzle = statement.game.puzzle();
    puzzle.check(solution).map_err(io::Error::other)?;
    statement.game.check_provable(solution).map_err(io::Error::other)?;
    let witness = Witness::new(puzzle, solution.duplicate());
    write(statement, &witness.map_err(io::Error::other)?, None, file, on_move)
}

/// Writes what a prover sends for any witness of the puzzle, with or without a trick.
///
/// This is how a cheat's file is made. The file shows where a wrong grid is wrong, so that grid is
/// no secret.
pub fn make_unchecked(
    statement: Statement<'_>,
    witness: &Witness,
    trick: Option<Trick>,
    file: impl Write,
) -> io::Result<Tally> {
    write(statement, witness, trick, file, &mut || {})
}

fn write(
    statement: Statement<'_>,
    witness: &Witness,
    trick: Option<Trick>,
    file: impl Write,
    on_move: &mut dyn FnMut(),
) -> io::Result<Tally> {
    let rng = SecureRng::from_os().map_err(io::Error::other)?;
    let mut file = Writer::new(file, &wire::write_open(statement.game, statement.nonce))?;
    file.write(&wire::write_hello(statement.prover))?;
    let answers = &mut Answers { file: &mut file, on_move };
    let (played, tally) = crypto::prove(statement, witness, trick, rng, answers);
    match played {
        Ok(()) => file.write(&wire::write_finished())?,
        // The file ends at the move that a verifier will reject.
        Err(Stop::Rejected(_)) => {}
        Err(Stop::Aborted(error)) => return Err(error),
    }
    file.finish().map(|()| tally)
}

struct Answers<'a, W> {
    file: &'a mut Writer<W>,
    on_move: &'a mut dyn FnMut(),
}

impl<W: Write> Requests for Answers<'_, W> {
    type Stop = Stop<io::Error>;

    fn await_request(&mut self, _: Move) -> Result<(), Self::Stop> {
        Ok(())
    }

    fn answer(&mut self, answer: Answer) -> Result<(), Self::Stop> {
        wire::write_answer(answer)
            .try_for_each(|it| self.file.write(&it))
            .map_err(Stop::Aborted)?;
        (self.on_move)();
        Ok(())
    }
}
