//! The regions of an f-puzzles grid, which need not cover it, or hold every number.

use twodecks_puzzle::{Position, geometry};

use crate::{
    draft::{Draft, RegionMap},
    error::ErrorKind,
    format::json::cells::{self, Cell},
};

pub(super) struct Regions {
    size: usize,
    /// The cells of each, in the order of their first.
    pub(super) cells: Vec<Vec<usize>>,
    /// Each cell's region, from 1, or 0 if it has none.
    pub(super) numbers: Vec<u32>,
    pub(super) are_usual: bool,
}

impl Regions {
    pub(super) fn of(grid: &[Option<&Cell>], size: usize) -> Result<Self, ErrorKind> {
        let marks = cells::regions(grid, size)?;
        let groups = RegionMap::groups(&marks);
        // One region of every cell is a way to write a Latin square.
        let mut cells = Vec::from_iter(groups.into_values().filter(|it| it.len() < size * size));
        cells.sort_unstable();
        let mut numbers = vec![0; size * size];
        for (region, number) in cells.iter().zip(1..) {
            if region.len() > size {
                let at = Position::of(region[0], size);
                return Err(ErrorKind::RegionSize { at, found: region.len(), size });
            }
            region.iter().for_each(|&cell| numbers[cell] = number);
        }
        let are_usual = marks.iter().copied().eq(cells::usual_regions(size));
        Ok(Self { size, cells, numbers, are_usual })
    }

    pub(super) fn around(&self, cell: usize) -> Option<&[usize]> {
        Some(&self.cells[self.numbers[cell].checked_sub(1)? as usize])
    }

    /// Blocks must cover the grid. Where these do not, they are added to the draft, and the rows
    /// stand in for them.
    pub(super) fn blocks(&self, draft: &mut Draft) -> RegionMap {
        let size = self.size;
        if self.cells.iter().filter(|region| region.len() == size).count() == size {
            return RegionMap { size, regions: self.cells.clone() };
        }
        self.cells.iter().for_each(|cells| draft.add_region(cells.clone()));
        RegionMap { size, regions: (0..size).map(|row| geometry::row(row, size)).collect() }
    }
}
