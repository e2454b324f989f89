//! What both tools put on a grid: regions that need not cover it, lines, and clues from outside.

use serde_json::Value;
use twodecks_puzzle::{
    ClueKind::{self, *},
    geometry,
};

use crate::{
    draft::{Cells, Draft, Mark, RegionMap, pairing::is_within},
    error::Result,
    format::{arrays, cell_objects},
};

/// A row and a column, from 1. Those just outside the grid are 0 and one more than its size.
pub(super) type Place = (isize, isize);

pub(super) struct Board {
    pub(super) draft: Draft,
    pub(super) size: usize,
    /// The cells of each, in the order of their first.
    regions: Vec<Vec<usize>>,
    /// Each cell's region, from 1, or 0 if it has none.
    numbers: Vec<u32>,
    /// How many notes came of the cells alone, if the regions are the usual boxes.
    plain_notes: Option<usize>,
    pub(super) ruleset: Vec<String>,
}

impl Board {
    pub(super) fn new(draft: Draft, map: &[Mark]) -> Result<Self> {
        let size = draft.cells.size;
        // One region of every cell is a way to write a Latin square.
        let mut regions = Vec::from_iter(
            RegionMap::groups(map).into_values().filter(|it| it.len() < size * size),
        );
        regions.sort_unstable();
        let mut numbers = vec![0; size * size];
        for (region, number) in regions.iter().zip(1..) {
            (region.len() <= size)
                .then_some(())
                .ok_or_else(|| RegionMap::wrong_size(region, size))?;
            region.iter().for_each(|&cell| numbers[cell] = number);
        }
        let usual = RegionMap::groups(&cell_objects::usual_regions(size));
        let plain_notes = usual.values().eq(&regions).then_some(draft.notes.list.len());
        Ok(Self { draft, size, regions, numbers, plain_notes, ruleset: Vec::new() })
    }

    pub(super) fn finish(self) -> Result<Draft> {
        let Self { mut draft, size, mut regions, .. } = self;
        // A drawing may be a clue, but a cell's unknown field may be the flag of its given.
        if self.plain_notes == Some(draft.notes.list.len()) {
            draft.check_clues()?;
        }
        // Blocks must cover the grid. Where these do not, the rows stand in for them.
        if regions.iter().filter(|region| region.len() == size).count() < size {
            regions.into_iter().try_for_each(|cells| draft.add_region(cells))?;
            regions = (0..size).map(|row| geometry::row(row, size)).collect();
        }
        draft.set_ruleset(&self.ruleset.join("\n"));
        Ok(Draft { blocks: Some(RegionMap { size, regions }), ..draft })
    }

    /// A setter may leave cells of the answer open, or change the givens and forget it. No prover
    /// can play it then.
    pub(super) fn add_solution(&mut self, value: &Value) {
        let Some(stated) = arrays::stated_solution(value) else { return };
        self.draft.notes.add_solution(&stated);
        let fits = |stated: &Cells| {
            let both = self.draft.cells.numbers(&None).ok().zip(stated.grid(&None).ok());
            both.is_some_and(|(givens, grid)| is_within(&givens, grid.expose_numbers()))
        };
        self.draft.solution = Some(stated).filter(fits).or(self.draft.solution.take());
    }

    pub(super) fn add_disjoint_groups(&mut self) -> Result<()> {
        let groups = geometry::disjoint_groups(&self.regions, self.size);
        groups.into_iter().try_for_each(|cells| self.draft.add_region(cells))
    }

    /// A line of one cell is only begun, and means nothing.
    pub(super) fn add_lines(
        &mut self,
        kind: ClueKind,
        lines: Vec<Vec<usize>>,
        values: &[u32],
    ) -> Result<()> {
        for line in lines.into_iter().filter(|line| line.len() > 1) {
            ensure!(
                kind != DoubleArrow || line.len() > 2,
                "a line has no cell between its ends, and programs disagree on that"
            );
            let regions =
                Vec::from_iter(line.iter().filter_map(|&cell| self.numbers.get(cell).copied()));
            self.draft.add_clue(
                kind,
                line,
                if kind == RegionSumLine { &regions } else { values },
            )?;
        }
        Ok(())
    }

    /// Each line starts on the cell of the bulb that it leaves.
    pub(super) fn add_arrows(&mut self, bulb: &[usize], lines: Vec<Vec<usize>>) -> Result<()> {
        for line in lines.into_iter().filter(|line| line.len() > 1) {
            ensure!(
                bulb.len() <= self.size && bulb.contains(&line[0]),
                "it must have a short bulb, on which each of its lines starts"
            );
            self.draft.add_clue(Arrow, [bulb, &line[1..]].concat(), &[bulb.len() as u32])?;
        }
        Ok(())
    }

    /// A clue of this kind on each of the cells.
    pub(super) fn mark_cells(&mut self, kind: ClueKind, marked: Vec<usize>) -> Result<()> {
        for cell in marked {
            let cells = match kind {
                ColumnIndexer => geometry::row(cell / self.size, self.size),
                RowIndexer => geometry::column(cell % self.size, self.size),
                BoxIndexer => {
                    self.regions.iter().find(|it| it.contains(&cell)).cloned().unwrap_or_default()
                }
                _ => vec![cell],
            };
            let place = cells
                .iter()
                .position(|&it| it == cell)
                .ok_or(error!("it must lie within the grid, and in a region"))?;
            let is_indexer = matches!(kind, ColumnIndexer | RowIndexer | BoxIndexer);
            self.draft.add_clue(kind, cells, is_indexer.then_some(place as u32 + 1).as_slice())?;
        }
        Ok(())
    }

    pub(super) fn cell(&self, (row, column): Place) -> Result<usize> {
        let cell = row
            .checked_sub(1)
            .zip(column.checked_sub(1))
            .and_then(|way| geometry::step(0, way, self.size));
        cell.ok_or_else(|| error!("it must name cells of the grid"))
    }

    /// The cells that a clue outside the grid looks along: a row or a column, or else one of `diagonals`.
    pub(super) fn ray(
        &self,
        from @ (row, column): Place,
        diagonals: &[Place],
    ) -> Result<Vec<usize>> {
        let ways =
            if diagonals.is_empty() { &[(0, 1), (0, -1), (1, 0), (-1, 0)] } else { diagonals };
        let ray = |&(down, across): &Place| {
            Vec::from_iter(
                (1..).map_while(|i| self.cell((row + i * down, column + i * across)).ok()),
            )
        };
        let cells =
            ways.iter().map(ray).find(|cells| !cells.is_empty() && self.cell(from).is_err());
        cells.ok_or_else(|| {
            error!("it must stand just outside the grid, and point along a line of it")
        })
    }
}
