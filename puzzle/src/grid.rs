//! The secret: a filled grid. Errors here name places and never numbers.

use std::fmt;

use zeroize::Zeroizing;

use crate::{
    Puzzle, PuzzleError, RegionName,
    error::{Position, check_cells},
};

/// A number in every cell, right or wrong. It is wiped when dropped, and `Debug` hides it.
pub struct Grid {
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

    /// The secret numbers, row by row.
    pub fn expose_numbers(&self) -> &[u8] {
        &self.numbers
    }

    pub fn check_size(&self, puzzle: &Puzzle) -> Result<(), SolutionError> {
        if self.size != puzzle.size() {
            return Err(SolutionError::Size { grid: self.size, puzzle: puzzle.size() });
        }
        Ok(())
    }

    /// Checks that the grid keeps the givens and breaks no rule.
    pub fn check(&self, puzzle: &Puzzle) -> Result<(), SolutionError> {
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
    pub fn check_givens(&self, puzzle: &Puzzle) -> Result<(), SolutionError> {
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
