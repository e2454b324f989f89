//! A Sudoku's cards, under the paper's names.

use twodecks_common::{Face, Game, Protocol, Set};
use twodecks_puzzle::{Position, RegionName, Sudoku, geometry::cell_name};

use crate::{
    PlayingCard,
    faces::{Faces, helping_letter, runs},
};

/// With this many blocks, one is called `p`, like the marking cards.
const BLOCKS_THAT_NEED_CAPITALS: usize = 16;

/// The cards of one game.
#[derive(Clone, Copy)]
pub(crate) struct Deck<'a> {
    pub(crate) protocol: Protocol,
    pub(crate) puzzle: &'a Sudoku,
}

impl<'a> Deck<'a> {
    /// Only a Sudoku has one.
    pub(crate) fn of(game: &'a Game) -> Option<Self> {
        Some(Self { protocol: game.protocol(), puzzle: game.puzzle().sudoku()? })
    }

    /// Whether a number is the same card in every block.
    pub(crate) fn has_plain_numbers(self) -> bool {
        matches!(self.protocol, Protocol::Sasaki | Protocol::Gradwohl | Protocol::Fast)
    }

    pub(crate) fn has_a_card_for_each_cell(self) -> bool {
        matches!(self.protocol, Protocol::Piles | Protocol::PilesBasic)
    }

    pub(crate) fn has_piles_for_each_band(self) -> bool {
        self.protocol == Protocol::Piles
    }

    pub(crate) fn letter(self, set: Set) -> String {
        match set {
            Set::Number => String::new(),
            Set::Encoding(block) if self.puzzle.size() < BLOCKS_THAT_NEED_CAPITALS => {
                RegionName::block_letters(block).to_lowercase()
            }
            Set::Encoding(block) => RegionName::block_letters(block),
            Set::Helping(set) => helping_letter(set),
            Set::RowMarking => "p".into(),
            Set::ColumnMarking => "q".into(),
            Set::Name | Set::Pointer | Set::Suit(_) | Set::Tag => "?".into(),
        }
    }

    /// `x1 (A♠)`
    pub(crate) fn name(self, face: Face) -> String {
        let card = self.playing_card(face).map(|card| format!(" ({card})"));
        self.label(face) + &card.unwrap_or_default()
    }

    /// `x1 to x9 and p1 to p3`
    pub(crate) fn names(self, faces: &[Face]) -> String {
        runs(faces, |a, b| a.0 + 1 == b.0, |face| self.name(face))
    }

    /// `A♠ to 9♠ of deck 2`. All cards that help come from the last deck.
    pub(crate) fn looks_with_deck(self, faces: &[Face]) -> String {
        let deck = faces.first().and_then(|&face| self.playing_card(face)).map(|card| card.deck);
        self.looks(faces) + if deck == Some(2) { " of deck 2" } else { "" }
    }

    /// A card that only a cheat at piles has.
    fn is_stray(self, face: Face) -> bool {
        self.has_a_card_for_each_cell()
            && self.cell(face).is_none()
            && !matches!(face.set(), Some(Set::Helping(_)))
    }
}

impl Faces for Deck<'_> {
    fn label(&self, face: Face) -> String {
        let n = self.puzzle.size();
        match (self.cell(face), face.set().filter(|_| !self.is_stray(face))) {
            (Some(cell), _) => cell_name(cell, n),
            (_, Some(set)) => format!("{}{}", self.letter(set), face.index()),
            _ => "?".into(),
        }
    }

    fn playing_card(&self, face: Face) -> Option<PlayingCard> {
        let set = face.set().filter(|_| !self.is_stray(face))?;
        let game = (self.protocol, self.puzzle.size());
        PlayingCard::of(game, set, face.index().checked_sub(1)?, self.cell(face))
    }

    fn cell(&self, face: Face) -> Option<usize> {
        let Set::Encoding(block) = face.set().filter(|_| self.has_a_card_for_each_cell())? else {
            return None;
        };
        self.puzzle.rules().blocks().get(block)?.cells().get(face.index().checked_sub(1)?).copied()
    }

    fn meaning(&self, face: Face) -> String {
        match self.cell(face) {
            Some(cell) => format!("the card of {}", Position::of(cell, self.puzzle.size())),
            None if self.is_stray(face) => "a card of no cell".into(),
            None => face.to_string(),
        }
    }
}
