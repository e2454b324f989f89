//! The secret: a filled grid. Errors here name places and never numbers.

use std::fmt;

use zeroize::Zeroizing;

use crate::{
    PuzzleError, RegionName, Sudoku,
    error::{Position, check_cells},
};

/// An answer, right or wrong. It is wiped when dropped, and `Debug` hides it.
pub struct Grid {
    /// A Sudoku's, or 0.
    size: usize,
    numbers: Zeroizing<Vec<u8>>,
}

impl Grid {
    /// Makes a grid from one number, 1 to `size`, for each cell.
    pub fn new(size: usize, numbers: Vec<u8>) -> Result<Self, PuzzleError> {
        let numbers = Zeroizing::new(numbers);
        check_cells(size, &numbers, 1)?;
        Ok(Self { size, numbers })
    }

    /// Makes a pencil puzzle's answer from one number for each of its slots.
    pub fn of_slots(numbers: Vec<u8>) -> Self {
        Self { size: 0, numbers: numbers.into() }
    }

    /// A second copy of the secret.
    pub fn duplicate(&self) -> Self {
        Self { size: self.size, numbers: self.numbers.clone() }
    }

    pub(crate) fn answer(&self) -> Result<&[u8], SolutionError> {
        if self.size == 0 { Ok(&self.numbers) } else { Err(SolutionError::OtherPuzzle) }
    }

    /// The secret numbers, row by row or slot by slot.
    pub fn expose_numbers(&self) -> &[u8] {
        &self.numbers
    }

    pub fn check_size(&self, puzzle: &Sudoku) -> Result<(), SolutionError> {
        match self.size {
            size if size == puzzle.size() => Ok(()),
            0 => Err(SolutionError::OtherPuzzle),
            size => Err(SolutionError::Size { grid: size, puzzle: puzzle.size() }),
        }
    }

    /// Checks that the grid keeps the givens and breaks no rule.
    pub fn check(&self, puzzle: &Sudoku) -> Result<(), SolutionError> {
        self.check_givens(puzzle)?;
        let rules = puzzle.rules();
        if let Some((region, first, second)) = rules.first_repeat(&self.numbers) {
            let [first, second] = [first, second].map(|cell| Position::of(cell, self.size));
            return Err(SolutionError::Repeat { region, first, second });
        }
        let Some(broken) = rules.broken_clues(&self.numbers).into_iter().next() else {
            return Ok(());
        };
        Err(SolutionError::Clue(rules.describe(&broken)))
    }

    /// Checks that the grid has the puzzle's size and keeps its givens.
    pub fn check_givens(&self, puzzle: &Sudoku) -> Result<(), SolutionError> {
        self.check_size(puzzle)?;
        let differs = |(&given, &number): (&u8, &u8)| given != 0 && given != number;
        match puzzle.givens().iter().zip(self.numbers.iter()).position(differs) {
            Some(cell) => Err(SolutionError::Given { at: Position::of(cell, self.size) }),
            None => Ok(()),
        }
    }
}

impl fmt::Debug for Grid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grid").field("size", &self.size).finish_non_exhaustive()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SolutionError {
    #[error("the solution is {grid}×{grid}, but the puzzle is {puzzle}×{puzzle}")]
    Size { grid: usize, puzzle: usize },
    #[error("the solution differs from the puzzle's given at {at}")]
    Given { at: Position },
    #[error("the solution has one number twice in {region}, at {first} and at {second}")]
    Repeat { region: RegionName, first: Position, second: Position },
    #[error("the solution breaks the {0}")]
    Clue(String),
    #[error("the solution is of another puzzle")]
    OtherPuzzle,
    /// In a pencil puzzle's own words.
    #[error("the solution is wrong: {0}")]
    Rule(String),
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::{classic, grid, puzzle};

    fn refusal(numbers: &str) -> String {
        let puzzle = puzzle(classic(2, 2), "1...............");
        grid(numbers).check(&puzzle).unwrap_err().to_string()
    }

    #[test]
    fn a_wrong_solution_is_refused_by_place() {
        assert_eq!(
            refusal("2143341212344321"),
            "the solution differs from the puzzle's given at row 1, column 1"
        );
        assert_eq!(
            refusal("1234234134124123"),
            "the solution has one number twice in block A, at row 1, column 2 and at row 2, column 1"
        );
        assert_eq!(refusal(&"1".repeat(36)), "the solution is 6×6, but the puzzle is 4×4");
    }

    #[test]
    fn a_grid_has_no_empty_cell() {
        let error = Grid::new(4, vec![0; 16]).unwrap_err();
        assert_eq!(error.to_string(), "row 1, column 1 is empty, but a solution fills every cell");
    }

    #[test]
    fn debug_shows_no_number() {
        assert_eq!(format!("{:?}", grid("1234341221434321")), "Grid { size: 4, .. }");
    }
}
