//! What the caller says of a text.

use super::draft::{Alphabet, RegionMap};
use crate::BoxShape;

/// What a text may leave unsaid. By default, everything is told from the text.
///
/// Reading opens no file and follows no link. To read a text in memory, pass its bytes:
///
/// ```
/// use twodecks_puzzle::ReadOptions;
///
/// let mut options = ReadOptions::default();
/// options.diagonals = true;
/// let pasted = "Monday\n1,,,\n,,,2\n,3,,\n,,,\n";
/// let records = options.puzzles(pasted.as_bytes()).collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(records[0].title.as_deref(), Some("Monday"));
/// assert_eq!(records[0].puzzle.rules().to_string(), "4×4 with boxes of 2×2 and both diagonals");
/// # Ok::<(), twodecks_puzzle::ReadError>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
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
    /// Adds both diagonals.
    pub diagonals: bool,
    /// Adds a Windoku's windows.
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
