//! Grids whose marks name regions.

use std::collections::BTreeMap;

use twodecks_puzzle::Position;

use super::{Cells, Mark};
use crate::error::{ErrorKind, ReadError};

/// Regions, read from a grid in which the cells of each share a symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RegionMap {
    pub(crate) size: usize,
    pub(crate) regions: Vec<Vec<usize>>,
}

impl RegionMap {
    pub(crate) fn of(cells: &Cells) -> Result<Self, ReadError> {
        let (size, mut groups) = (cells.size, Self::groups(&cells.marks));
        // Regions may be counted from 0, but where others are few, 0 marks the cells outside them.
        if groups.len() < size {
            groups.retain(|&mark, group| mark != Mark::Number(0) || group.len() == size);
        }
        let mut regions: Vec<_> = groups.into_values().collect();
        regions.sort_unstable();
        if let Some(region) = regions.iter().find(|region| region.len() != size) {
            let at = Position::of(region[0], size);
            return Err(ErrorKind::RegionSize { at, found: region.len(), size }.on(cells.line));
        }
        if regions.is_empty() {
            Err(ErrorKind::NoGrid.on(cells.line))
        } else {
            Ok(Self { size, regions })
        }
    }

    /// The cells that have each mark. A blank one is in no group.
    pub(crate) fn groups(marks: &[Mark]) -> BTreeMap<Mark, Vec<usize>> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for (cell, &mark) in marks.iter().enumerate().filter(|(_, mark)| !mark.is_blank()) {
            groups.entry(mark).or_default().push(cell);
        }
        groups
    }

    /// Whether a grid with no heading is a jigsaw's map. In a puzzle or a solution no two
    /// neighbours are alike, and in a map every cell has a neighbour like it.
    pub(crate) fn is_drawn_by(cells: &Cells) -> bool {
        let (size, marks) = (cells.size, &cells.marks);
        let has_twin = |cell: usize| {
            let beside = [cell.checked_sub(1), Some(cell + 1)].into_iter().flatten();
            let beside = beside.filter(|other| other / size == cell / size);
            let mut around = beside.chain(cell.checked_sub(size)).chain([cell + size]);
            !marks[cell].is_blank() && around.any(|other| marks.get(other) == Some(&marks[cell]))
        };
        let is_few = |mark| marks.iter().filter(|&&other| other == mark).count() < 2 * size;
        is_few(Mark::Number(0)) && is_few(Mark::X) && (0..marks.len()).all(has_twin)
    }
}
