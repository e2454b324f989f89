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
use twodecks_puzzle::{Grid, Puzzle, Solution};

use crate::RunError;

/// A name, and the solutions that are proven under it.
#[derive(Debug)]
pub struct Prover {
    pub name: Name,
    /// Looked up by the exact public puzzle. A prover that answered for any puzzle that a solution
    /// fits would let a verifier add one given or clue at a time, and read the solution off the
    /// refusals.
    pub(crate) grids: HashMap<Puzzle, Grid>,
    /// Set only through [`cheat`](crate::cheat).
    pub(crate) trick: Option<Trick>,
}

impl Prover {
    /// A prover that holds nothing yet.
    pub fn new(name: Name) -> Self {
        Self { name, grids: HashMap::new(), trick: None }
    }

    /// Holds a solution for exactly its puzzle, in place of any other.
    pub fn hold(&mut self, solution: Solution) {
        let (puzzle, grid) = solution.into_parts();
        self.grids.insert(puzzle, grid);
    }

    /// Fails unless it holds the game's puzzle, and the game has a move for any trick.
    pub fn grid_for(&self, game: &Game) -> Result<&Grid, RunError> {
        let grid = self.grids.get(game.puzzle()).ok_or(RunError::NotHeld)?;
        let suits = self.trick.is_none_or(|trick| trick.suits(game));
        if suits { Ok(grid) } else { Err(RunError::NoSuchMove(game.protocol())) }
    }

    /// Writes a proof file, with a nonce of the prover's own. Give it a buffered file.
    pub fn write_proof(&self, game: &Game, file: impl Write) -> io::Result<Tally> {
        let (nonce, prover) = (&random_bytes().map_err(io::Error::other)?, &self.name);
        let grid = self.grid_for(game).map_err(io::Error::other)?;
        twodecks_proof::make_unchecked(Statement { game, nonce, prover }, grid, self.trick, file)
    }
}
