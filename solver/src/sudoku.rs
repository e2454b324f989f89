//! A Sudoku as clauses. Their order fixes the steps that a search takes, and so which puzzles are taken.

use std::mem;

use batsat::{Lit, SolverInterface, lbool};
use twodecks_puzzle::{Grid, Sudoku};

use crate::{
    SolveError,
    budget::Budget,
    clauses::{Choices, Solver, exactly_one, new_solver},
    lookups,
    search::Search,
};

pub(crate) struct SudokuSearch<'a> {
    puzzle: &'a Sudoku,
    solver: Solver,
    /// Those of each cell. A given has none.
    choices: Vec<Choices>,
}

impl<'a> SudokuSearch<'a> {
    pub(crate) fn new(puzzle: &'a Sudoku, budget: Budget) -> Result<Self, SolveError> {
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
}

impl Search for SudokuSearch<'_> {
    fn solver(&mut self) -> &mut Solver {
        &mut self.solver
    }

    fn next_solution(&mut self) -> Result<Grid, SolveError> {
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
