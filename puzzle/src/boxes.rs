//! Rectangular boxes, which the paper calls blocks.

use std::{fmt, str::FromStr};

use crate::{PuzzleError, error::check_size};

/// The rows and columns of one box. Their product is the size of the grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BoxShape {
    rows: usize,
    columns: usize,
}

impl BoxShape {
    /// Both sides must be at least 2, and their product at most 100.
    pub fn new(rows: usize, columns: usize) -> Result<Self, PuzzleError> {
        if rows < 2 || columns < 2 {
            return Err(PuzzleError::BoxShape);
        }
        check_size(rows.saturating_mul(columns))?;
        Ok(Self { rows, columns })
    }

    pub fn rows(self) -> usize {
        self.rows
    }

    pub fn columns(self) -> usize {
        self.columns
    }

    /// The cells in a box, which is the size of the grid.
    pub fn size(self) -> usize {
        self.rows * self.columns
    }

    /// Every shape that tiles a grid of this size, from the widest to the tallest.
    pub fn all(size: usize) -> impl Iterator<Item = Self> {
        (2..size)
            .filter(move |&rows| size.is_multiple_of(rows))
            .filter_map(move |rows| Self::new(rows, size / rows).ok())
    }

    /// The squarest shape that is no taller than it is wide.
    pub fn customary(size: usize) -> Option<Self> {
        Self::all(size).take_while(|shape| shape.rows <= shape.columns).last()
    }

    pub fn transposed(self) -> Self {
        Self { rows: self.columns, columns: self.rows }
    }

    /// The cell at a row and column of a block. All are counted from 0, in reading order.
    pub fn cell(self, block: usize, row: usize, column: usize) -> usize {
        let blocks_across = self.rows;
        let top = block / blocks_across * self.rows;
        let left = block % blocks_across * self.columns;
        (top + row) * self.size() + left + column
    }

    pub fn blocks(self) -> Vec<Vec<usize>> {
        let cell = |block, i| self.cell(block, i / self.columns, i % self.columns);
        (0..self.size()).map(|block| (0..self.size()).map(|i| cell(block, i)).collect()).collect()
    }
}

impl FromStr for BoxShape {
    type Err = PuzzleError;

    /// Reads rows, then columns: `2x3`.
    fn from_str(text: &str) -> Result<Self, PuzzleError> {
        let (rows, columns) = text.split_once(['x', 'X', '×']).ok_or(PuzzleError::BoxShape)?;
        let side = |text: &str| text.trim().parse().map_err(|_| PuzzleError::BoxShape);
        Self::new(side(rows)?, side(columns)?)
    }
}

impl fmt::Display for BoxShape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}×{}", self.rows, self.columns)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_customary_box_is_wide_and_as_square_as_can_be() {
        let shape = |size| BoxShape::customary(size).map(|shape| shape.to_string());
        assert_eq!(shape(6).unwrap(), "2×3");
        assert_eq!(shape(12).unwrap(), "3×4");
        assert_eq!(shape(36).unwrap(), "6×6");
        assert_eq!(shape(7), None);
    }

    #[test]
    fn blocks_are_counted_in_reading_order() {
        let blocks = BoxShape::new(2, 3).unwrap().blocks();
        assert_eq!(blocks[1], [3, 4, 5, 9, 10, 11]);
        assert_eq!(blocks[2], [12, 13, 14, 18, 19, 20]);
    }

    #[test]
    fn only_shapes_of_supported_grids_parse() {
        assert_eq!("2x3".parse(), BoxShape::new(2, 3));
        for text in ["1x9", "11x10", "3", "x", "9999999999999x9999999999999"] {
            assert!(text.parse::<BoxShape>().is_err(), "{text}");
        }
    }
}
