//! What is written on a card.

use std::fmt;

use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
use twodecks_puzzle::RegionName;
use zeroize::DefaultIsZeroes;

/// The front of a card that everyone may see: 256 times the code of its set, plus its index.
///
/// Every value is a face, since a cheat can turn over a card that belongs to no set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Face(pub u32);

/// The front of a face-down card. It cannot be printed, compared or used as an index.
#[derive(Clone, Copy, Default)]
pub struct HiddenFace(u32);

/// The cards that the paper writes with one letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Set {
    /// The plain numbers of Sasaki et al., of which there are many copies.
    Number,
    /// The encoding cards of a block: `a`, `b`, `c`, … In `piles` they stand for its cells.
    Encoding(usize),
    /// The helping cards: `x`, `y`, `z`, …
    Helping(usize),
    /// The marking cards `p`, of Column 0.
    RowMarking,
    /// The marking cards `q`, of Row 0.
    ColumnMarking,
}

const SET_STRIDE: u32 = 256;
const FIRST_ENCODING: u32 = 1;
const FIRST_HELPING: u32 = 128;
const ROW_MARKING: u32 = 254;
const COLUMN_MARKING: u32 = 255;

impl Set {
    /// The card with this index, from 1.
    pub fn card(self, index: usize) -> Face {
        let code = match self {
            Self::Number => 0,
            Self::Encoding(block) => FIRST_ENCODING + block as u32,
            Self::Helping(set) => FIRST_HELPING + set as u32,
            Self::RowMarking => ROW_MARKING,
            Self::ColumnMarking => COLUMN_MARKING,
        };
        Face(SET_STRIDE * code + index as u32)
    }

    /// The first `count` cards, in order.
    pub fn cards(self, count: usize) -> Vec<Face> {
        (1..=count).map(|index| self.card(index)).collect()
    }
}

impl Face {
    pub fn set(self) -> Option<Set> {
        match self.0 / SET_STRIDE {
            0 => Some(Set::Number),
            code @ FIRST_ENCODING..FIRST_HELPING => {
                Some(Set::Encoding((code - FIRST_ENCODING) as usize))
            }
            code @ FIRST_HELPING..ROW_MARKING => {
                Some(Set::Helping((code - FIRST_HELPING) as usize))
            }
            ROW_MARKING => Some(Set::RowMarking),
            COLUMN_MARKING => Some(Set::ColumnMarking),
            _ => None,
        }
    }

    pub fn index(self) -> usize {
        (self.0 % SET_STRIDE) as usize
    }
}

impl fmt::Display for Face {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let index = self.index();
        match self.set() {
            Some(Set::Number) => write!(f, "the number {index}"),
            Some(Set::Encoding(block)) => write!(f, "the {index} of {}", RegionName::Block(block)),
            Some(Set::Helping(set)) => match ["x", "y", "z"].get(set) {
                Some(letter) => write!(f, "helping card {letter}{index}"),
                None => write!(f, "card {index} of helping set {}", set + 1),
            },
            Some(Set::RowMarking) => write!(f, "marking card p{index}"),
            Some(Set::ColumnMarking) => write!(f, "marking card q{index}"),
            None => write!(f, "a card of no set ({})", self.0),
        }
    }
}

impl HiddenFace {
    pub(crate) fn is(self, face: impl Into<Self>) -> Choice {
        self.0.ct_eq(&face.into().0)
    }

    /// Gives the secret up: for a commitment's constant-time multiplication, or for a reveal.
    pub(crate) fn expose(self) -> Face {
        Face(self.0)
    }
}

impl From<Face> for HiddenFace {
    fn from(face: Face) -> Self {
        Self(face.0)
    }
}

impl ConditionallySelectable for HiddenFace {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self(u32::conditional_select(&a.0, &b.0, choice))
    }
}

impl DefaultIsZeroes for HiddenFace {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_card_has_its_own_identity() {
        let sets = [Set::Number, Set::RowMarking, Set::ColumnMarking]
            .into_iter()
            .chain((0..36).map(Set::Encoding))
            .chain((0..18).map(Set::Helping));
        for set in sets {
            for index in 1..=36 {
                let face = set.card(index);
                assert_eq!((face.set(), face.index()), (Some(set), index));
            }
        }
    }

    #[test]
    fn faces_are_named_as_in_the_paper() {
        assert_eq!(Set::Encoding(1).card(3).to_string(), "the 3 of block B");
        assert_eq!(Set::Helping(1).card(1).to_string(), "helping card y1");
        assert_eq!(Face(u32::MAX).to_string(), "a card of no set (4294967295)");
    }
}
