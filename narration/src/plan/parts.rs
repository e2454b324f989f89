//! What a plan consists of.

use serde::Serialize;
use twodecks_common::Face;
use twodecks_puzzle::counted;

use crate::{Action, Frame, Front, Snapshot, faces::Faces, frame::Caption};

const CARDS_PER_DECK: usize = 54;

/// What two people need, and what they do, to play a game with real cards.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Plan {
    /// The most cards on the table at once.
    pub cards: usize,
    /// The standard decks that its playing cards come from. If it names none, the fewest that have so
    /// many cards, and so many copies of one.
    pub decks: usize,
    pub shuffles: usize,
    /// The most envelopes that one shuffle takes. Single cards need none.
    pub envelopes: usize,
    /// Each is of one deck.
    pub sets: Vec<Vec<Supply>>,
    pub phases: Vec<Phase>,
    /// The same steps, with each that is repeated written once.
    #[serde(skip)]
    pub sections: Vec<Section>,
}

/// One kind of card that a game needs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Supply {
    #[serde(flatten)]
    pub front: Front,
    pub copies: usize,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Phase {
    pub title: String,
    pub shuffles: usize,
    pub steps: Vec<String>,
}

/// Some steps that are written once, and a table with the rounds in which they are done.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Section {
    pub title: String,
    /// What to do. Steps are numbered on from the last section's, and may refer to earlier ones.
    /// A word between `⟨` and `⟩` stands for an entry of the table.
    pub steps: Vec<String>,
    /// A line of headings and then the rounds, or nothing. A line that starts with an empty entry
    /// belongs to the round above it.
    pub table: Vec<Vec<String>>,
    /// The cards in their envelopes, for each kind of shuffle that no earlier section has.
    pub pictures: Vec<Frame>,
}

impl Plan {
    /// Adds what two people do for one step of the play.
    pub(super) fn note(&mut self, snapshot: &Snapshot<'_, impl Caption>, steps: Vec<String>) {
        let title = snapshot.phase();
        if self.phases.last().is_none_or(|phase| phase.title != title) {
            self.phases.push(Phase { title, shuffles: 0, steps: Vec::new() });
        }
        if let Some(phase) = self.phases.last_mut() {
            phase.steps.extend(steps);
            phase.shuffles += usize::from(snapshot.action == Action::Shuffle);
        }
        let tally = snapshot.view.tally();
        (self.cards, self.shuffles) = (tally.cards, tally.shuffles);
        let envelopes = snapshot.marks.piles.iter().filter(|pile| pile.len() > 1).count();
        self.envelopes = self.envelopes.max(envelopes);
    }

    /// Adds the cards that the whole play takes, each with its copies.
    pub(super) fn supply(&mut self, copies: &[(Face, usize)], faces: &dyn Faces) {
        let supply = |&(face, copies): &(Face, usize)| Supply { front: faces.front(face), copies };
        let group = |face: Face| (face.set(), faces.playing_card(face).map(|card| card.deck));
        let sets = copies.chunk_by(|&(a, _), &(b, _)| group(a) == group(b));
        self.sets = sets.map(|set| set.iter().map(supply).collect()).collect();
        let decks = |it: &Supply| it.front.playing_card.map_or(it.copies, |card| card.deck.into());
        let decks = self.sets.iter().flatten().map(decks);
        self.decks = decks.fold(self.cards.div_ceil(CARDS_PER_DECK), usize::max);
    }
}

/// `Check row 1: 2 shuffles`
pub(super) fn with_shuffles(title: &str, shuffles: usize) -> String {
    if shuffles == 0 { title.into() } else { format!("{title}: {}", counted(shuffles, "shuffle")) }
}
