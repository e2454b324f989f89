//! What is printed on a card: a short name, and the playing card that stands for it.

use serde::Serialize;
use twodecks_common::Face;
use twodecks_puzzle::list;

use crate::PlayingCard;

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
pub trait Faces {
    fn label(&self, face: Face) -> String;

    fn meaning(&self, face: Face) -> String;

    fn playing_card(&self, face: Face) -> Option<PlayingCard>;

    fn cell(&self, face: Face) -> Option<usize>;

    fn front(&self, face: Face) -> Front {
        Front {
            value: face.0,
            label: self.label(face),
            meaning: self.meaning(face),
            playing_card: self.playing_card(face),
            cell: self.cell(face),
        }
    }

    /// What the players see: `A♠`, or `x1` on a card that they have labelled.
    fn look(&self, face: Face) -> String {
        self.playing_card(face).map_or_else(|| self.label(face), PlayingCard::look)
    }

    /// `10♠ to K♠, 10♣ to K♣ and joker`
    fn looks(&self, faces: &[Face]) -> String {
        let is_next = |a: &Face, b: &Face| match (self.playing_card(*a), self.playing_card(*b)) {
            (Some(a), Some(b)) => b.follows(a),
            _ => a.0 + 1 == b.0,
        };
        runs(faces, is_next, |face| self.look(face))
    }
}

/// `x`, `y`, `z`, `x′` and so on.
pub(crate) fn helping_letter(set: usize) -> String {
    format!("{}{}", ["x", "y", "z"][set % 3], "′".repeat(set / 3))
}

/// A list in which three or more cards in a row are named by their ends.
pub(crate) fn runs(
    faces: &[Face],
    is_next: impl FnMut(&Face, &Face) -> bool,
    name: impl Fn(Face) -> String,
) -> String {
    list(faces.chunk_by(is_next).flat_map(|run| match run {
        [first, _, .., last] => vec![format!("{} to {}", name(*first), name(*last))],
        _ => run.iter().map(|&face| name(face)).collect(),
    }))
}
