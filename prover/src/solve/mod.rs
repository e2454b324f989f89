//! Finding a solution, with a SAT solver.

mod diagram;
mod lookups;

use std::{
    mem,
    time::{Duration, Instant},
};

use batsat::{BasicSolver, Lit, SolverInterface, lbool};
use twodecks_common::{Grid, Puzzle, Solution};

/// Why no solution was found.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unsolved {
    /// There is none.
    #[error("the puzzle has no solution; check its givens and any clues")]
    Impossible,
    /// The solver gave up after this long.
    #[error("no solution was found within {0:?}")]
    OutOfTime(Duration),
    /// The clues would take more memory than the solver allows itself.
    #[error("the solver gave up, since the puzzle's clues are too many or too long for it")]
    TooLarge,
}

/// Whether a puzzle has other solutions than the one that was found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Uniqueness {
    /// It has no other.
    Unique,
    /// It has at least one other.
    Several,
    /// The time ran out before the solver could tell.
    Unknown,
}

/// Finds one solution.
///
/// The solver's time depends on the solution and its memory is not wiped, so a daemon never calls
/// it.
pub fn solve(puzzle: &Puzzle, patience: Duration) -> Result<Solution, Unsolved> {
    Search::new(puzzle, patience)?.next_solution()
}

/// Finds one solution as [`solve`] does, and then looks for a second until `counting` has passed
/// since the start.
///
/// ```
/// use std::time::Duration;
/// use twodecks_prover::{Uniqueness, solve_and_count};
///
/// let puzzle = twodecks_common::read_puzzles(b"1...............", None)?.remove(0).puzzle;
/// let (_, uniqueness) = solve_and_count(&puzzle, Duration::MAX, Duration::MAX)?;
/// assert_eq!(uniqueness, Uniqueness::Several);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn solve_and_count(
    puzzle: &Puzzle,
    patience: Duration,
    counting: Duration,
) -> Result<(Solution, Uniqueness), Unsolved> {
    let start = Instant::now();
    let mut search = Search::new(puzzle, patience)?;
    let solution = search.next_solution()?;
    search.solver.cb_mut().set_stop(move || start.elapsed() >= counting);
    let uniqueness = match search.next_solution() {
        Ok(_) => Uniqueness::Several,
        Err(Unsolved::Impossible) => Uniqueness::Unique,
        Err(_) => Uniqueness::Unknown,
    };
    Ok((solution, uniqueness))
}

/// Up to this many choices exclude each other pair by pair, which the solver likes best. For an
/// empty 100×100 grid that would take 200 million clauses.
const MOST_PAIRED: usize = 25;

/// The numbers that are left to a card, and whether it holds each.
type Choices = Vec<(u8, Lit)>;

struct Search<'a> {
    puzzle: &'a Puzzle,
    patience: Duration,
    solver: BasicSolver,
    /// Those of each cell. A given has none.
    choices: Vec<Choices>,
}

impl<'a> Search<'a> {
    fn new(puzzle: &'a Puzzle, patience: Duration) -> Result<Self, Unsolved> {
        let start = Instant::now();
        let is_late = move || start.elapsed() >= patience;
        let mut solver = BasicSolver::default();
        solver.cb_mut().set_stop(is_late);

        let (givens, regions) = (puzzle.givens(), puzzle.rules().regions());
        let given_in = |cells: &[usize]| cells.iter().fold(0_u128, |set, &c| set | 1 << givens[c]);
        let missing =
            |set: u128| (1..=puzzle.size() as u8).filter(move |number| set >> number & 1 == 0);
        let mut seen = vec![0; givens.len()];
        for region in regions {
            let set = given_in(region.cells());
            region.cells().iter().for_each(|&cell| seen[cell] |= set);
        }
        let mut choices = vec![Vec::new(); givens.len()];
        for cell in puzzle.empty_cells().take_while(|_| !is_late()) {
            // Guessing that a cell holds a number settles far more than guessing that it does not.
            let mut guess = || Lit::new(solver.new_var(lbool::TRUE, true), true);
            choices[cell] = missing(seen[cell]).map(|number| (number, guess())).collect();
            exactly_one(&mut solver, choices[cell].iter().map(|&(_, holds)| holds).collect());
        }
        for region in regions.iter().take_while(|_| !is_late()) {
            let mut places = vec![Vec::new(); puzzle.size() + 1];
            for &(number, holds) in region.cells().iter().flat_map(|&cell| &choices[cell]) {
                places[usize::from(number)].push(holds);
            }
            for number in missing(given_in(region.cells())) {
                exactly_one(&mut solver, mem::take(&mut places[usize::from(number)]));
            }
        }
        if let Some(lookups) = puzzle.rules().lookups().filter(|_| !is_late()) {
            let cards = puzzle.empty_cells().map(|cell| choices[cell].clone()).collect();
            let (lookups, size) = (lookups.with_givens(givens), puzzle.size() as u8);
            lookups::add(&mut solver, &lookups, cards, size, is_late)?;
        }
        if is_late() {
            return Err(Unsolved::OutOfTime(patience));
        }
        Ok(Self { puzzle, patience, solver, choices })
    }

    /// A solution that was not found before.
    fn next_solution(&mut self) -> Result<Solution, Unsolved> {
        let answer = self.solver.solve_limited(&[]);
        if answer == lbool::UNDEF {
            return Err(Unsolved::OutOfTime(self.patience));
        }
        if answer == lbool::FALSE {
            return Err(Unsolved::Impossible);
        }
        let (mut numbers, mut some_cell_differs) = (self.puzzle.givens().to_vec(), Vec::new());
        for (cell, choices) in self.choices.iter().enumerate() {
            let is_made = |(_, holds): &&(u8, Lit)| self.solver.value_lit(*holds) == lbool::TRUE;
            if let Some(&(number, holds)) = choices.iter().find(is_made) {
                numbers[cell] = number;
                some_cell_differs.push(!holds);
            }
        }
        self.solver.add_clause_reuse(&mut some_cell_differs);
        let grid = Grid::new(self.puzzle.size(), numbers).ok();
        grid.and_then(|grid| Solution::new(self.puzzle.clone(), grid).ok())
            .ok_or(Unsolved::Impossible)
    }
}

fn variable(solver: &mut BasicSolver) -> Lit {
    Lit::new(solver.new_var_default(), true)
}

fn exactly_one(solver: &mut BasicSolver, mut choices: Vec<Lit>) {
    at_most_one(solver, &choices);
    solver.add_clause_reuse(&mut choices);
}

/// Many choices are laid out in a square, of which at most one row and one column may be used.
fn at_most_one(solver: &mut BasicSolver, choices: &[Lit]) {
    if choices.len() <= MOST_PAIRED {
        for (i, &one) in choices.iter().enumerate() {
            for &other in &choices[..i] {
                solver.add_clause_reuse(&mut vec![!one, !other]);
            }
        }
        return;
    }
    let side = (choices.len() - 1).isqrt() + 1;
    let [rows, columns] = [(); 2].map(|()| (0..side).map(|_| variable(solver)).collect::<Vec<_>>());
    for (i, &choice) in choices.iter().enumerate() {
        solver.add_clause_reuse(&mut vec![!choice, rows[i / side]]);
        solver.add_clause_reuse(&mut vec![!choice, columns[i % side]]);
    }
    at_most_one(solver, &rows);
    at_most_one(solver, &columns);
}

#[cfg(test)]
mod tests {
    use twodecks_common::{ReadOptions, read_puzzles};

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
    fn solutions_are_counted_under_the_puzzles_own_rules() {
        let count = |givens: &str, diagonals| {
            let mut options = ReadOptions::default();
            options.diagonals = diagonals;
            let puzzle = options.puzzles(givens.as_bytes()).next().unwrap().unwrap().puzzle;
            solve_and_count(&puzzle, Duration::MAX, Duration::MAX).unwrap().1
        };
        assert_eq!(count("12343412........", false), Uniqueness::Several);
        assert_eq!(count("12343412........", true), Uniqueness::Unique);
        assert_eq!(count("1234341221434321", false), Uniqueness::Unique);
    }

    #[test]
    fn no_two_of_many_choices_can_be_made() {
        let mut solver = BasicSolver::default();
        let choices: Vec<_> = (0..MOST_PAIRED + 5).map(|_| variable(&mut solver)).collect();
        at_most_one(&mut solver, &choices);
        for (&one, &other) in choices.iter().flat_map(|a| choices.iter().map(move |b| (a, b))) {
            assert_eq!(solver.solve_limited(&[one, other]) == lbool::TRUE, one == other);
        }
    }

    #[test]
    fn the_solver_gives_up_in_time() {
        let unsolved = solved(&".".repeat(81), Duration::ZERO);
        assert_eq!(unsolved, Err(Unsolved::OutOfTime(Duration::ZERO)));
    }
}
