//! What a prover knows.

use std::{
    collections::HashMap,
    io::{self, Write},
};

use twodecks_common::{
    Game, Name, Tally,
    crypto::{Statement, Trick},
    random_bytes,
};
use twodecks_puzzle::{Grid, Puzzle, Witness};

use crate::{
    RunError,
    cheat::{Cheat, HoldError, guessed, of_another_puzzle},
};

/// A name, and the solutions that are proven under it.
#[derive(Debug)]
pub struct Prover {
    pub name: Name,
    /// Looked up by the exact public puzzle. A prover that answered for any puzzle that a solution
    /// fits would let a verifier add one given or clue at a time, and read the solution off the
    /// refusals.
    pub(crate) witnesses: HashMap<Puzzle, Held>,
    pub(crate) trick: Option<Trick>,
}

#[derive(Debug)]
pub(crate) struct Held {
    pub(crate) witness: Witness,
    /// A cheat's grid is no secret, and is played even if that must fail.
    is_solution: bool,
}

impl Prover {
    pub fn new(name: Name) -> Self {
        Self { name, witnesses: HashMap::new(), trick: None }
    }

    /// Holds a grid for exactly this puzzle, to `cheat` with if so told. A trick with the cards then
    /// applies to all of its puzzles.
    ///
    /// `wrong-grid` plays any grid unchecked, or with none makes one up, and `wrong-givens` always makes
    /// one up. Every other prover needs a solution.
    pub fn hold(
        &mut self,
        puzzle: Puzzle,
        grid: Option<Grid>,
        cheat: Option<Cheat>,
    ) -> Result<(), HoldError> {
        let grid = match cheat {
            Some(Cheat::WrongGrid) => grid.map_or_else(|| guessed(&puzzle), Ok)?,
            Some(Cheat::WrongGivens) => of_another_puzzle(&puzzle)?,
            _ => grid.ok_or(HoldError::NoGrid)?,
        };
        let is_solution = cheat.is_none_or(Cheat::needs_solution);
        if is_solution {
            puzzle.check(&grid)?;
        }
        let witness = Witness::new(&puzzle, grid)?;
        self.witnesses.insert(puzzle, Held { witness, is_solution });
        self.trick = cheat.and_then(Cheat::trick).or(self.trick);
        Ok(())
    }

    /// Fails unless it holds the game's puzzle, the game can prove its solution, and the game has a
    /// move for any trick.
    pub fn witness_for(&self, game: &Game) -> Result<&Witness, RunError> {
        let Held { witness, is_solution } =
            self.witnesses.get(game.puzzle()).ok_or(RunError::NotHeld)?;
        if *is_solution {
            game.check_provable(witness.grid())?;
        }
        let suits = self.trick.is_none_or(|trick| trick.suits(game));
        if suits { Ok(witness) } else { Err(RunError::NoSuchMove(game.protocol())) }
    }

    /// Writes a proof file, with a nonce of the prover's own. Give it a buffered file.
    pub fn write_proof(&self, game: &Game, file: impl Write) -> io::Result<Tally> {
        let (nonce, prover) = (&random_bytes().map_err(io::Error::other)?, &self.name);
        let witness = self.witness_for(game).map_err(io::Error::other)?;
        twodecks_proof::make_unchecked(Statement { game, nonce, prover }, witness, self.trick, file)
    }
}
