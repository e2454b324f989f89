//! A Sudoku's plan, in which rounds that are alike are written once.

mod instructions;
mod piles;
mod secret_sheet;
mod sections;
mod template;

pub(super) use secret_sheet::secret_sheet;

use std::collections::BTreeMap;

use twodecks_common::{Face, Game, Set, table::Simulator};

use crate::{
    Action, Front, Plan, Snapshot,
    faces::Faces,
    narrator::narrate,
    sudoku::{
        SudokuStory,
        deck::Deck,
        event::{Event, Lines},
    },
};
use instructions::instruction;
use sections::Round;
use template::Template;

pub(super) fn plan(game: &Game, deck: Deck) -> Plan {
    let (mut plan, mut stock, mut rounds) = (Plan::default(), Stock::default(), Rounds::default());
    narrate(game, &mut Simulator::new(0), &mut SudokuStory::new(deck), |snapshot| {
        plan.note(
            &snapshot,
            vec![instruction(&snapshot.story.event, &snapshot.story.context, deck)],
        );
        rounds.note(&snapshot);
        stock.note(&snapshot);
    });
    plan.sections = sections::fold(&rounds.all);
    plan.supply(&Vec::from_iter(stock.0), &deck);
    plan
}

pub(super) fn standard_cards(game: &Game, deck: Deck) -> Vec<Front> {
    let mut stock = Stock::default();
    if deck.playing_card(Set::Encoding(0).card(1)).is_some() {
        narrate(game, &mut Simulator::new(0), &mut SudokuStory::new(deck), |it| stock.note(&it));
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
    fn note(&mut self, snapshot: &Snapshot<'_, SudokuStory<'_>>) {
        let (title, purpose) = (snapshot.phase(), template::purpose(&snapshot.story.context));
        if self.all.last().is_none_or(|round| round.title != title) {
            self.all.push(Round { title, purpose, ..Round::default() });
        }
        let Some(round) = self.all.last_mut() else { return };
        round.steps.push(Template::of(
            &snapshot.story.event,
            &snapshot.story.context,
            snapshot.story.deck,
        ));
        round.shuffles += usize::from(snapshot.action == Action::Shuffle);
        let kind = match snapshot.story.event {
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
    fn note(&mut self, snapshot: &Snapshot<'_, SudokuStory<'_>>) {
        let puzzle = snapshot.story.deck.puzzle;
        let face_up =
            snapshot.layout.face_up().iter().filter_map(|&spot| snapshot.layout.face(spot));
        for face in face_up {
            match (face.set(), &snapshot.story.event) {
                (Some(Set::Number), Event::PlaceGivens) => *self.0.entry(face).or_default() += 1,
                (Some(Set::Number), _) => {}
                _ => *self.0.entry(face).or_default() = 1,
            }
        }
        if let (Event::Deal { per_cell }, true) =
            (&snapshot.story.event, snapshot.story.deck.has_plain_numbers())
        {
            for number in 1..=puzzle.size() {
                let given = puzzle.givens().iter().filter(|&&it| usize::from(it) == number).count();
                let copies = per_cell * (puzzle.size() - given);
                *self.0.entry(Set::Number.card(number)).or_default() += copies;
            }
        }
    }
}
