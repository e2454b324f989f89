//! What is printed on a card: the paper's name for it, and the playing card that stands for it.

use serde::Serialize;
use twodecks_common::{Face, Game, Protocol, Set};
use twodecks_puzzle::{Position, RegionName, Sudoku, geometry::cell_name, list};

use crate::PlayingCard;

/// With this many blocks, one is called `p`, like the marking cards.
const BLOCKS_THAT_NEED_CAPITALS: usize = 16;

/// The front of a card.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Front {
    /// The number that a commitment hides, as in [`Face`].
    pub value: u32,
    /// The paper's name for it, such as `a1`, `x9` or `5`, or its cell's, such as `r1c3`.
    pub label: String,
    /// What it means, such as `the 1 of block A`.
    pub meaning: String,
    /// The playing card that stands for it, in a game that standard decks suffice for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub playing_card: Option<PlayingCard>,
    /// The cell that it stands for, counted row by row from 0, in a game with a card for each cell.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cell: Option<usize>,
}

/// The cards of one game.
#[derive(Clone, Copy)]
pub(super) struct Deck<'a> {
    pub(super) protocol: Protocol,
    pub(super) puzzle: &'a Sudoku,
}

impl<'a> Deck<'a> {
    /// Only a Sudoku has one.
    pub(super) fn of(game: &'a Game) -> Option<Self> {
        Some(Self { protocol: game.protocol(), puzzle: game.puzzle().sudoku()? })
    }

    /// Whether a number is the same card in every block.
    pub(super) fn has_plain_numbers(self) -> bool {
        matches!(self.protocol, Protocol::Sasaki | Protocol::Gradwohl | Protocol::Fast)
    }

    pub(super) fn has_a_card_for_each_cell(self) -> bool {
        matches!(self.protocol, Protocol::Piles | Protocol::PilesBasic)
    }

    pub(super) fn has_piles_for_each_band(self) -> bool {
        self.protocol == Protocol::Piles
    }

    pub(super) fn front(self, face: Face) -> Front {
        let (cell, n) = (self.cell(face), self.puzzle.size());
        let meaning = match cell {
            Some(cell) => format!("the card of {}", Position::of(cell, n)),
            None if self.is_stray(face) => "a card of no cell".into(),
            None => face.to_string(),
        };
        let (label, playing_card) = (self.label(face), self.playing_card(face));
        Front { value: face.0, label, meaning, playing_card, cell }
    }

    pub(super) fn letter(self, set: Set) -> String {
        match set {
            Set::Number => String::new(),
            Set::Encoding(block) if self.puzzle.size() < BLOCKS_THAT_NEED_CAPITALS => {
                RegionName::block_letters(block).to_lowercase()
            }
            Set::Encoding(block) => RegionName::block_letters(block),
            Set::Helping(set) => format!("{}{}", ["x", "y", "z"][set % 3], "′".repeat(set / 3)),
            Set::RowMarking => "p".into(),
            Set::ColumnMarking => "q".into(),
        }
    }

    pub(super) fn label(self, face: Face) -> String {
        let n = self.puzzle.size();
        match (self.cell(face), face.set().filter(|_| !self.is_stray(face))) {
            (Some(cell), _) => cell_name(cell, n),
            (_, Some(set)) => format!("{}{}", self.letter(set), face.index()),
            _ => "?".into(),
        }
    }

    /// `x1 (A♠)`
    pub(super) fn name(self, face: Face) -> String {
        let card = self.playing_card(face).map(|card| format!(" ({card})"));
        self.label(face) + &card.unwrap_or_default()
    }

    /// `x1 to x9 and p1 to p3`
    pub(super) fn names(self, faces: &[Face]) -> String {
        runs(faces, |a, b| a.0 + 1 == b.0, |face| self.name(face))
    }

    /// What the players see: `A♠`, or `x1` on a card that they have labelled.
    pub(super) fn look(self, face: Face) -> String {
        self.playing_card(face).map_or_else(|| self.label(face), PlayingCard::look)
    }

    /// `10♠ to K♠, 10♣ to K♣ and joker`
    pub(super) fn looks(self, faces: &[Face]) -> String {
        let is_next = |a: &Face, b: &Face| match (self.playing_card(*a), self.playing_card(*b)) {
            (Some(a), Some(b)) => b.follows(a),
            _ => a.0 + 1 == b.0,
        };
        runs(faces, is_next, |face| self.look(face))
    }

    /// `A♠ to 9♠ of deck 2`. All cards that help come from the last deck.
    pub(super) fn looks_with_deck(self, faces: &[Face]) -> String {
        let deck = faces.first().and_then(|&face| self.playing_card(face)).map(|card| card.deck);
        self.looks(faces) + if deck == Some(2) { " of deck 2" } else { "" }
    }

    pub(super) fn playing_card(self, face: Face) -> Option<PlayingCard> {
        let set = face.set().filter(|_| !self.is_stray(face))?;
        let game = (self.protocol, self.puzzle.size());
        PlayingCard::of(game, set, face.index().checked_sub(1)?, self.cell(face))
    }

    fn cell(self, face: Face) -> Option<usize> {
        let Set::Encoding(block) = face.set().filter(|_| self.has_a_card_for_each_cell())? else {
            return None;
        };
        self.puzzle.rules().blocks().get(block)?.cells().get(face.index().checked_sub(1)?).copied()
    }

    /// A card that only a cheat at piles has.
    fn is_stray(self, face: Face) -> bool {
        self.has_a_card_for_each_cell()
            && self.cell(face).is_none()
            && !matches!(face.set(), Some(Set::Helping(_)))
    }
}

/// A list in which three or more cards in a row are named by their ends.
fn runs(
    faces: &[Face],
    is_next: impl FnMut(&Face, &Face) -> bool,
    name: impl Fn(Face) -> String,
) -> String {
    list(faces.chunk_by(is_next).flat_map(|run| match run {
        [first, _, .., last] => vec![format!("{} to {}", name(*first), name(*last))],
        _ => run.iter().map(|&face| name(face)).collect(),
    }))
}
