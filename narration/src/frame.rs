//! One picture of the table.

use std::collections::HashMap;

use serde::Serialize;
use twodecks_common::{Violation, table::Spot};

use crate::{Front, Place, faces::Faces, layout::Layout, watched::View};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Action {
    /// Cards are placed, moved or removed in full view. This is no move, and sends nothing.
    Arrange,
    Deal,
    Shuffle,
    Reveal,
    Match,
}

/// The table after one step: a move, or some handling in full view between two moves.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Frame {
    /// Its place among the frames of the play, from 0.
    pub index: usize,
    pub action: Action,
    /// The title of this part of the play.
    pub phase: String,
    /// What happened, what the verifier now knows, and why that gives nothing away.
    pub sentence: String,
    /// Whether the verifier rejected this move, which ends the play.
    pub rejected: bool,
    /// The moves so far, this one included.
    pub moves: u32,
    pub shuffles: usize,
    /// The most cards that have lain on the table at once.
    pub cards_used: usize,
    pub cards_turned: usize,
    pub cards: Vec<Card>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub labels: Vec<Label>,
}

/// Words that tie some cards beside a board to its cells.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Label {
    /// Without any, only the cells are marked.
    pub text: String,
    pub row: usize,
    /// Without one, it names the whole row.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
    /// In a line, or just one.
    pub cells: Vec<usize>,
    /// Labels with the same number belong together.
    pub colour: usize,
}

/// A card as the verifier knows it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Card {
    /// Follows a card that moves in full view. Through a shuffle it stays with the place.
    pub id: usize,
    #[serde(flatten)]
    pub place: Place,
    /// Its front, if it is face-up.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub front: Option<Front>,
    /// Its commitment, in hexadecimal. The simulator's cards have none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub commitment: Option<String>,
    /// If it is face-up, the blinding that was given with its face, in hexadecimal.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub blinding: Option<String>,
    /// In a shuffle, the pile that it now lies in.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pile: Option<usize>,
    /// Whether it is one of the cards that the step is about.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub singled_out: bool,
    /// Whether it is one of the cards that the move was rejected for.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub offending: bool,
}

/// A step that has just been taken. Its [`Frame`] costs time for every card, so is made on request.
pub struct Snapshot<'a, S: ?Sized = dyn Caption + 'a> {
    pub index: usize,
    pub(super) action: Action,
    pub(super) story: &'a S,
    pub(super) marks: &'a Marks<'a>,
    pub(super) layout: &'a Layout,
    pub(super) view: &'a dyn View,
}

/// What a story says of its last step.
pub trait Caption {
    fn phase(&self) -> String;

    fn sentence(&self) -> String;

    fn faces(&self) -> &dyn Faces;

    fn labels(&self) -> Vec<Label> {
        Vec::new()
    }
}

/// The cards that stand out in one step.
#[derive(Default)]
pub(super) struct Marks<'a> {
    pub(super) piles: &'a [Vec<Spot>],
    pub(super) singled_out: Vec<Spot>,
    pub(super) offending: Vec<Spot>,
    pub(super) violation: Option<&'a Violation>,
}

impl<'a, S: Caption> Snapshot<'a, S> {
    /// For an observer that takes any story.
    pub(super) fn erased(self) -> Snapshot<'a> {
        let Self { index, action, story, marks, layout, view } = self;
        Snapshot { index, action, story, marks, layout, view }
    }
}

impl<S: Caption + ?Sized> Snapshot<'_, S> {
    pub fn phase(&self) -> String {
        self.story.phase()
    }

    pub fn is_rejected(&self) -> bool {
        self.marks.violation.is_some()
    }

    pub fn frame(&self) -> Frame {
        let tally = self.view.tally();
        Frame {
            index: self.index,
            action: self.action,
            phase: self.phase(),
            sentence: match self.marks.violation {
                Some(violation) => format!("The verifier stops here, because {violation}."),
                None => self.story.sentence(),
            },
            rejected: self.is_rejected(),
            moves: tally.moves,
            shuffles: tally.shuffles,
            cards_used: tally.cards,
            cards_turned: tally.cards_turned,
            cards: self.cards(),
            labels: self.story.labels(),
        }
    }

    fn cards(&self) -> Vec<Card> {
        let piles = by_spot(self.marks.piles.iter().map(Vec::as_slice));
        let singled_out = by_spot([&self.marks.singled_out[..]]);
        let offending = by_spot([&self.marks.offending[..]]);
        let cards = self.layout.in_view().map(|(spot, place, card)| {
            let commitment = self.view.commitment(spot);
            Card {
                id: card.id,
                place,
                front: card.opening.map(|(face, _)| self.story.faces().front(face)),
                commitment: commitment.map(hex::encode),
                blinding: commitment.and(card.opening).and_then(|(_, r)| r).map(hex::encode),
                pile: piles.get(&spot.number()).copied(),
                singled_out: singled_out.contains_key(&spot.number()),
                offending: offending.contains_key(&spot.number()),
            }
        });
        cards.collect()
    }
}

/// For the number of each spot, which of the groups it is in.
fn by_spot<'a>(groups: impl IntoIterator<Item = &'a [Spot]>) -> HashMap<usize, usize> {
    let members =
        |(group, spots): (usize, &'a [Spot])| spots.iter().map(move |s| (s.number(), group));
    groups.into_iter().enumerate().flat_map(members).collect()
}
