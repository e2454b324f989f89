//! The places on a table.

use serde::Serialize;

/// Where a card lies. Everything is counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct Place {
    pub zone: Zone,
    /// From the top.
    pub row: usize,
    /// From the left.
    pub column: usize,
    /// From the bottom of its stack.
    pub layer: usize,
}

impl Place {
    pub(super) fn at(zone: Zone, row: usize, column: usize) -> Self {
        Self { zone, row, column, layer: 0 }
    }

    pub(super) fn above(self, layers: usize) -> Self {
        Self { layer: self.layer + layers, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Zone {
    /// The puzzle's cells.
    Grid,
    /// Regions that are lined up, one to a row, with each card's partner as its second layer.
    Line,
    /// The marked matrix, with its marking cards in row 0 and column 0.
    Matrix,
    /// Piles, with a card's depth as its layer. A Sudoku has a row of places for each band or stack.
    Piles,
    /// A Kakuro's digits in row 0, and a row for each strip.
    Strips,
}
