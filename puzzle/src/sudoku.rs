//! A Sudoku: a size, rules and givens.

use crate::{
    PuzzleError, Rules,
    error::{Position, check_cells},
};

/// A puzzle whose givens are in range and do not clash. It need not have a solution.
///
/// Cells are counted from 0, row by row.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Sudoku {
    rules: Rules,
    givens: Vec<u8>,
}

impl Sudoku {
    /// Makes a puzzle from one number for each cell, 0 where the cell is empty.
    pub fn new(rules: Rules, givens: Vec<u8>) -> Result<Self, PuzzleError> {
        let size = rules.size();
        check_cells(size, &givens, 0)?;
        if let Some((region, first, second)) = rules.first_repeat(&givens) {
            let error = PuzzleError::Clash {
                number: givens[first],
                region,
                first: Position::of(first, size),
                second: Position::of(second, size),
            };
            return Err(error);
        }
        Ok(Self { rules, givens })
    }

    /// The same puzzle, with [`has_unproven_rules`](Self::has_unproven_rules) set or cleared.
    pub fn with_unproven_rules(mut self, has_unproven_rules: bool) -> Self {
        self.rules.has_unproven = has_unproven_rules;
        self
    }

    /// Whether it may have rules besides its regions and clues, so that a grid which is accepted
    /// may not be the setter's answer. This is shown with every verdict, and is never compared.
    pub fn has_unproven_rules(&self) -> bool {
        self.rules.has_unproven
    }

    pub fn with_author(mut self, author: Option<String>) -> Self {
        self.rules.author = author.map(Into::into);
        self
    }

    /// Who has set it, which is never compared. This is other people's text, so escape it before
    /// showing it.
    pub fn author(&self) -> Option<&str> {
        self.rules.author.as_deref().map(String::as_str)
    }

    /// The number of rows, of columns, and of cells in each region.
    pub fn size(&self) -> usize {
        self.rules.size()
    }

    pub fn rules(&self) -> &Rules {
        &self.rules
    }

    /// One number for each cell, 0 where the cell is empty.
    pub fn givens(&self) -> &[u8] {
        &self.givens
    }

    /// The cells that have no given, in ascending order.
    pub fn empty_cells(&self) -> impl Iterator<Item = usize> {
        (0..self.givens.len()).filter(|&cell| self.givens[cell] == 0)
    }

    /// Whether it has no empty cell. It is then its own solution, and nothing about it is secret.
    pub fn is_full(&self) -> bool {
        !self.givens.contains(&0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::classic;

    fn with_givens(givens: &[(usize, u8)]) -> Result<Sudoku, String> {
        let mut cells = vec![0; 16];
        for &(cell, number) in givens {
            cells[cell] = number;
        }
        Sudoku::new(classic(2, 2), cells).map_err(|error| error.to_string())
    }

    #[test]
    fn clashing_givens_are_named_with_their_region() {
        for (other, region) in [(3, "row 1"), (12, "column 1"), (5, "block A")] {
            let error = with_givens(&[(0, 2), (other, 2)]).unwrap_err();
            assert!(error.starts_with(&format!("2 is given twice in {region},")), "{error}");
        }
        assert!(with_givens(&[(0, 2), (6, 2)]).is_ok());
    }

    #[test]
    fn a_given_must_be_in_range() {
        assert_eq!(with_givens(&[(6, 5)]).unwrap_err(), "5 at row 2, column 3 is outside 1 to 4");
    }

    #[test]
    fn every_cell_must_be_there() {
        let error = Sudoku::new(classic(2, 2), vec![0; 15]).unwrap_err();
        assert_eq!(error.to_string(), "15 cells, where a 4×4 grid has 16");
    }
}
