//! Grids whose marks name regions.

use std::collections::BTreeMap;

use twodecks_puzzle::{Position, counted, geometry};

use super::{Cells, Mark};
use crate::error::{ReadError, Result};

/// Regions, read from a grid in which the cells of each share a symbol.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RegionMap {
    pub(crate) size: usize,
    pub(crate) regions: Vec<Vec<usize>>,
}

impl RegionMap {
    pub(crate) fn of(cells: &Cells) -> Result<Self> {
        let (size, mut groups) = (cells.size, Self::groups(&cells.marks));
        // Regions may be counted from 0, but where others are few, 0 marks the cells outside them.
        if groups.len() < size {
            groups.retain(|&mark, group| mark != Mark::Number(0) || group.len() == size);
        }
        let mut regions: Vec<_> = groups.into_values().collect();
        regions.sort_unstable();
        match regions.iter().find(|region| region.len() != size) {
            Some(region) => Err(Self::wrong_size(region, size).on(cells.line)),
            None if regions.is_empty() => {
                Err(error!("the map is empty; name each cell's region").on(cells.line))
            }
            None => Ok(Self { size, regions }),
        }
    }

    pub(crate) fn windows(size: usize) -> Result<Vec<Vec<usize>>> {
        let error =
            || error!("a Windoku needs square boxes, which a {size}×{size} grid cannot have");
        geometry::windows(size).ok_or_else(error)
    }

    pub(crate) fn wrong_size(region: &[usize], size: usize) -> ReadError {
        let (at, cells) = (Position::of(region[0], size), counted(region.len(), "cell"));
        error!("the region at {at} has {cells}, not {size}; correct the region map")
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
            let around =
                [(0, 1), (0, -1), (1, 0), (-1, 0)].map(|way| geometry::step(cell, way, size));
            matches!(marks[cell], Mark::Number(_) | Mark::Letter(_))
                && around.into_iter().flatten().any(|other| marks[other] == marks[cell])
        };
        let is_few = |mark| marks.iter().filter(|&&other| other == mark).count() < 2 * size;
        (0..marks.len()).all(has_twin) && is_few(Mark::Number(0)) && is_few(Mark::X)
    }
}
