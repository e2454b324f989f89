//! A puzzle's rules, which come from its text and from the caller's options.

use twodecks_puzzle::{BoxShape, Rules, geometry};

use crate::{
    draft::{Alphabet, Boxes, Draft, RegionMap},
    error::{ReadError, Result},
};

/// What a text may leave unsaid. By default, everything is told from the text.
///
/// Reading opens no file and follows no link.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    /// The shape of the boxes. Without it they follow the borders, or else are as square as can be,
    /// and wide unless the givens fit only tall ones.
    pub boxes: Option<BoxShape>,
    /// The symbols that the numbers are written with.
    pub alphabet: Option<Alphabet>,
    /// Jigsaw regions, in place of boxes.
    pub regions: Option<RegionMap>,
    /// Regions that are added to the others.
    pub extra_regions: Option<RegionMap>,
    pub diagonals: bool,
    pub windoku: bool,
    /// Reads on where an unknown field may mark some of a grid's digits as a player's. The
    /// [`Record`](crate::Record) lists that field as unproven.
    pub ignore_notes: bool,
}

impl ReadOptions {
    pub(crate) fn has_sudoku_rules(&self) -> bool {
        self.size().is_some() || self.extra_regions.is_some() || self.diagonals || self.windoku
    }

    /// The size that the options call for, if any does.
    pub(crate) fn size(&self) -> Option<usize> {
        (self.boxes.map(BoxShape::size))
            .or(self.regions.as_ref().map(|map| map.size))
            .or(self.alphabet.as_ref().map(|symbols| symbols.0.len()))
    }

    /// The shape of the boxes, and one to try if the givens do not fit it. A jigsaw has neither.
    pub(super) fn shapes(
        &self,
        Draft { cells, blocks, .. }: &Draft,
    ) -> Result<[Option<BoxShape>; 2]> {
        cells.check_size("--box", self.boxes.map(BoxShape::size))?;
        cells.check_size("--regions", self.regions.as_ref().map(|map| map.size))?;
        cells.check_size("--extra-regions", self.extra_regions.as_ref().map(|map| map.size))?;
        if let Some(map) = blocks.as_ref().or(self.regions.as_ref()) {
            ensure!(
                self.regions.as_ref().is_none_or(|asked| asked == map)
                    && self.boxes.is_none_or(|asked| asked.blocks() == map.regions),
                "the text has regions of its own, which differ from {}; leave that option out",
                if self.boxes.is_some() { "--box" } else { "--regions" }
            );
            return Ok([None, None]);
        }
        match (self.boxes, cells.boxes, BoxShape::customary(cells.size)) {
            (Some(shape), ..) | (_, Boxes::Drawn(shape), _) => Ok([Some(shape), None]),
            (_, Boxes::Irregular, _) => bail!(
                "the borders do not make equal boxes; give a jigsaw's map with --regions, or the \
                 boxes with --box"
            ),
            (_, _, None) => bail!(
                "no boxes tile a {0}×{0} grid; check that no cell is missing, or give a jigsaw's \
                 map with --regions",
                cells.size
            ),
            (_, shown, Some(wide)) => {
                let likely =
                    if shown == Boxes::Grouped(wide.rows()) { wide.transposed() } else { wide };
                Ok([Some(likely), Some(likely.transposed())])
            }
        }
    }

    pub(super) fn rules(&self, draft: &Draft, shape: Option<BoxShape>) -> Result<Rules> {
        let size = draft.cells.size;
        let regions = |map: Option<&RegionMap>| map.map_or(Vec::new(), |map| map.regions.clone());
        let jigsaw = || regions(draft.blocks.as_ref().or(self.regions.as_ref()));
        let blocks = shape.map_or_else(jigsaw, BoxShape::blocks);
        let mut extras = [draft.extras.clone(), regions(self.extra_regions.as_ref())].concat();
        extras.extend(geometry::diagonals(size).into_iter().filter(|_| self.diagonals));
        extras.extend(if self.windoku { RegionMap::windows(size)? } else { Vec::new() });
        // A region that the text and an option both give counts once toward the limit.
        extras.iter_mut().for_each(|cells| cells.sort_unstable());
        extras.sort_unstable();
        extras.dedup();
        // A region that adds no rule must not make it another puzzle.
        let lines = (0..size).flat_map(|i| [geometry::row(i, size), geometry::column(i, size)]);
        let known = Vec::from_iter(lines.chain(blocks.clone()));
        extras.retain(|cells| !known.contains(cells));
        let rules =
            Rules::new(size, blocks, extras).and_then(|it| it.with_clues(draft.clues.clone()));
        rules.map_err(ReadError::new)
    }
}
