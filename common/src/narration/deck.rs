//! What is printed on a card: the paper's name for it, and the playing card that stands for it.

use std::fmt;

use serde::Serialize;

use super::words::list;
use crate::{Face, Game, Protocol, RegionName, card::Set};

/// With this many blocks, one is called `p`, like the marking cards.
const BLOCKS_THAT_NEED_CAPITALS: usize = 16;

const RANKS: [&str; 13] = ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"];

/// The front of a card.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Front {
    /// The number that a commitment hides, as in [`Face`].
    pub value: u32,
    /// The paper's name for it, such as `a1`, `x9` or `5`.
    pub label: String,
    /// What it means, such as `the 1 of block A`.
    pub meaning: String,
    /// The playing card that stands for it, in a game that standard decks suffice for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub playing_card: Option<PlayingCard>,
}

/// A card of a standard deck. It is displayed as `10♥` or `red joker`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[non_exhaustive]
pub struct PlayingCard {
    /// Which deck it comes from: 1 or 2.
    pub deck: u8,
    /// `A`, `2` to `10`, `J`, `Q`, `K` or `joker`.
    pub rank: &'static str,
    /// `spades`, `hearts`, `clubs` or `diamonds`; for a joker, `black` or `red`.
    pub suit: &'static str,
}

impl fmt::Display for PlayingCard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.suit {
            "spades" => write!(f, "{}♠", self.rank),
            "hearts" => write!(f, "{}♥", self.rank),
            "clubs" => write!(f, "{}♣", self.rank),
            "diamonds" => write!(f, "{}♦", self.rank),
            colour => write!(f, "{colour} {}", self.rank),
        }
    }
}

/// The cards of one game.
#[derive(Clone, Copy)]
pub(super) struct Deck {
    protocol: Protocol,
    size: usize,
}

impl Deck {
    pub(super) fn of(game: &Game) -> Self {
        Self { protocol: game.protocol(), size: game.puzzle().size() }
    }

    /// Whether a number is the same card in every block.
    pub(super) fn has_plain_numbers(self) -> bool {
        matches!(self.protocol, Protocol::Sasaki | Protocol::Gradwohl | Protocol::Fast)
    }

    pub(super) fn front(self, face: Face) -> Front {
        let (label, meaning) = (self.label(face), face.to_string());
        Front { value: face.0, label, meaning, playing_card: self.playing_card(face) }
    }

    pub(super) fn letter(self, set: Set) -> String {
        match set {
            Set::Number => String::new(),
            Set::Encoding(block) if self.size < BLOCKS_THAT_NEED_CAPITALS => {
                RegionName::block_letters(block).to_lowercase()
            }
            Set::Encoding(block) => RegionName::block_letters(block),
            Set::Helping(set) => format!("{}{}", ["x", "y", "z"][set % 3], "′".repeat(set / 3)),
            Set::RowMarking => "p".into(),
            Set::ColumnMarking => "q".into(),
        }
    }

    pub(super) fn label(self, face: Face) -> String {
        face.set().map_or("?".into(), |set| format!("{}{}", self.letter(set), face.index()))
    }

    /// `x1 (A♠)`
    pub(super) fn name(self, face: Face) -> String {
        let card = self.playing_card(face).map(|card| format!(" ({card})"));
        self.label(face) + &card.unwrap_or_default()
    }

    /// `x1 to x9 and p1 to p3`
    pub(super) fn names(self, faces: &[Face]) -> String {
        list(faces.chunk_by(|a, b| a.0 + 1 == b.0).flat_map(|run| match run {
            [first, _, .., last] => vec![format!("{} to {}", self.name(*first), self.name(*last))],
            _ => run.iter().map(|&face| self.name(face)).collect(),
        }))
    }

    pub(super) fn playing_card(self, face: Face) -> Option<PlayingCard> {
        use Protocol::{MethodA, MethodABasic, MethodB, MethodBBasic};
        let (set, index) = (face.set()?, face.index().checked_sub(1)?);
        match (self.protocol, self.size) {
            (MethodB | MethodBBasic, 9) => of_two_decks(set, index),
            (MethodB | MethodBBasic | MethodA | MethodABasic, 4) => of_one_deck(set, index),
            _ => None,
        }
    }
}

/// A sixth of a deck.
#[derive(Clone, Copy)]
enum NineCards {
    /// Ace to 9 of a suit.
    Low(&'static str),
    /// 10 to king of both suits of a colour, then its joker.
    High([&'static str; 3]),
}

/// The blocks that are verified together come from one deck, and so do `x`, `y`, `p` and `q`. No
/// band or stack has a face twice, even if all four jokers look alike.
fn of_two_decks(set: Set, index: usize) -> Option<PlayingCard> {
    use NineCards::{High, Low};
    const BLACK: NineCards = High(["spades", "clubs", "black"]);
    const RED: NineCards = High(["hearts", "diamonds", "red"]);
    const BLOCKS: [[NineCards; 3]; 3] = [
        [Low("spades"), Low("hearts"), BLACK],
        [Low("clubs"), RED, Low("diamonds")],
        [BLACK, Low("diamonds"), Low("clubs")],
    ];
    let (deck, nine, index) = match (set, index) {
        (Set::Encoding(block @ ..6), ..9) => (1, BLOCKS[block / 3][block % 3], index),
        (Set::Encoding(block @ 6..9), ..9) => (2, BLOCKS[2][block % 3], index),
        (Set::Helping(0), ..9) => (2, Low("spades"), index),
        (Set::Helping(1), ..9) => (2, Low("hearts"), index),
        (Set::RowMarking, ..3) => (2, RED, index),
        (Set::ColumnMarking, ..6) => (2, RED, 3 + index),
        _ => return None,
    };
    let (rank, suit) = match nine {
        Low(suit) => (RANKS[index], suit),
        High([.., colour]) if index == 8 => ("joker", colour),
        High(suits) => (RANKS[9 + index % 4], suits[index / 4]),
    };
    Some(PlayingCard { deck, rank, suit })
}

/// Each block is ace to 4 of a suit, so a card shows its own number.
fn of_one_deck(set: Set, index: usize) -> Option<PlayingCard> {
    const SUITS: [&str; 4] = ["spades", "hearts", "clubs", "diamonds"];
    let (lowest_rank, suit) = match (set, index) {
        (Set::Encoding(block @ ..4), ..4) => (0, SUITS[block]),
        (Set::Helping(set @ ..2), ..4) => (4, SUITS[set]),
        (Set::RowMarking, ..2) => (10, "clubs"),
        (Set::ColumnMarking, ..4) => (9, "diamonds"),
        _ => return None,
    };
    Some(PlayingCard { deck: 1, rank: RANKS[lowest_rank + index], suit })
}
