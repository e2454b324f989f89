//! The cells of a rectangle, and the edges between them.

use std::iter;

use crate::Position;

/// So many rows down and columns right.
pub type Step = (isize, isize);

/// Up, down, left and right.
pub const SIDES: [Step; 4] = [(-1, 0), (1, 0), (0, -1), (0, 1)];

/// Cells are counted from 0, row by row. So are the edges to the right, and then those downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Lattice {
    pub rows: usize,
    pub columns: usize,
}

impl Lattice {
    pub fn area(self) -> usize {
        self.rows * self.columns
    }

    /// The lattice of its cells' corners.
    pub fn corners(self) -> Self {
        Self { rows: self.rows + 1, columns: self.columns + 1 }
    }

    pub fn position(self, cell: usize) -> Position {
        Position::of(cell, self.columns)
    }

    pub fn step(self, cell: usize, (down, right): Step) -> Option<usize> {
        let row = (cell / self.columns).checked_add_signed(down)?;
        let column = (cell % self.columns).checked_add_signed(right)?;
        (row < self.rows && column < self.columns).then_some(row * self.columns + column)
    }

    /// The cells that repeated steps reach, up to the edge of the board.
    pub fn ray(self, cell: usize, step: Step) -> impl Iterator<Item = usize> {
        iter::successors(Some(cell), move |&cell| self.step(cell, step)).skip(1)
    }

    pub fn neighbours(self, cell: usize) -> impl Iterator<Item = usize> {
        SIDES.into_iter().filter_map(move |side| self.step(cell, side))
    }

    /// The rows from the top, and then the columns from the left.
    pub fn lines(self) -> impl Iterator<Item = Vec<usize>> {
        let row = move |row| (row * self.columns..).take(self.columns).collect();
        let column = move |column| (column..self.area()).step_by(self.columns).collect();
        (0..self.rows).map(row).chain((0..self.columns).map(column))
    }

    /// For each cell, and for each step in turn, that cell and the one that the step reaches.
    pub fn pairs(self, steps: &[Step]) -> impl Iterator<Item = [usize; 2]> {
        let from = move |a| steps.iter().filter_map(move |&step| Some([a, self.step(a, step)?]));
        (0..self.area()).flat_map(from)
    }

    /// Each 2×2 square.
    pub fn squares(self) -> impl Iterator<Item = [usize; 4]> {
        self.pairs(&[(1, 1)]).map(|[first, last]| [first, first + 1, last - 1, last])
    }

    /// The two ends of each edge.
    pub fn edges(self) -> impl Iterator<Item = [usize; 2]> {
        self.pairs(&[(0, 1)]).chain(self.pairs(&[(1, 0)]))
    }

    /// The edge on one of a cell's [`SIDES`], if there is a cell beyond it.
    pub fn edge(self, cell: usize, side: Step) -> Option<usize> {
        let first = cell.min(self.step(cell, side)?);
        Some(match side {
            (0, _) => first - first / self.columns,
            _ => self.rows * (self.columns - 1) + first,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_edge_is_found_from_both_its_ends() {
        for (rows, columns) in [(1, 3), (3, 1), (3, 4)] {
            let lattice = Lattice { rows, columns };
            for (edge, [a, b]) in lattice.edges().enumerate() {
                let found = |cell| SIDES.iter().any(|&side| lattice.edge(cell, side) == Some(edge));
                assert!(found(a) && found(b));
            }
        }
    }
}
