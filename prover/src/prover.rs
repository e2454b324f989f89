//! What a prover knows.

use std::collections::HashMap;

use twodecks_common::{Name, crypto::Trick};
use twodecks_puzzle::{Grid, Puzzle, Solution};

/// A name, and the solutions that are proven under it.
#[derive(Debug)]
pub struct Prover {
    pub(crate) name: Name,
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
}
