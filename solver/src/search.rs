//! One puzzle's solutions, one after another.

use std::mem;

use batsat::{Lit, SolverInterface, lbool};
use twodecks_puzzle::{Grid, Puzzle};

use crate::{
    SolveError,
    budget::Budget,
    clauses::{Choices, Solver, exactly_one, new_solver},
    lookups,
};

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

pub(crate) struct Search<'a> {
    puzzle: &'a Puzzle,
    solver: Solver,
    /// Those of each cell. A given has none.
    choices: Vec<Choices>,
}

impl<'a> Search<'a> {
    pub(crate) fn new(puzzle: &'a Puzzle, budget: Budget) -> Result<Self, SolveError> {
        let mut solver = new_solver(budget);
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
        for cell in puzzle.empty_cells() {
            solver.cb().check()?;
            // Guessing that a cell holds a number settles far more than guessing that it does not.
            let mut guess = || Lit::new(solver.new_var(lbool::TRUE, true), true);
            choices[cell] = missing(seen[cell]).map(|number| (number, guess())).collect();
            exactly_one(&mut solver, choices[cell].iter().map(|&(_, holds)| holds).collect());
        }
        for region in regions {
            solver.cb().check()?;
            let mut places = vec![Vec::new(); puzzle.size() + 1];
            for &(number, holds) in region.cells().iter().flat_map(|&cell| &choices[cell]) {
                places[usize::from(number)].push(holds);
            }
            for number in missing(given_in(region.cells())) {
                exactly_one(&mut solver, mem::take(&mut places[usize::from(number)]));
            }
        }
        let cards = puzzle.empty_cells().map(|cell| choices[cell].clone()).collect();
        lookups::add(&mut solver, puzzle, cards)?;
        let variables = solver.num_vars();
        solver.cb_mut().scale_to(variables);
        Ok(Self { puzzle, solver, choices })
    }

    pub(crate) fn set_budget(&mut self, budget: Budget) {
        *self.solver.cb_mut() = budget;
    }

    /// How many solutions there are, once one has been found.
    pub(crate) fn count(&mut self) -> Count {
        match self.next_solution() {
            Ok(_) => Count::Several,
            Err(SolveError::Impossible) => Count::One,
            Err(_) => Count::Unknown,
        }
    }

    /// A solution that was not found before.
    pub(crate) fn next_solution(&mut self) -> Result<Grid, SolveError> {
        let answer = self.solver.solve_limited(&[]);
        if answer == lbool::UNDEF {
            return Err(self.solver.cb().error());
        }
        if answer == lbool::FALSE {
            return Err(SolveError::Impossible);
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
        grid.filter(|grid| grid.check(self.puzzle).is_ok()).ok_or(SolveError::Impossible)
    }
}
