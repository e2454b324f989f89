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
    Sequence {
        regions: &'a [RegionName],
        top_row: &'a [Spot],
        bottom_row: &'a [Spot],
    },
    /// The cards of some blocks form a marked matrix.
    Matrix {
        blocks: &'a [usize],
        direction: Direction,
        encoding: &'a [Vec<Spot>],
        p: &'a [Spot],
        q: &'a [Spot],
    },
    /// The next deal is stacked on these cards, to point at a number in each block.
    StackOn {
        beneath: &'a [Spot],
        number: usize,
    },
    /// Piles are laid out. The next deal fills the slots in which no card was placed.
    Slots(&'a [Vec<Option<Spot>>]),
    /// The next deal is a helping card on each of these piles, which begins a round.
    Arrange {
        piles: &'a [Vec<Spot>],
        goal: Goal,
    },
    /// The cards of the piles form these piles instead.
    Regroup(&'a [Vec<Spot>]),
    Strips(StripsHint<'a>),
    Links(LinksHint<'a>),
}

#[derive(Clone, Copy)]
pub enum StripsHint<'a> {
    /// The next deal begins this run's strip, in the first of these suits. Its fillers take the others.
    Make { run: &'a Run, suits: &'a [usize] },
    /// The cards of that strip and its fillers lie in this order instead.
    Relaid(&'a [Vec<Spot>]),
    /// The next deal is a helping card on each column, to check this run.
    Check(&'a Run),
}

/// Some cells of a Kakuro, which hold different digits.
#[derive(Clone, Debug)]
pub struct Run {
    pub cells: Vec<usize>,
    pub direction: Direction,
    pub sum: Option<u32>,
    /// Each set of as many digits that has the sum, in ascending order. There is none without a sum.
    pub sets: Vec<Vec<usize>>,
}

#[derive(Clone, Copy)]
pub enum LinksHint<'a> {
    /// The next deal is a helping card on each pile beside this diagonal. Passes count from 0.
    Check { pass: usize, diagonal: &'a Diagonal, piles: &'a [Vec<Spot>] },
    /// The next shuffle ends this pass, and leads every pile back to its cell.
    Return { pass: usize },
    /// The next deal is a helping card on each of these piles, to join so many twos.
    Join { twos: usize, piles: &'a [Vec<Spot>] },
    /// The cards form these piles instead.
    Joined { piles: &'a [Vec<Spot>], aside: &'a [Vec<Spot>] },
    /// The next shuffle is of the piles that were put aside.
    CheckJoins,
    /// The next shuffle is of the piles that are left, one for each path.
    CheckEnds,
}

/// A diagonal of a Numberlink. Both lists of cells ascend.
#[derive(Clone, Debug)]
pub struct Diagonal {
    /// Its cells but the starts. Some pile must point to each.
    pub cells: Vec<usize>,
    /// The cells of the two diagonals beside it, but the ends. Each has a pile.
    pub beside: Vec<usize>,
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
