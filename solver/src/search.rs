//! One puzzle's solutions, one after another.

use twodecks_puzzle::Grid;

use crate::{SolveError, clauses::Solver};

/// How many solutions a puzzle has, if it has any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Count {
    One,
    /// Exactly one, which is not what was expected.
    OneUnexpected,
    Several,
    /// At least one. The solver gave up before it could tell whether there is another.
    Unknown,
}

pub(crate) trait Search {
    fn solver(&mut self) -> &mut Solver;

    /// A solution that was not found before.
    fn next_solution(&mut self) -> Result<Grid, SolveError>;

    /// How many solutions there are, once one has been found.
    fn count(&mut self) -> Count {
        match self.next_solution() {
            Ok(_) => Count::Several,
            Err(SolveError::Impossible) => Count::One,
            Err(_) => Count::Unknown,
        }
    }
}
