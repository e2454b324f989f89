//! What is written on a card.

use std::fmt;

use subtle::{Choice, ConditionallySelectable, ConstantTimeEq};
use twodecks_puzzle::RegionName;
use zeroize::DefaultIsZeroes;

/// The front of a card that everyone may see: the base of its set, plus its index.
///
/// Every value is a face, since a cheat can turn over a card that belongs to no set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Face(pub u32);

/// The front of a face-down card. It cannot be printed, compared or used as an index.
#[derive(Clone, Copy, Default)]
pub struct HiddenFace(u32);

/// The cards that belong together, which the paper writes with one letter.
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
    /// In `links`, the cards that name a cell. Cells count from 1 here.
    Name,
    /// In `links`, the cards that point to a cell.
    Pointer,
    /// In `strips`, the nine cards of a suit.
    Suit(usize),
    /// In `strips`, the cards that tell a run's strip from its fillers.
    Tag,
}

// Each set's faces follow its base, and all of them fit in 16 bits.
const ENCODING: u32 = 0x0100;
const NAME: u32 = 0x4000;
const POINTER: u32 = 0x5000;
const SUIT: u32 = 0x6000;
const TAG: u32 = 0x7000;
const HELPING: u32 = 0x8000;
const ROW_MARKING: u32 = 0xfe00;
const COLUMN_MARKING: u32 = 0xff00;
const SET_STRIDE: u32 = 256;
const SUIT_STRIDE: u32 = 16;

impl Set {
    const MAX_HELPING_CARDS: usize = SET_STRIDE as usize - 1;

    /// The card with this index, from 1.
    pub fn card(self, index: usize) -> Face {
        Face(self.base() + index as u32)
    }

    /// The first `count` cards, in order.
    pub fn cards(self, count: usize) -> Vec<Face> {
        (1..=count).map(|index| self.card(index)).collect()
    }

    /// So many helping cards in ascending order, from as few sets as hold them.
    pub fn helping_cards(count: usize) -> Vec<Face> {
        let sets = (0..).flat_map(|set| Self::Helping(set).cards(Self::MAX_HELPING_CARDS));
        sets.take(count).collect()
    }

    fn base(self) -> u32 {
        match self {
            Self::Number => 0,
            Self::Encoding(block) => ENCODING + SET_STRIDE * block as u32,
            Self::Name => NAME,
            Self::Pointer => POINTER,
            Self::Suit(suit) => SUIT + SUIT_STRIDE * suit as u32,
            Self::Tag => TAG,
            Self::Helping(set) => HELPING + SET_STRIDE * set as u32,
            Self::RowMarking => ROW_MARKING,
            Self::ColumnMarking => COLUMN_MARKING,
        }
    }
}

impl Face {
    pub fn set(self) -> Option<Set> {
        let number = |base, stride| ((self.0 - base) / stride) as usize;
        Some(match self.0 {
            ..ENCODING => Set::Number,
            ENCODING..NAME => Set::Encoding(number(ENCODING, SET_STRIDE)),
            NAME..POINTER => Set::Name,
            POINTER..SUIT => Set::Pointer,
            SUIT..TAG => Set::Suit(number(SUIT, SUIT_STRIDE)),
            TAG..HELPING => Set::Tag,
            HELPING..ROW_MARKING => Set::Helping(number(HELPING, SET_STRIDE)),
            ROW_MARKING..COLUMN_MARKING => Set::RowMarking,
            COLUMN_MARKING..=0xffff => Set::ColumnMarking,
            _ => return None,
        })
    }

    pub fn index(self) -> usize {
        (self.0 - self.set().map_or(0, Set::base)) as usize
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
            Some(Set::Name) => write!(f, "the name of cell {index}"),
            Some(Set::Pointer) => write!(f, "the pointer to cell {index}"),
            Some(Set::Suit(suit)) => write!(f, "card {index} of suit {}", suit + 1),
            Some(Set::Tag) => write!(f, "tag {index}"),
            None => write!(f, "a card of no set ({})", self.0),
        }
    }
}

impl HiddenFace {
    pub(crate) fn is(self, face: impl Into<Self>) -> Choice {
        self.0.ct_eq(&face.into().0)
    }

    /// The card of the set `to` that has this one's index in the set `from`.
    pub(crate) fn counterpart(self, from: Set, to: Set) -> Self {
        Self(self.0.wrapping_sub(from.base()).wrapping_add(to.base()))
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
        let sets = [Set::Number, Set::RowMarking, Set::ColumnMarking, Set::Tag]
            .into_iter()
            .chain((0..36).map(Set::Encoding))
            .chain((0..18).map(Set::Helping))
            .map(|set| (set, Set::MAX_HELPING_CARDS))
            .chain((0..256).map(|suit| (Set::Suit(suit), 9)))
            .chain([(Set::Name, 4095), (Set::Pointer, 4095)]);
        for (set, count) in sets {
            for (face, index) in set.cards(count).into_iter().zip(1..) {
                assert_eq!((face.set(), face.index()), (Some(set), index));
                assert!(face.0 < 1 << 16, "a dealt face has 16 bits");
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
