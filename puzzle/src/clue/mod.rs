//! Cages, lines, dots and every other rule that is no region.

mod kind;
mod shape;

pub use kind::ClueKind;
pub(crate) use shape::normalize;

use crate::{PuzzleError, geometry::cell_name};

/// A 25×25 killer Sudoku has about 250.
const MAX_CLUES: usize = 1_000;
/// An error names so many of a clue's cells.
pub(crate) const NAMED_CELLS: usize = 12;

/// One cage, line, dot or the like. Its [`ClueKind`] says what its cells and values mean.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Clue {
    kind: ClueKind,
    cells: Vec<usize>,
    values: Vec<u32>,
}

impl Clue {
    /// Cells are counted from 0, row by row. `Rules::with_clues` checks that they suit the kind.
    pub fn new(kind: ClueKind, mut cells: Vec<usize>, mut values: Vec<u32>) -> Self {
        use ClueKind::*;
        if matches!(kind, KillerCage | ShortRegion | Quadruple | Difference | Ratio | Xv) {
            cells.sort_unstable();
        }
        if matches!(kind, PencilMarks | Quadruple) {
            values.sort_unstable();
        }
        if kind == PencilMarks {
            values.dedup();
        }
        Self { kind, cells, values }
    }

    pub fn kind(&self) -> ClueKind {
        self.kind
    }

    /// Its cells, in ascending order if their order means nothing.
    pub fn cells(&self) -> &[usize] {
        &self.cells
    }

    /// Its sum, its difference or the like.
    pub fn values(&self) -> &[u32] {
        &self.values
    }

    /// The clue in words, in a grid of `size` rows.
    pub fn describe(&self, size: usize) -> String {
        self.describe_at(&self.cells, size, usize::MAX)
    }

    /// Names the `max` first of `cells` as its place.
    pub(crate) fn describe_at(&self, cells: &[usize], size: usize, max: usize) -> String {
        use ClueKind::*;
        let numbers = || self.values.iter().take(max).map(|it| format!(" {it}"));
        let (values, cells) = match (self.kind, &self.values[..]) {
            (ColumnIndexer | RowIndexer | BoxIndexer, &[place @ (1..)]) => {
                (String::new(), self.cells.get(place as usize - 1..place as usize).unwrap_or(cells))
            }
            (Arrow, [pill @ (2..)]) => (format!(" with a pill of {pill} cells"), cells),
            (Arrow | RegionSumLine, _) | (_, []) => (String::new(), cells),
            _ => (format!(" of{}", String::from_iter(numbers())), cells),
        };
        let name = |&cell: &usize| format!(" {}", cell_name(cell, size));
        let (at, names) = (if cells.is_empty() { "" } else { " at" }, cells.iter().take(max));
        let more = if cells.len() > max { " …" } else { "" };
        format!("{}{values}{at}{}{more}", self.kind.singular(), String::from_iter(names.map(name)))
    }

    /// So that a reader can stop early.
    pub fn check_count(count: usize) -> Result<(), PuzzleError> {
        PuzzleError::check_limit("clues", count, MAX_CLUES)
    }

    /// Clues are in the order of this.
    fn key(&self) -> (&'static str, &[usize], &[u32]) {
        (self.kind.name(), &self.cells, &self.values)
    }
}
