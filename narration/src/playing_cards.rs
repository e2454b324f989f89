//! Which playing card stands for which card, in the games that standard decks suffice for.

use std::fmt;

use serde::Serialize;
use twodecks_common::{Protocol, Set};

const RANKS: [&str; 13] = ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"];
const SUITS: [&str; 4] = ["spades", "hearts", "diamonds", "clubs"];

/// A card of a standard deck. It is displayed as `10♥` or `red joker`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
pub struct PlayingCard {
    /// Which deck it comes from, from 1.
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

impl PlayingCard {
    /// `index` counts from 0. In `piles` and `piles-basic`, an encoding card has a `cell`.
    pub(super) fn of(
        (protocol, size): (Protocol, usize),
        set: Set,
        index: usize,
        cell: Option<usize>,
    ) -> Option<Self> {
        use Protocol::{MethodA, MethodABasic, MethodB, MethodBBasic, Piles, PilesBasic};
        let row_and_column = cell.map(|cell| (cell / size, cell % size));
        match (protocol, size) {
            (MethodB | MethodBBasic, 9) | (PilesBasic, 7..=9) => by_blocks(set, index),
            (MethodB | MethodBBasic | MethodA | MethodABasic, 4) => by_numbers(set, index),
            (Piles, 9) => by_rows(set, index, row_and_column),
            (Piles | PilesBasic, 5 | 6) => by_rows_of_one_deck(set, index, row_and_column),
            (Piles | PilesBasic, 4) => court_cards(set, index),
            _ => None,
        }
    }

    /// Counts through the 52 cards of a deck, suit by suit.
    pub(super) fn nth(deck: u8, index: usize) -> Option<Self> {
        Some(Self { deck, rank: RANKS[index % 13], suit: SUITS.get(index / 13)? })
    }

    /// Its name where a deck's two jokers count as one face.
    pub fn look(self) -> String {
        if self.rank == "joker" { self.rank.into() } else { self.to_string() }
    }

    /// Whether it is the next card of the same suit and deck.
    pub(super) fn follows(self, other: Self) -> bool {
        (self.deck, self.suit) == (other.deck, other.suit)
            && RANKS.windows(2).any(|ranks| ranks == [other.rank, self.rank])
    }
}

/// A sixth of a deck.
#[derive(Clone, Copy)]
enum NineCards {
    /// Ace to 9 of a suit.
    Low(&'static str),
    /// 10 to king of two suits, then the joker of a colour.
    High([&'static str; 3]),
}

use NineCards::{High, Low};

impl NineCards {
    fn card(self, deck: u8, index: usize) -> Option<PlayingCard> {
        let (rank, suit) = match (self, index) {
            (_, 9..) => return None,
            (Low(suit), _) => (RANKS[index], suit),
            (High([.., colour]), 8) => ("joker", colour),
            (High(suits), _) => (RANKS[9 + index % 4], suits[index / 4]),
        };
        Some(PlayingCard { deck, rank, suit })
    }
}

/// The blocks that are verified together come from one deck, and so do `x`, `y`, `p` and `q`. No
/// band or stack has a face twice, even if all four jokers look alike.
fn by_blocks(set: Set, index: usize) -> Option<PlayingCard> {
    const BLACK: NineCards = High(["spades", "clubs", "black"]);
    const RED: NineCards = High(["hearts", "diamonds", "red"]);
    const BLOCKS: [[NineCards; 3]; 3] = [
        [Low("spades"), Low("hearts"), BLACK],
        [Low("clubs"), RED, Low("diamonds")],
        [BLACK, Low("diamonds"), Low("clubs")],
    ];
    match (set, index) {
        (Set::Encoding(block @ ..6), _) => BLOCKS[block / 3][block % 3].card(1, index),
        (Set::Encoding(block @ 6..9), _) => BLOCKS[2][block % 3].card(2, index),
        (Set::Helping(set @ ..2), _) => Low(SUITS[set]).card(2, index),
        (Set::RowMarking, ..3) => RED.card(2, index),
        (Set::ColumnMarking, ..6) => RED.card(2, 3 + index),
        _ => None,
    }
}

/// Two cells share a face only if they lie in different bands, in one stack and in the same row of
/// their bands. Any other pair would be unsound, and that includes a deck's two jokers.
fn by_rows(set: Set, index: usize, cell: Option<(usize, usize)>) -> Option<PlayingCard> {
    const ROWS: [NineCards; 6] = [
        Low("spades"),
        Low("hearts"),
        High(["spades", "hearts", "black"]),
        Low("diamonds"),
        Low("clubs"),
        High(["diamonds", "clubs", "red"]),
    ];
    match (set, cell) {
        (_, Some((row, column))) => ROWS[row % 6].card(1 + row as u8 / 6, column),
        (Set::Helping(set @ ..3), _) => ROWS[3 + set].card(2, index),
        _ => None,
    }
}

/// Every cell has a face of its own. A 6×6 game of `piles` takes the whole deck.
fn by_rows_of_one_deck(
    set: Set,
    index: usize,
    cell: Option<(usize, usize)>,
) -> Option<PlayingCard> {
    const LEFT_OVER: [(&str, &str); 6] = [
        ("K", "spades"),
        ("Q", "hearts"),
        ("K", "hearts"),
        ("K", "diamonds"),
        ("K", "clubs"),
        ("joker", "red"),
    ];
    let (rank, suit) = match (set, index, cell) {
        (_, _, Some((5, 5))) => ("joker", "black"),
        (_, _, Some((row, column))) => (RANKS[row / 4 * 6 + column], SUITS[row % 4]),
        (Set::Helping(set @ ..2), ..6, _) => (RANKS[6 + index], SUITS[2 + set]),
        (Set::Helping(2), ..6, _) => LEFT_OVER[index],
        _ => return None,
    };
    Some(PlayingCard { deck: 1, rank, suit })
}

/// Each block is 10 to king of a suit, so that no cell's card can be taken for its number.
fn court_cards(set: Set, index: usize) -> Option<PlayingCard> {
    let (lowest_rank, suit) = match (set, index) {
        (Set::Encoding(block @ ..4), ..4) => (9, SUITS[block]),
        (Set::Helping(set @ ..2), ..4) => (0, SUITS[set]),
        _ => return None,
    };
    Some(PlayingCard { deck: 1, rank: RANKS[lowest_rank + index], suit })
}

/// Each block is ace to 4 of a suit, so a card shows its own number.
fn by_numbers(set: Set, index: usize) -> Option<PlayingCard> {
    let (lowest_rank, suit) = match (set, index) {
        (Set::Encoding(block @ ..4), ..4) => (0, ["spades", "hearts", "clubs", "diamonds"][block]),
        (Set::Helping(set @ ..2), ..4) => (4, SUITS[set]),
        (Set::RowMarking, ..2) => (10, "clubs"),
        (Set::ColumnMarking, ..4) => (9, "diamonds"),
        _ => return None,
    };
    Some(PlayingCard { deck: 1, rank: RANKS[lowest_rank + index], suit })
}
