//! Choices as clauses.

use batsat::{Lit, SolverInterface, SolverOpts};

use crate::budget::Budget;

/// Up to this many choices exclude each other pair by pair, which the solver likes best. For an
/// empty 100×100 grid that would take 200 million clauses.
const MAX_PAIRED: usize = 25;

pub(crate) type Solver = batsat::Solver<Budget>;

/// The numbers that are left to a card, and whether it holds each.
pub(crate) type Choices = Vec<(u8, Lit)>;

pub(crate) fn new_solver(budget: Budget) -> Solver {
    Solver::new(SolverOpts::default(), budget)
}

pub(crate) fn variable(solver: &mut Solver) -> Lit {
    Lit::new(solver.new_var_default(), true)
}

pub(crate) fn exactly_one(solver: &mut Solver, mut choices: Vec<Lit>) {
    at_most_one(solver, &choices);
    solver.add_clause_reuse(&mut choices);
}

/// Many choices are laid out in a square, of which at most one row and one column may be used.
pub(crate) fn at_most_one(solver: &mut Solver, choices: &[Lit]) {
    if choices.len() <= MAX_PAIRED {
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
    use batsat::lbool;

    use super::*;

    #[test]
    fn no_two_of_many_choices_can_be_made() {
        let mut solver = new_solver(Budget::steps(u32::MAX));
        let choices: Vec<_> = (0..MAX_PAIRED + 5).map(|_| variable(&mut solver)).collect();
        at_most_one(&mut solver, &choices);
        for (&one, &other) in choices.iter().flat_map(|a| choices.iter().map(move |b| (a, b))) {
            assert_eq!(solver.solve_limited(&[one, other]) == lbool::TRUE, one == other);
        }
    }
}
