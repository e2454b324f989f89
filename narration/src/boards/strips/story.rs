//! Where the cards of `strips` lie: the digits in the top row, and below them a row for each strip.

use std::collections::HashSet;

use twodecks_common::{
    Face, Game, Set,
    table::{Hint, Run, Spot, StripsHint},
};
use twodecks_puzzle::{Lattice, geometry::cell_name};

use crate::{
    Place, PlayingCard, Zone,
    faces::Faces,
    narrator::{Call, Stage, Story},
    sorting::Sorting,
};

pub(super) const DIGITS: usize = 9;

pub(crate) struct StripsStory {
    pub(super) lattice: Lattice,
    /// The last that was told of.
    pub(super) event: Event,
    pub(super) task: Task,
    pub(super) rows: Vec<Row>,
    /// The most suits, and the most sets of one run, so far.
    pub(super) suits: usize,
    pub(super) sets: usize,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Event {
    Start,
    Digits,
    Deal,
    Blanks,
    Fillers,
    Tags,
    Sorting(Sorting),
    Relay,
    /// Each card's row and column, and its face.
    Find(Vec<(Place, Face)>),
    /// These rows are about to leave.
    Remove(Vec<usize>),
}

pub(super) enum Task {
    Digits,
    /// The run's strip and its fillers are the rows from `top` on.
    Make {
        run: Run,
        suits: Vec<usize>,
        top: usize,
    },
    Check(Run),
}

pub(super) struct Row {
    spots: Vec<Spot>,
    /// A strip's run and suit. The digits, the fillers and the helping cards have none.
    pub(super) strip: Option<(Run, usize)>,
}

impl Story for StripsStory {
    fn follow(&mut self, call: Call<'_>, stage: &mut Stage<'_, Self>) {
        let last = if let Event::Sorting(last) = self.event { Some(last) } else { None };
        let event = Sorting::after(last, call).map(Event::Sorting).or_else(|| match call {
            Call::Start => Some(Event::Start),
            Call::Hint(Hint::Strips(hint)) => self.hint(hint),
            Call::Place { spots, faces } => {
                spots.iter().zip(faces).for_each(|(&it, &face)| stage.layout.show_placed(it, face));
                self.place(spots, faces.first()?.set())
            }
            Call::Deal { spots, .. } => Some(self.deal(spots)),
            Call::Reveal { spots, expected } => {
                stage.marks.singled_out = spots.into();
                let places = spots.iter().filter_map(|&spot| stage.layout.place(spot));
                Some(Event::Find(places.zip(expected.iter().copied()).collect()))
            }
            Call::Remove(spots) if last != Some(Sorting::SortHelped) => {
                stage.marks.singled_out = spots.into();
                // A strip that stays loses only its tag.
                let places = spots.iter().filter_map(|&spot| stage.layout.place(spot));
                let mut rows = Vec::from_iter(places.filter(|it| it.column == 0).map(|it| it.row));
                rows.sort_unstable();
                stage.layout.turn_all_down();
                Some(Event::Remove(rows))
            }
            _ => None,
        });
        if let Some(event) = event {
            for (row, Row { spots, .. }) in self.rows.iter().enumerate() {
                for (column, &spot) in spots.iter().enumerate() {
                    stage.layout.put(spot, Place::at(Zone::Strips, row, column));
                }
            }
            self.event = event;
            stage.tell(self);
        }
        if let Call::Remove(spots) = call {
            let removed = HashSet::<_>::from_iter(spots.iter().map(|spot| spot.number()));
            self.rows.retain_mut(|row| {
                row.spots.retain(|spot| !removed.contains(&spot.number()));
                !row.spots.is_empty()
            });
        }
    }
}

impl StripsStory {
    pub(crate) fn new(game: &Game) -> Self {
        let lattice = game.puzzle().lattice();
        Self {
            lattice,
            event: Event::Start,
            task: Task::Digits,
            rows: Vec::new(),
            suits: 0,
            sets: 0,
        }
    }

    fn hint(&mut self, hint: StripsHint<'_>) -> Option<Event> {
        match hint {
            StripsHint::Make { run, suits } => {
                self.suits = suits.iter().map(|suit| suit + 1).fold(self.suits, usize::max);
                self.sets = self.sets.max(run.sets.len());
                self.task =
                    Task::Make { run: run.clone(), suits: suits.into(), top: self.rows.len() };
            }
            StripsHint::Check(run) => self.task = Task::Check(run.clone()),
            StripsHint::Relaid(strips) => {
                self.unfinished()
                    .iter_mut()
                    .zip(strips)
                    .for_each(|(row, it)| row.spots.clone_from(it));
                return Some(Event::Relay);
            }
        }
        None
    }

    fn place(&mut self, spots: &[Spot], set: Option<Set>) -> Option<Event> {
        Some(match set? {
            Set::Number => {
                self.task = Task::Digits;
                self.rows.push(Row { spots: spots.into(), strip: None });
                Event::Digits
            }
            Set::Tag => self.add_to_each_row(spots, Event::Tags),
            _ => {
                self.rows.last_mut()?.spots.extend(spots);
                Event::Blanks
            }
        })
    }

    fn deal(&mut self, spots: &[Spot]) -> Event {
        let help = Event::Sorting(Sorting::Help);
        let (strip, event) = match &self.task {
            Task::Make { run, suits, top } if *top == self.rows.len() => {
                (Some((run.clone(), suits[0])), Event::Deal)
            }
            Task::Make { .. } if self.event == Event::Tags => {
                return self.add_to_each_row(spots, help);
            }
            Task::Make { .. } => (None, Event::Fillers),
            _ => (None, help),
        };
        self.rows
            .extend(spots.chunks(DIGITS).map(|it| Row { spots: it.into(), strip: strip.clone() }));
        event
    }

    fn add_to_each_row(&mut self, spots: &[Spot], event: Event) -> Event {
        self.unfinished().iter_mut().zip(spots).for_each(|(row, &spot)| row.spots.push(spot));
        event
    }

    /// The strip that is being made, and its fillers.
    fn unfinished(&mut self) -> &mut [Row] {
        let Task::Make { top, .. } = self.task else { return &mut [] };
        &mut self.rows[top..]
    }

    /// The run whose strip has this card.
    fn run_of(&self, face: Face) -> Option<&Run> {
        let mut strips = self.rows.iter().filter_map(|row| row.strip.as_ref());
        strips.find(|(_, suit)| face.set() == Some(Set::Suit(*suit))).map(|(run, _)| run)
    }
}

impl Faces for StripsStory {
    fn label(&self, face: Face) -> String {
        let letter = match (self.cell(face), face.set()) {
            (Some(cell), _) => return cell_name(cell, self.lattice.columns),
            _ if self.run_of(face).is_some() => return "–".into(),
            (_, Some(Set::Number)) if face.index() > 0 => "",
            (_, Some(Set::Suit(_))) => "s",
            (_, Some(Set::Tag)) => "t",
            (_, Some(Set::Helping(0))) => "x",
            _ => return "?".into(),
        };
        format!("{letter}{}", face.index())
    }

    fn meaning(&self, face: Face) -> String {
        match (self.run_of(face), self.cell(face)) {
            (Some(run), Some(cell)) => {
                format!("the card of {} in {}", self.lattice.position(cell), self.name(run))
            }
            (Some(run), None) => format!("a blank of {}", self.name(run)),
            _ if face == Face(0) => "a card of no strip".into(),
            _ => face.to_string(),
        }
    }

    /// The digits and each strip are ace to 9 of a suit. The other ranks are the helping cards, of
    /// which there are at most twelve, and then the tags.
    fn playing_card(&self, face: Face) -> Option<PlayingCard> {
        let index = face.index().checked_sub(1)?;
        let (suit, rank) = match (face.set()?, index) {
            (Set::Number, ..DIGITS) => (0, index),
            (Set::Suit(suit), ..DIGITS) => (1 + suit, index),
            (Set::Helping(0), ..12) => (index / 4, DIGITS + index % 4),
            (Set::Tag, ..12) => (3 + index / 4, DIGITS + index % 4),
            _ => return None,
        };
        PlayingCard::nth(1 + (suit / 4) as u8, suit % 4 * 13 + rank)
    }

    fn cell(&self, face: Face) -> Option<usize> {
        self.run_of(face)?.cells.get(face.index().checked_sub(1)?).copied()
    }
}
