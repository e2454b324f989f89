//! Where a Sudoku's cards lie, and which step each call is.

use std::mem;

use twodecks_common::{
    Face, Set,
    table::{Hint, Spot},
};

use super::{
    deck::Deck,
    event::{Context, Event, Lines, PileEvent, Slots, Subject},
    sentences::sentence,
};
use crate::{
    Place, Zone,
    faces::Faces,
    frame::Caption,
    layout::{Layout, in_line, in_matrix, in_piles},
    narrator::{Call, Stage, Story},
};

pub(crate) struct SudokuStory<'a> {
    pub(crate) deck: Deck<'a>,
    pub(crate) context: Context,
    /// The last that was told of.
    pub(crate) event: Event,
    /// Cards that have been placed, and wait for a hint to say where.
    placed: Vec<(Spot, Face)>,
    /// What a hint has said that the next deal is, and where its cards go.
    next_deal: Option<(Event, Vec<Place>)>,
    /// The last deal on the cells, which makes way for the next.
    dealt: Vec<Spot>,
    is_sorted: bool,
}

impl Caption for SudokuStory<'_> {
    fn phase(&self) -> String {
        self.context.phase(&self.event)
    }

    fn sentence(&self) -> String {
        sentence(&self.event, &self.context, self.deck)
    }

    fn faces(&self) -> &dyn Faces {
        &self.deck
    }
}

impl Story for SudokuStory<'_> {
    fn follow(&mut self, call: Call<'_>, stage: &mut Stage<'_, Self>) {
        match call {
            Call::Start => self.tell(Event::Start, stage),
            Call::Hint(hint) => self.hint(hint, stage),
            Call::Place { spots, faces } => {
                self.placed.extend(spots.iter().copied().zip(faces.iter().copied()));
            }
            Call::Deal { count, spots } => self.deal(count, spots, stage),
            Call::Shuffle(piles) => self.tell(self.kind_of_shuffle(piles, stage.layout), stage),
            Call::Reveal { spots, expected } => {
                let event = self.kind_of_reveal(spots, expected, stage.layout);
                stage.marks.singled_out = match event {
                    Event::ShowHelping => pointers(stage.layout),
                    Event::ShowChosen => [&pointers(stage.layout), spots].concat(),
                    _ => Vec::new(),
                };
                self.tell(event, stage);
            }
            Call::Match(spots) => {
                stage.marks.singled_out = spots.into();
                self.tell(Event::Match, stage);
            }
            Call::Sort => match &self.event {
                Event::Piles(PileEvent::ShowHelping { expected }) => {
                    self.tell(Event::Piles(PileEvent::Sort { expected: expected.clone() }), stage);
                }
                _ => self.is_sorted = true,
            },
            Call::Remove(spots) => self.remove(spots, stage),
        }
    }
}

impl<'a> SudokuStory<'a> {
    pub(crate) fn new(deck: Deck<'a>) -> Self {
        Self {
            deck,
            context: Context::default(),
            event: Event::Start,
            placed: Vec::new(),
            next_deal: None,
            dealt: Vec::new(),
            is_sorted: false,
        }
    }

    fn tell(&mut self, event: Event, stage: &mut Stage<'_, Self>) {
        self.event = event;
        stage.tell(self);
    }

    fn hint(&mut self, hint: Hint<'_>, stage: &mut Stage<'_, Self>) {
        match hint {
            Hint::Grid(spots) => {
                for (cell, &spot) in spots.iter().enumerate() {
                    stage.layout.put(spot, self.on_cell(cell));
                }
                if !self.show_placed(stage.layout).is_empty() {
                    self.tell(Event::PlaceGivens, stage);
                }
            }
            Hint::Round(spots) => {
                stage.layout.hide(&mem::take(&mut self.dealt));
                stage.layout.send_home(spots);
                self.context.round = Some(self.context.round.unwrap_or(0) + 1);
                self.tell(Event::BeginRound, stage);
            }
            Hint::Sequence { regions, top_row, bottom_row } => {
                let has_bottom_row = !bottom_row.is_empty();
                let subject = Subject::Sequence { regions: regions.to_vec(), has_bottom_row };
                let width = top_row.len() / regions.len();
                self.gather(
                    subject,
                    in_line(top_row, width, 0).chain(in_line(bottom_row, width, 1)),
                    stage,
                );
            }
            Hint::Matrix { blocks, direction, encoding, p, q } => {
                let subject = Subject::Matrix { blocks: blocks.to_vec(), direction };
                self.gather(subject, in_matrix(encoding, p, q), stage);
            }
            Hint::StackOn { beneath, number } => {
                self.stack_next_deal(Event::Stack, beneath.iter().copied(), stage.layout);
                self.context.number = number;
            }
            Hint::Strips(_) | Hint::Links(_) => {}
            Hint::Slots(slots) => self.lay_out_piles(slots, stage),
            Hint::Arrange { piles, goal } => {
                let tops = piles.iter().filter_map(|pile| pile.last().copied());
                self.stack_next_deal(Event::Piles(PileEvent::Help), tops, stage.layout);
                self.context.subject = Subject::Piles(Some(goal));
            }
            Hint::Regroup(piles) => {
                in_piles(piles, self.deck.puzzle.size())
                    .for_each(|(spot, at)| stage.layout.put(spot, at));
                self.context.subject = Subject::Piles(None);
                self.tell(Event::Piles(PileEvent::Regroup), stage);
            }
        }
    }

    fn deal(&mut self, count: usize, spots: &[Spot], stage: &mut Stage<'_, Self>) {
        let (event, places) = self.next_deal.take().unwrap_or_else(|| {
            stage.layout.hide(&mem::replace(&mut self.dealt, spots.to_vec()));
            // The extra cards of clues lie on no cell, and stay out of view.
            let extra_cards = self.deck.puzzle.rules().lookups().map_or(0, |it| it.extra_cards);
            let per_cell = (count - extra_cards) / self.deck.puzzle.empty_cells().count().max(1);
            let stack = |place: Place| (0..per_cell).map(move |layer| place.above(layer));
            let cells = self.deck.puzzle.empty_cells().map(|cell| self.on_cell(cell));
            (Event::Deal { per_cell }, cells.flat_map(stack).collect())
        });
        spots.iter().zip(places).for_each(|(&spot, place)| stage.layout.put(spot, place));
        self.tell(event, stage);
    }

    /// A matrix is sorted twice, so a sort is told of only when its face-up cards are removed.
    fn remove(&mut self, spots: &[Spot], stage: &mut Stage<'_, Self>) {
        let first = spots.first().and_then(|&spot| stage.layout.place(spot));
        let is_marking = matches!(first, Some(Place { zone: Zone::Matrix, column: 0, .. }));
        if mem::take(&mut self.is_sorted) {
            self.tell(Event::Sort, stage);
            let cards = stage.layout.take_cards_beside_the_grid();
            stage.layout.send_home(&cards);
            self.tell(Event::Return, stage);
        } else if is_marking {
            let cards = stage.layout.take_cards_beside_the_grid();
            stage.layout.hide(&cards);
            self.tell(Event::Discard, stage);
        }
    }

    fn on_cell(&self, cell: usize) -> Place {
        Place::at(Zone::Grid, cell / self.deck.puzzle.size(), cell % self.deck.puzzle.size())
    }

    /// Shows the cards that were placed since the last hint.
    fn show_placed(&mut self, layout: &mut Layout) -> Vec<Face> {
        self.placed.iter().for_each(|&(spot, face)| layout.show_placed(spot, face));
        self.placed.drain(..).map(|(_, face)| face).collect()
    }

    fn gather(
        &mut self,
        subject: Subject,
        cards: impl Iterator<Item = (Spot, Place)>,
        stage: &mut Stage<'_, Self>,
    ) {
        // Cards that were left beside the grid are not needed again.
        let left = stage.layout.take_cards_beside_the_grid();
        stage.layout.hide(&left);
        cards.for_each(|(spot, place)| stage.layout.put(spot, place));
        self.context.subject = subject;
        let placed = self.show_placed(stage.layout);
        self.tell(Event::Gather { placed }, stage);
    }

    fn lay_out_piles(&mut self, slots: &[Vec<Option<Spot>>], stage: &mut Stage<'_, Self>) {
        let (n, mut open) = (self.deck.puzzle.size(), Vec::new());
        for (slot, place) in in_piles(slots, n) {
            match slot {
                Some(spot) => stage.layout.put(spot, place),
                None => open.push(place),
            }
        }
        let known = slots_in(stage.layout, self.placed.iter().copied());
        let slots = Slots { rows: slots.len() / n, depth: slots[0].len(), ..known };
        self.context.subject = Subject::Piles(None);
        if !self.show_placed(stage.layout).is_empty() {
            self.tell(Event::Piles(PileEvent::Place(slots.clone())), stage);
        }
        self.next_deal = Some((Event::Piles(PileEvent::Deal(slots)), open));
    }

    fn stack_next_deal(
        &mut self,
        event: Event,
        beneath: impl Iterator<Item = Spot>,
        layout: &Layout,
    ) {
        let places = beneath.filter_map(|spot| Some(layout.place(spot)?.above(1)));
        self.next_deal = Some((event, places.collect()));
    }

    fn kind_of_shuffle(&self, piles: &[Vec<Spot>], layout: &Layout) -> Event {
        if self.context.goal().is_some() {
            return Event::Piles(PileEvent::Shuffle);
        }
        let head = |pile: Option<&Vec<Spot>>| layout.place(*pile?.first()?);
        let (Some(first @ Place { zone: Zone::Matrix, .. }), Some(last)) =
            (head(piles.first()), head(piles.last()))
        else {
            let is_second = matches!(self.event, Event::ShowTopRow { .. });
            return Event::ShuffleLine { piles: piles.len(), is_second };
        };
        let lines = match first.column {
            0 => Lines::Rows,
            first => Lines::Columns { first, last: last.column },
        };
        let is_stacked = |&spot| layout.place(spot).is_some_and(|place| place.layer > 0);
        Event::ShuffleMatrix { lines, is_reverting: !piles[0].iter().any(is_stacked) }
    }

    fn kind_of_reveal(&self, spots: &[Spot], expected: &[Face], layout: &Layout) -> Event {
        match spots.first().and_then(|&spot| layout.place(spot)) {
            _ if self.event == Event::Piles(PileEvent::Shuffle) => {
                Event::Piles(PileEvent::ShowHelping { expected: expected.into() })
            }
            _ if self.context.goal().is_some() => {
                let due = spots.iter().copied().zip(expected.iter().copied());
                Event::Piles(PileEvent::ShowDue(slots_in(layout, due)))
            }
            Some(Place { zone: Zone::Matrix, column: 0, .. }) => Event::ShowMarking,
            Some(Place { zone: Zone::Matrix, layer: 0, .. }) => Event::ShowChosen,
            Some(Place { zone: Zone::Matrix, .. }) => Event::ShowHelping,
            Some(Place { zone: Zone::Line, layer: 1, .. }) => Event::ShowBottomRow,
            _ => Event::ShowTopRow { expected: expected.into() },
        }
    }
}

/// The piles that are in view, with these cards known.
fn slots_in(layout: &Layout, known: impl Iterator<Item = (Spot, Face)>) -> Slots {
    let last = layout.in_view().map(|(_, at, _)| (at.row + 1, at.layer + 1)).max();
    let (rows, depth) = last.unwrap_or_default();
    let known = known.filter_map(|(spot, face)| Some((layout.place(spot)?, face)));
    Slots { rows, depth, known: known.collect() }
}

/// The face-up `x_1`, `y_1`, … of a chosen cut.
fn pointers(layout: &Layout) -> Vec<Spot> {
    let points = |face: Face| matches!(face.set(), Some(Set::Helping(_))) && face.index() == 1;
    let face_up = layout.face_up().iter().copied();
    face_up.filter(|&spot| layout.face(spot).is_some_and(points)).collect()
}
