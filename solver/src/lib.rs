//! Solves puzzles and counts their solutions, with a SAT solver and no cryptography.
//!
//! Its time depends on the solution, and its memory is not wiped. That gives away nothing but what
//! anyone could find by running it on the same public puzzle.
//!
//! ```
//! use twodecks_solver::{Count, count};
//!
//! let puzzle = twodecks_puzzle::read_puzzles(b"1...............", None)?.remove(0).puzzle;
//! assert_eq!(count(&puzzle, &[])?, Count::Several);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod budget;
mod clauses;
mod diagram;
mod lookups;
mod search;

use std::time::{Duration, Instant};

use twodecks_puzzle::{Puzzle, Solution};

use budget::Budget;
use search::Search;

/// What [`count`] may spend. The hardest of 123 published variants needs an eighth of it.
pub const MAX_STEPS: u32 = 300_000;

/// Why no solution was found.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SolveError {
    /// There is none.
    #[error("the puzzle has no solution; check its givens and any clues")]
    Impossible,
    /// There is none, since no numbers that are left fit this clue.
    #[error("the puzzle has no solution, since no numbers fit the {0}; check it and the givens")]
    ImpossibleClue(String),
    /// The solver gave up after this long.
    #[error("no solution was found within {0:?}")]
    OutOfTime(Duration),
    /// The solver gave up after [`MAX_STEPS`].
    #[error("the solver gave up after {MAX_STEPS} steps")]
    OutOfSteps,
    /// The clues would take more memory than the solver allows itself.
    #[error("the solver gave up, since the puzzle's clues are too many or too long for it")]
    TooLarge,
}

impl SolveError {
    /// Whether the puzzle is known to have no solution. If not, the solver gave up.
    pub fn is_impossible(&self) -> bool {
        matches!(self, Self::Impossible | Self::ImpossibleClue(_))
    }
}

/// How many solutions a puzzle has, if it has any.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Count {
    /// Exactly one.
    One,
    /// Exactly one, which is not what was expected.
    OneUnexpected,
    /// At least two.
    Several,
    /// At least one. The solver gave up before it could tell whether there is another.
    Unknown,
}

/// Finds one solution.
pub fn solve(puzzle: &Puzzle, timeout: Duration) -> Result<Solution, SolveError> {
    Search::new(puzzle, Budget::Time(Instant::now(), timeout))?.next_solution()
}

/// Finds one solution, and then looks for a second until `counting` has passed since the start.
pub fn solve_and_count(
    puzzle: &Puzzle,
    timeout: Duration,
    counting: Duration,
) -> Result<(Solution, Count), SolveError> {
    let start = Instant::now();
    let mut search = Search::new(puzzle, Budget::Time(start, timeout))?;
    let solution = search.next_solution()?;
    search.set_budget(Budget::Time(start, counting));
    Ok((solution, search.count()))
}

/// Counts the solutions, and hands out none. Its budget is in steps, so all machines agree.
///
/// Each of `expected` has a number for every cell, or 0 where it expects nothing.
pub fn count(puzzle: &Puzzle, expected: &[&[u8]]) -> Result<Count, SolveError> {
    count_within(puzzle, expected, MAX_STEPS)
}

fn count_within(puzzle: &Puzzle, expected: &[&[u8]], steps: u32) -> Result<Count, SolveError> {
    let mut search = Search::new(puzzle, Budget::steps(steps))?;
    let (_, grid) = search.next_solution()?.into_parts();
    let found = grid.expose_numbers();
    let agrees = |numbers: &&[u8]| {
        numbers.len() == found.len() && numbers.iter().zip(found).all(|(&a, &b)| a == 0 || a == b)
    };
    Ok(match search.count() {
        Count::One if !expected.iter().all(agrees) => Count::OneUnexpected,
        count => count,
    })
}

#[cfg(test)]
mod tests;
