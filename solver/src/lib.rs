//! Solves puzzles and counts their solutions, with a SAT solver and no cryptography.
//!
//! Its time depends on the solution, and its memory is not wiped. That gives away nothing but what
//! anyone could find by running it on the same public puzzle.

mod budget;
mod clauses;
mod diagram;
mod error;
mod lookups;
mod pencil;
mod search;
mod sudoku;
#[cfg(test)]
mod tests;

pub use error::{MAX_STEPS, SolveError};
pub use search::Count;

use std::time::{Duration, Instant};

use twodecks_puzzle::{Grid, Puzzle};

use budget::Budget;
use pencil::PencilSearch;
use search::Search;
use sudoku::SudokuSearch;

pub fn solve(puzzle: &Puzzle, timeout: Duration) -> Result<Grid, SolveError> {
    search(puzzle, Budget::Time(Instant::now(), timeout))?.next_solution()
}

/// Finds one solution, and then looks for a second until `counting` has passed since the start.
pub fn solve_and_count(
    puzzle: &Puzzle,
    timeout: Duration,
    counting: Duration,
) -> Result<(Grid, Count), SolveError> {
    let start = Instant::now();
    let mut search = search(puzzle, Budget::Time(start, timeout))?;
    let solution = search.next_solution()?;
    *search.solver().cb_mut() = Budget::Time(start, counting);
    Ok((solution, search.count()))
}

/// Counts the solutions, and hands out none. Its budget is in steps, so all machines agree.
///
/// Each of `expected` has a number for every cell, or 0 where it expects nothing.
pub fn count(puzzle: &Puzzle, expected: &[&[u8]]) -> Result<Count, SolveError> {
    count_within(puzzle, expected, MAX_STEPS)
}

fn count_within(puzzle: &Puzzle, expected: &[&[u8]], steps: u32) -> Result<Count, SolveError> {
    let mut search = search(puzzle, Budget::steps(steps))?;
    let grid = search.next_solution()?;
    let found = grid.expose_numbers();
    let agrees = |numbers: &&[u8]| {
        numbers.len() == found.len() && numbers.iter().zip(found).all(|(&a, &b)| a == 0 || a == b)
    };
    Ok(match search.count() {
        Count::One if !expected.iter().all(agrees) => Count::OneUnexpected,
        count => count,
    })
}

fn search(puzzle: &Puzzle, budget: Budget) -> Result<Box<dyn Search + '_>, SolveError> {
    Ok(match puzzle {
        Puzzle::Sudoku(sudoku) => Box::new(SudokuSearch::new(sudoku, budget)?),
        Puzzle::Pencil(pencil) => Box::new(PencilSearch::new(pencil, budget)?),
    })
}

/// Refuses a puzzle whose proof would not show the setter's answer, and says why.
///
/// A puzzle that says more than its regions and clues comes with the solutions that its file `stated`.
/// It must have exactly one solution, which agrees with those. No added rule can then make another
/// grid the answer.
pub fn check_provable(puzzle: &Puzzle, stated: Option<&[&[u8]]>) -> Result<(), String> {
    let Some(stated) = stated else {
        let Some(sudoku) = puzzle.sudoku() else { return Ok(()) };
        let rules = sudoku.rules();
        let Some(broken) = rules.broken_clues(sudoku.givens()).into_iter().next() else {
            return Ok(());
        };
        return Err(format!(
            "the givens break the {}; correct them or the clue",
            rules.describe(&broken)
        ));
    };
    Err(match count(puzzle, stated) {
        Ok(Count::One) => return Ok(()),
        Ok(Count::Several) => {
            "several grids fit the rules that can be proven, so a wrong one could be accepted".into()
        }
        Ok(Count::OneUnexpected) => {
            "the one grid that fits the rules that can be proven is not the solution in the file".into()
        }
        Err(SolveError::Impossible) => "no grid fits the rules that can be proven".into(),
        Err(SolveError::ImpossibleClue(clue)) => format!("no grid fits the givens and the {clue}"),
        Ok(Count::Unknown) | Err(_) => {
            "the solver gave up before it could show that just one grid fits the rules that can be proven"
                .into()
        }
    })
}
