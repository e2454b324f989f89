//! What a spectator cannot tell from the moves alone.

use twodecks_puzzle::RegionName;

use super::Spot;
use crate::Direction;

/// How a protocol lays its cards out. A hint only borrows, so it costs nothing when nobody watches.
///
/// A deal with no hint before it is spread evenly over the empty cells.
#[derive(Clone, Copy)]
pub enum Hint<'a> {
    /// The card on each cell, givens included.
    Grid(&'a [Spot]),
    /// A round begins, with the cards of an earlier deal.
    Round(&'a [Spot]),
    /// The cards of some regions are lined up. The bottom row may be empty.
    Sequence { regions: &'a [RegionName], top_row: &'a [Spot], bottom_row: &'a [Spot] },
    /// The cards of some blocks form a marked matrix.
    Matrix {
        blocks: &'a [usize],
        direction: Direction,
        encoding: &'a [Vec<Spot>],
        p: &'a [Spot],
        q: &'a [Spot],
    },
    /// The next deal is stacked on these cards, to point at a number in each block.
    StackOn { beneath: &'a [Spot], number: usize },
    /// Piles are laid out. The next deal fills the slots in which no card was placed.
    Slots(&'a [Vec<Option<Spot>>]),
    /// The next deal is a helping card on each of these piles, which begins a round.
    Arrange { piles: &'a [Vec<Spot>], goal: Goal },
    /// The cards of the piles form these piles instead.
    Regroup(&'a [Vec<Spot>]),
}

/// What a round of piles checks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Goal {
    Region(RegionName),
    /// This row of every band, from 0.
    Rows(usize),
    Givens,
    /// This column of every stack, from 0.
    Columns(usize),
}

impl Goal {
    /// The region in which it checks a cell.
    pub(crate) fn region_of(self, row: usize, column: usize) -> Option<RegionName> {
        match self {
            Self::Region(region) => Some(region),
            Self::Rows(_) => Some(RegionName::Row(row)),
            Self::Givens => None,
            Self::Columns(_) => Some(RegionName::Column(column)),
        }
    }
}
