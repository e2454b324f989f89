//! The regions and clues of a puzzle, in the one order that both sides agree on.

use std::{
    hash::{Hash, Hasher},
    sync::Arc,
};

use crate::{
    BoxShape, Clue, ClueKind, PuzzleError, Region, RegionName,
    clue::{self, NAMED_CELLS},
    error::check_size,
    geometry,
    lookup::{BrokenClue, Lookups},
};

/// Twice what the busiest common variant needs: a Windoku has one for each number.
const EXTRA_REGIONS_PER_ROW: usize = 2;

/// The regions that must each hold every number once, and any clues. Clones share their memory.
///
/// Rules that describe the same blocks, extra regions and clues in another order are equal. They
/// are displayed in words: `9×9 with boxes of 3×3, both diagonals and killer cages`.
#[derive(Clone, Debug)]
pub struct Rules {
    size: usize,
    regions: Arc<[Region]>,
    boxes: Option<BoxShape>,
    clued: Option<Arc<(Vec<Clue>, Lookups)>>,
    ruleset: Option<Arc<String>>,
    pub(crate) author: Option<Arc<String>>,
    pub(crate) has_unproven: bool,
}

impl Rules {
    /// Rows, columns and rectangular boxes.
    pub fn classic(shape: BoxShape) -> Self {
        Self::assemble(shape.size(), shape.blocks(), Vec::new())
    }

    /// Rows, columns, blocks of any shape that cover the grid, and extra regions such as diagonals.
    ///
    /// There may be twice as many extra regions as rows.
    pub fn new(
        size: usize,
        mut blocks: Vec<Vec<usize>>,
        mut extras: Vec<Vec<usize>>,
    ) -> Result<Self, PuzzleError> {
        check_size(size)?;
        let max = EXTRA_REGIONS_PER_ROW * size;
        if extras.len() > max {
            return Err(PuzzleError::TooManyRegions { size, max });
        }
        for cells in blocks.iter_mut().chain(&mut extras) {
            cells.sort_unstable();
            let distinct = cells.is_sorted_by(|a, b| a < b);
            if cells.len() != size || !distinct || cells[size - 1] >= size * size {
                return Err(PuzzleError::RegionCells { size });
            }
        }
        let mut covered = blocks.concat();
        covered.sort_unstable();
        if !covered.into_iter().eq(0..size * size) {
            return Err(PuzzleError::BlocksOverlap);
        }
        blocks.sort_unstable();
        extras.sort_unstable();
        extras.dedup();
        Ok(Self::assemble(size, blocks, extras))
    }

    /// The same regions with these clues, in place of any others.
    ///
    /// There may be 1,000 clues, with 20,000 cells among them. They are proven as at most 3,000
    /// lookups, in sets that have at most 3,000 members among them.
    pub fn with_clues(self, clues: Vec<Clue>) -> Result<Self, PuzzleError> {
        let clues = clue::normalize(clues, self.size, &self.regions)?;
        let lookups = (!clues.is_empty()).then(|| Lookups::of(&clues, self.size, &self.regions));
        Ok(Self { clued: lookups.transpose()?.map(|lookups| Arc::new((clues, lookups))), ..self })
    }

    pub fn with_ruleset(self, text: String) -> Self {
        Self { ruleset: (!text.is_empty()).then(|| text.into()), ..self }
    }

    /// The number of rows, of columns, and of cells in each region.
    pub fn size(&self) -> usize {
        self.size
    }

    /// Rows, then columns, then extra regions, then blocks.
    pub fn regions(&self) -> &[Region] {
        &self.regions
    }

    /// The shape of the boxes, if the rules are just rows, columns and rectangular boxes.
    pub fn classic_boxes(&self) -> Option<BoxShape> {
        self.boxes.filter(|_| self.extra_regions().is_empty() && self.clues().is_empty())
    }

    /// The shape of the blocks, if they are rectangular boxes. There may be extra regions too.
    pub fn boxes(&self) -> Option<BoxShape> {
        self.boxes
    }

    /// The blocks, in the order of their first cells.
    pub fn blocks(&self) -> &[Region] {
        &self.regions[self.regions.len() - self.size..]
    }

    /// The regions that are not rows, columns or blocks.
    pub fn extra_regions(&self) -> &[Region] {
        &self.regions[2 * self.size..self.regions.len() - self.size]
    }

    /// The block of each cell, from 1.
    pub fn block_map(&self) -> Vec<u8> {
        let mut map = vec![0; self.size.pow(2)];
        for (block, number) in self.blocks().iter().zip(1..) {
            block.cells().iter().for_each(|&cell| map[cell] = number);
        }
        map
    }

    /// The cells of the extra regions that "both diagonals" would leave unsaid.
    pub fn other_regions(&self) -> impl Iterator<Item = &[usize]> {
        let (diagonals, has_both) = (geometry::diagonals(self.size), self.diagonals() == 2);
        let all = self.extra_regions().iter().map(Region::cells);
        all.filter(move |cells| !(has_both && diagonals.iter().any(|it| it == cells)))
    }

    /// The clues, in the order of their kinds' names, their cells and their values.
    pub fn clues(&self) -> &[Clue] {
        self.clued.as_deref().map_or(&[], |(clues, _)| clues)
    }

    /// The kinds of its clues, each once.
    pub fn clue_kinds(&self) -> impl Iterator<Item = ClueKind> {
        self.clues().chunk_by(|a, b| a.kind() == b.kind()).map(|clues| clues[0].kind())
    }

    /// The setter's own words for the rules. They may say more than the clues do, and are never
    /// proven or compared. This is other people's text, so escape it before showing it.
    pub fn ruleset(&self) -> Option<&str> {
        self.ruleset.as_deref().map(String::as_str)
    }

    /// What the clues say, if there are any.
    pub fn lookups(&self) -> Option<&Lookups> {
        self.clued.as_deref().map(|(_, lookups)| lookups)
    }

    /// The clues that these numbers break. A clue that depends on a cell with 0 is passed over.
    pub fn broken_clues(&self, numbers: &[u8]) -> Vec<BrokenClue> {
        self.lookups().map(|lookups| lookups.broken_clues(numbers)).unwrap_or_default()
    }

    /// The clue and its place, with none of the grid's numbers.
    pub fn describe(&self, broken: &BrokenClue) -> String {
        let clue = &self.clues()[broken.clue];
        let cells = if clue.cells().is_empty() { &broken.cells } else { clue.cells() };
        clue.describe_at(cells, self.size, NAMED_CELLS)
    }

    /// How many of the grid's two diagonals are extra regions.
    pub fn diagonals(&self) -> usize {
        geometry::diagonals(self.size).iter().filter(|cells| self.has_extra(cells)).count()
    }

    pub(crate) fn has_extra(&self, cells: &[usize]) -> bool {
        self.extra_regions().iter().any(|region| region.cells() == cells)
    }

    /// The first two cells of one region that hold the same number. Zeros do not count.
    pub fn first_repeat(&self, numbers: &[u8]) -> Option<(RegionName, usize, usize)> {
        self.regions.iter().find_map(|region| {
            // A bit for each number, since no grid has more than 100.
            let mut seen = 0_u128;
            let second = *region.cells.iter().find(|&&cell| {
                let bit = (1 << numbers[cell]) & !1;
                let repeats = seen & bit != 0;
                seen |= bit;
                repeats
            })?;
            let first = *region.cells.iter().find(|&&cell| numbers[cell] == numbers[second])?;
            Some((region.name, first, second))
        })
    }

    fn assemble(size: usize, blocks: Vec<Vec<usize>>, extras: Vec<Vec<usize>>) -> Self {
        let boxes = BoxShape::all(size).find(|shape| shape.blocks() == blocks);
        let rows = (0..size).map(|row| geometry::row(row, size));
        let columns = (0..size).map(|column| geometry::column(column, size));
        let regions = named(RegionName::Row, rows)
            .chain(named(RegionName::Column, columns))
            .chain(named(RegionName::Extra, extras))
            .chain(named(RegionName::Block, blocks))
            .collect();
        Self { size, regions, boxes, clued: None, ruleset: None, author: None, has_unproven: false }
    }

    /// All that is proven. The other fields follow from it, or are only words.
    fn identity(&self) -> (&Arc<[Region]>, &[Clue]) {
        (&self.regions, self.clues())
    }
}

impl PartialEq for Rules {
    fn eq(&self, other: &Self) -> bool {
        self.identity() == other.identity()
    }
}

impl Eq for Rules {}

impl Hash for Rules {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.identity().hash(state);
    }
}

fn named(
    name: fn(usize) -> RegionName,
    regions: impl IntoIterator<Item = Vec<usize>>,
) -> impl Iterator<Item = Region> {
    regions.into_iter().enumerate().map(move |(i, cells)| Region { name: name(i), cells })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fixtures::{classic, diagonal, jigsaw};

    fn boxes() -> Vec<Vec<usize>> {
        BoxShape::new(2, 2).unwrap().blocks()
    }

    #[test]
    fn the_order_of_the_description_does_not_matter() {
        let mut blocks = boxes();
        blocks.reverse();
        blocks[0].reverse();
        assert_eq!(Rules::new(4, blocks, vec![]).unwrap(), classic(2, 2));
    }

    #[test]
    fn only_plain_boxes_are_classic() {
        assert_eq!(classic(3, 2).classic_boxes(), BoxShape::new(3, 2).ok());
        assert_eq!(jigsaw().classic_boxes(), None);
        assert_eq!(diagonal().classic_boxes(), None);
    }

    #[test]
    fn malformed_regions_are_refused() {
        let refusal = |blocks, extras| Rules::new(4, blocks, extras).unwrap_err();
        for extra in [vec![], vec![0, 1, 2], vec![0, 1, 2, 2], vec![0, 1, 2, 16]] {
            assert_eq!(refusal(boxes(), vec![extra]), PuzzleError::RegionCells { size: 4 });
        }
        assert_eq!(refusal(vec![vec![0, 1, 4, 5]; 4], vec![]), PuzzleError::BlocksOverlap);
        assert_eq!(refusal(boxes()[1..].to_vec(), vec![]), PuzzleError::BlocksOverlap);
        let many = vec![vec![0, 5, 10, 15]; 9];
        assert_eq!(refusal(boxes(), many), PuzzleError::TooManyRegions { size: 4, max: 8 });
    }
}
