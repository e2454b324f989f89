//! What the caller says of a text.

use twodecks_puzzle::BoxShape;

use super::draft::{Alphabet, RegionMap};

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
    /// The size that the options call for, if any does.
    pub(super) fn size(&self) -> Option<usize> {
        (self.boxes.map(BoxShape::size))
            .or(self.regions.as_ref().map(|map| map.size))
            .or(self.alphabet.as_ref().map(Alphabet::size))
    }
}
