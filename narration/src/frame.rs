//! One picture of the table.

use std::collections::HashMap;

use serde::Serialize;
use twodecks_common::{Violation, table::Spot};

use crate::{
    Action, Front, Place,
    deck::Deck,
    event::{Context, Event},
    layout::Layout,
    sentences::sentence,
    watched::View,
};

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
#[derive(Clone, Copy)]
pub struct Snapshot<'a> {
    pub index: usize,
    pub(super) event: &'a Event,
    pub(super) context: &'a Context,
    pub(super) marks: &'a Marks<'a>,
    pub(super) layout: &'a Layout,
    pub(super) view: &'a dyn View,
    pub(super) deck: Deck<'a>,
}

/// The cards that stand out in one step.
#[derive(Default)]
pub(super) struct Marks<'a> {
    pub(super) piles: &'a [Vec<Spot>],
    pub(super) singled_out: &'a [Spot],
    pub(super) offending: &'a [Spot],
    pub(super) violation: Option<&'a Violation>,
}

impl Snapshot<'_> {
    pub fn phase(&self) -> String {
        self.context.phase(self.event)
    }

    pub fn is_rejected(&self) -> bool {
        self.marks.violation.is_some()
    }

    pub fn frame(&self) -> Frame {
        let tally = self.view.tally();
        Frame {
            index: self.index,
            action: self.event.action(),
            phase: self.phase(),
            sentence: match self.marks.violation {
                Some(violation) => format!("The verifier stops here, because {violation}."),
                None => sentence(self.event, self.context, self.deck),
            },
            rejected: self.is_rejected(),
            moves: tally.moves,
            shuffles: tally.shuffles,
            cards_used: tally.cards,
            cards_turned: tally.cards_turned,
            cards: self.cards(),
        }
    }

    fn cards(&self) -> Vec<Card> {
        let piles = by_spot(self.marks.piles.iter().map(Vec::as_slice));
        let singled_out = by_spot([self.marks.singled_out]);
        let offending = by_spot([self.marks.offending]);
        let cards = self.layout.in_view().map(|(spot, place, card)| {
            let commitment = self.view.commitment(spot);
            Card {
                id: card.id,
                place,
                front: card.opening.map(|(face, _)| self.deck.front(face)),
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
