//! Finding a solution, with a SAT solver.

use std::time::{Duration, Instant};

use batsat::{BasicSolver, Lit, SolverInterface, lbool};
use twodecks_common::{Grid, Puzzle, Solution};

/// Why no solution was found.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unsolved {
    /// There is none.
    #[error("the puzzle has no solution; check its givens")]
    Impossible,
    /// The solver gave up after this long.
    #[error("no solution was found within {0:?}")]
    OutOfTime(Duration),
}

/// Finds one solution.
///
/// The solver's time depends on the solution and its memory is not wiped, so a daemon never calls
/// it.
pub fn solve(puzzle: &Puzzle, patience: Duration) -> Result<Solution, Unsolved> {
    let n = puzzle.size();
    let start = Instant::now();
    let mut solver = BasicSolver::default();
    solver.cb_mut().set_stop(move || start.elapsed() >= patience);

    // `holds[cell][i]` is true when the cell holds the number `i + 1`.
    let mut variable = || Lit::new(solver.new_var_default(), true);
    let holds: Vec<Vec<_>> = (0..n * n).map(|_| (0..n).map(|_| variable()).collect()).collect();
    // The givens come first, so that the solver drops the clauses which they settle.
    for (cell, &given) in holds.iter().zip(puzzle.givens()).filter(|(_, given)| **given != 0) {
        exactly_one(&mut solver, vec![cell[usize::from(given) - 1]]);
    }
    for cell in &holds {
        exactly_one(&mut solver, cell.clone());
    }
    for (region, i) in puzzle.rules().regions().iter().flat_map(|r| (0..n).map(move |i| (r, i))) {
        exactly_one(&mut solver, region.cells().iter().map(|&cell| holds[cell][i]).collect());
    }

    let answer = solver.solve_limited(&[]);
    if answer == lbool::UNDEF {
        return Err(Unsolved::OutOfTime(patience));
    }
    if answer == lbool::FALSE {
        return Err(Unsolved::Impossible);
    }
    let number = |cell: &Vec<Lit>| {
        let mut numbers = cell.iter().zip(1..);
        numbers.find(|(holds, _)| solver.value_lit(**holds) == lbool::TRUE).map_or(0, |(_, i)| i)
    };
    let grid = Grid::new(n, holds.iter().map(number).collect()).ok();
    grid.and_then(|grid| Solution::new(puzzle.clone(), grid).ok()).ok_or(Unsolved::Impossible)
}

fn exactly_one(solver: &mut BasicSolver, mut choices: Vec<Lit>) {
    for (i, &one) in choices.iter().enumerate() {
        for &other in &choices[..i] {
            solver.add_clause_reuse(&mut vec![!one, !other]);
        }
    }
    solver.add_clause_reuse(&mut choices);
}

#[cfg(test)]
mod tests {
    use twodecks_common::read_puzzles;

    use super::*;

    fn solved(givens: &str, patience: Duration) -> Result<Vec<u8>, Unsolved> {
        let puzzle = read_puzzles(givens.as_bytes(), None).unwrap().remove(0).puzzle;
        Ok(solve(&puzzle, patience)?.into_parts().1.expose_numbers().into())
    }

    #[test]
    fn the_only_solution_is_found() {
        let numbers = solved("1..4.4.2.14.4..1", Duration::MAX).unwrap();
        assert_eq!(numbers, [1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1]);
    }

    #[test]
    fn a_puzzle_may_have_none_although_no_givens_clash() {
        assert_eq!(solved("123........4....", Duration::MAX), Err(Unsolved::Impossible));
    }

    #[test]
    fn the_solver_gives_up_in_time() {
        let unsolved = solved(&".".repeat(81), Duration::ZERO);
        assert_eq!(unsolved, Err(Unsolved::OutOfTime(Duration::ZERO)));
    }
}
