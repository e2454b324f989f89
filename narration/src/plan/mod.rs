//! A guide for real cards, written down while the simulator plays.

mod instructions;
mod piles;
mod secret_sheet;
mod sections;
mod template;

pub use secret_sheet::secret_sheet;
pub use sections::Section;

use std::collections::BTreeMap;

use serde::Serialize;
use twodecks_common::{Face, Game, MoveKind, Protocol, Set};

use crate::{
    Action, Front, Snapshot,
    deck::Deck,
    event::{Event, Lines},
    simulate,
};
use instructions::instruction;
use sections::Round;
use template::Template;

const CARDS_PER_DECK: usize = 54;

/// What two people need, and what they do, to play a game with real cards.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct Plan {
    /// The most cards on the table at once.
    pub cards: usize,
    /// The fewest standard decks that have so many cards, and so many copies of one.
    pub decks: usize,
    pub shuffles: usize,
    /// The most envelopes that one shuffle takes. Single cards need none.
    pub envelopes: usize,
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

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0} puts one card in several regions at once, which real cards cannot do")]
pub struct NeedsDigitalCards(Protocol);

impl Plan {
    /// Plays the game with no solution, and notes every card and step.
    pub fn of(game: &Game) -> Result<Self, NeedsDigitalCards> {
        let deck = Deck::of(game).filter(|_| !game.schedule().contains(&MoveKind::Match));
        let deck = deck.ok_or(NeedsDigitalCards(game.protocol()))?;
        let (mut plan, mut stock) = (Self::default(), Stock::default());
        let mut rounds = Rounds::default();
        simulate(game, 0, |snapshot| {
            plan.note(snapshot);
            rounds.note(snapshot);
            stock.note(snapshot);
        });
        plan.sections = sections::fold(&rounds.all);
        let copies = Vec::from_iter(stock.0);
        let max_copies = copies.iter().map(|&(_, copies)| copies).max().unwrap_or(0);
        plan.decks = plan.cards.div_ceil(CARDS_PER_DECK).max(max_copies);
        let supply = |&(face, copies): &(Face, usize)| Supply { front: deck.front(face), copies };
        let sets = copies.chunk_by(|(a, _), (b, _)| a.set() == b.set());
        plan.sets = sets.map(|set| set.iter().map(supply).collect()).collect();
        Ok(plan)
    }

    fn note(&mut self, snapshot: Snapshot<'_>) {
        let title = snapshot.phase();
        if self.phases.last().is_none_or(|phase| phase.title != title) {
            self.phases.push(Phase { title, shuffles: 0, steps: Vec::new() });
        }
        if let Some(phase) = self.phases.last_mut() {
            phase.steps.push(instruction(snapshot.event, snapshot.context, snapshot.deck));
            phase.shuffles += usize::from(snapshot.event.action() == Action::Shuffle);
        }
        let tally = snapshot.view.tally();
        (self.cards, self.shuffles) = (tally.cards, tally.shuffles);
        let envelopes = snapshot.marks.piles.iter().filter(|pile| pile.len() > 1).count();
        self.envelopes = self.envelopes.max(envelopes);
    }
}

/// The cards of a game that one or two standard decks suffice for, and none for any other game.
pub fn standard_cards(game: &Game) -> Vec<Front> {
    let Some(deck) = Deck::of(game) else {
        return Vec::new();
    };
    let mut stock = Stock::default();
    if deck.playing_card(Set::Encoding(0).card(1)).is_some() {
        simulate(game, 0, |snapshot| stock.note(snapshot));
    }
    stock.0.into_keys().map(|face| deck.front(face)).collect()
}

/// The phases of a play so far, as templates.
#[derive(Default)]
struct Rounds {
    all: Vec<Round>,
    /// Whether there is a picture yet of a matrix's rows, of its columns and of any other piles.
    is_pictured: [bool; 3],
}

impl Rounds {
    fn note(&mut self, snapshot: Snapshot<'_>) {
        let (title, purpose) = (snapshot.phase(), template::purpose(snapshot.context));
        if self.all.last().is_none_or(|round| round.title != title) {
            self.all.push(Round { title, purpose, ..Round::default() });
        }
        let Some(round) = self.all.last_mut() else { return };
        round.steps.push(Template::of(snapshot.event, snapshot.context, snapshot.deck));
        round.shuffles += usize::from(snapshot.event.action() == Action::Shuffle);
        let kind = match snapshot.event {
            Event::ShuffleMatrix { lines: Lines::Rows, .. } => 0,
            Event::ShuffleMatrix { .. } => 1,
            _ => 2,
        };
        let has_envelopes = snapshot.marks.piles.iter().any(|pile| pile.len() > 1);
        if has_envelopes && !std::mem::replace(&mut self.is_pictured[kind], true) {
            round.pictures.push(snapshot.frame());
        }
    }
}

/// The copies of each face that a play has needed so far.
#[derive(Default)]
struct Stock(BTreeMap<Face, usize>);

impl Stock {
    /// Only plain numbers come in copies, and they are counted as they are laid on the cells. Any
    /// other card is face-up at some time.
    fn note(&mut self, snapshot: Snapshot<'_>) {
        let puzzle = snapshot.deck.puzzle;
        let face_up =
            snapshot.layout.face_up().iter().filter_map(|&spot| snapshot.layout.face(spot));
        for face in face_up {
            match (face.set(), snapshot.event) {
                (Some(Set::Number), Event::PlaceGivens) => *self.0.entry(face).or_default() += 1,
                (Some(Set::Number), _) => {}
                _ => *self.0.entry(face).or_default() = 1,
            }
        }
        if let (Event::Deal { per_cell }, true) =
            (snapshot.event, snapshot.deck.has_plain_numbers())
        {
            for number in 1..=puzzle.size() {
                let given = puzzle.givens().iter().filter(|&&it| usize::from(it) == number).count();
                let copies = per_cell * (puzzle.size() - given);
                *self.0.entry(Set::Number.card(number)).or_default() += copies;
            }
        }
    }
}
