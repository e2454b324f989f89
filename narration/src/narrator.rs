//! A table that passes everything on to another, and tells an observer what it saw.

use twodecks_common::{
    Face, Game, Rejection, Set,
    table::{Check, Choose, Hint, Holding, Referee, Simulator, Spot, Table},
};
use twodecks_puzzle::lookup::Lookups;

use crate::{
    Place, Snapshot, Zone,
    deck::Deck,
    event::{Context, Event, Lines, PileEvent, Slots, Subject},
    frame::Marks,
    layout::{Layout, in_line, in_matrix, in_piles},
    offenders::offenders,
    watched::Watched,
};

/// A placed card's commitment has no blinding.
const NO_BLINDING: [u8; 32] = [0; 32];

/// Plays with no solution, making up each face as its card is turned over. The faces are
/// distributed as an honest prover's are, and the same seed gives the same ones.
pub fn simulate(game: &Game, seed: u64, mut observer: impl FnMut(Snapshot<'_>)) {
    narrate(game, &mut Simulator::new(seed), &mut observer);
}

/// The `observer` is called after every step, and the play waits for it. Only a Sudoku is narrated.
pub(super) fn narrate(
    game: &Game,
    player: &mut impl Watched,
    observer: &mut dyn FnMut(Snapshot<'_>),
) {
    let Some(deck) = Deck::of(game) else { return };
    let mut narrator = Narrator {
        table: Referee::new(player),
        deck,
        observer,
        layout: Layout::default(),
        context: Context::default(),
        frames: 0,
        last: Event::Start,
        placed: Vec::new(),
        next_deal: None,
        dealt: Vec::new(),
        is_sorted: false,
    };
    narrator.tell(Event::Start, &Marks::default());
    // A rejected move has had its frame.
    game.play_on(&mut narrator).ok();
}

struct Narrator<'a, P: Watched> {
    table: Referee<'a, P>,
    deck: Deck<'a>,
    observer: &'a mut dyn FnMut(Snapshot<'_>),
    layout: Layout,
    context: Context,
    frames: usize,
    last: Event,
    /// Cards that have been placed, and wait for a hint to say where.
    placed: Vec<(Spot, Face)>,
    /// What a hint has said that the next deal is, and where its cards go.
    next_deal: Option<(Event, Vec<Place>)>,
    /// The last deal on the cells, which makes way for the next.
    dealt: Vec<Spot>,
    is_sorted: bool,
}

impl<P: Watched> Narrator<'_, P> {
    fn tell(&mut self, event: Event, marks: &Marks<'_>) {
        (self.observer)(Snapshot {
            index: self.frames,
            event: &event,
            context: &self.context,
            marks,
            layout: &self.layout,
            view: &self.table,
            deck: self.deck,
        });
        self.frames += 1;
        self.last = event;
    }

    /// Tells of a move, unless the prover never made it. The `suspects` offend if it was rejected.
    fn tell_move<V>(
        &mut self,
        event: Event,
        outcome: &Result<V, P::Stop>,
        marks: Marks<'_>,
        suspects: &[Spot],
    ) {
        match outcome.as_ref().map_err(|stop| stop.clone().into()) {
            Ok(_) => self.tell(event, &marks),
            Err(None) => {}
            Err(Some(Rejection { violation, .. })) => self
                .tell(event, &Marks { violation: Some(&violation), offending: suspects, ..marks }),
        }
    }

    fn on_cell(&self, cell: usize) -> Place {
        Place::at(Zone::Grid, cell / self.deck.puzzle.size(), cell % self.deck.puzzle.size())
    }

    /// Shows the cards that were placed since the last hint.
    fn show_placed(&mut self) -> Vec<Face> {
        for &(spot, face) in &self.placed {
            self.layout.turn_up(spot, (face, Some(NO_BLINDING)));
        }
        self.placed.drain(..).map(|(_, face)| face).collect()
    }

    fn gather(&mut self, subject: Subject, cards: impl Iterator<Item = (Spot, Place)>) {
        // Cards that were left beside the grid are not needed again.
        let left = self.layout.take_cards_beside_the_grid();
        self.layout.hide(&left);
        cards.for_each(|(spot, place)| self.layout.put(spot, place));
        self.context.subject = subject;
        let placed = self.show_placed();
        self.tell(Event::Gather { placed }, &Marks::default());
    }

    /// The piles that are in view, with these cards known.
    fn slots(&self, known: impl Iterator<Item = (Spot, Face)>) -> Slots {
        let last = self.layout.in_view().map(|(_, at, _)| (at.row + 1, at.layer + 1)).max();
        let (rows, depth) = last.unwrap_or_default();
        let known = known.filter_map(|(spot, face)| Some((self.layout.place(spot)?, face)));
        Slots { rows, depth, known: known.collect() }
    }

    fn lay_out_piles(&mut self, slots: &[Vec<Option<Spot>>]) {
        let (n, mut open) = (self.deck.puzzle.size(), Vec::new());
        for (slot, place) in in_piles(slots, n) {
            match slot {
                Some(spot) => self.layout.put(spot, place),
                None => open.push(place),
            }
        }
        let known = self.slots(self.placed.iter().copied());
        let slots = Slots { rows: slots.len() / n, depth: slots[0].len(), ..known };
        self.context.subject = Subject::Piles(None);
        if !self.show_placed().is_empty() {
            self.tell(Event::Piles(PileEvent::Place(slots.clone())), &Marks::default());
        }
        self.next_deal = Some((Event::Piles(PileEvent::Deal(slots)), open));
    }

    fn stack_next_deal(&mut self, event: Event, beneath: impl Iterator<Item = Spot>) {
        let places = beneath.filter_map(|spot| Some(self.layout.place(spot)?.above(1)));
        self.next_deal = Some((event, places.collect()));
    }

    fn kind_of_shuffle(&self, piles: &[Vec<Spot>]) -> Event {
        if self.context.goal().is_some() {
            return Event::Piles(PileEvent::Shuffle);
        }
        let head = |pile: Option<&Vec<Spot>>| self.layout.place(*pile?.first()?);
        let (Some(first @ Place { zone: Zone::Matrix, .. }), Some(last)) =
            (head(piles.first()), head(piles.last()))
        else {
            let is_second = matches!(self.last, Event::ShowTopRow { .. });
            return Event::ShuffleLine { piles: piles.len(), is_second };
        };
        let lines = match first.column {
            0 => Lines::Rows,
            first => Lines::Columns { first, last: last.column },
        };
        let is_stacked = |&spot| self.layout.place(spot).is_some_and(|place| place.layer > 0);
        Event::ShuffleMatrix { lines, is_reverting: !piles[0].iter().any(is_stacked) }
    }

    fn kind_of_reveal(&self, spots: &[Spot], check: &impl Check) -> Event {
        match spots.first().and_then(|&spot| self.layout.place(spot)) {
            _ if self.last == Event::Piles(PileEvent::Shuffle) => {
                Event::Piles(PileEvent::ShowHelping { expected: check.example() })
            }
            _ if self.context.goal().is_some() => {
                let due = spots.iter().copied().zip(check.example());
                Event::Piles(PileEvent::ShowDue(self.slots(due)))
            }
            Some(Place { zone: Zone::Matrix, column: 0, .. }) => Event::ShowMarking,
            Some(Place { zone: Zone::Matrix, layer: 0, .. }) => Event::ShowChosen,
            Some(Place { zone: Zone::Matrix, .. }) => Event::ShowHelping,
            Some(Place { zone: Zone::Line, layer: 1, .. }) => Event::ShowBottomRow,
            _ => Event::ShowTopRow { expected: check.example() },
        }
    }

    /// The face-up `x_1`, `y_1`, … of a chosen cut.
    fn pointers(&self) -> Vec<Spot> {
        let points = |face: Face| matches!(face.set(), Some(Set::Helping(_))) && face.index() == 1;
        let face_up = self.layout.face_up().iter().copied();
        face_up.filter(|&spot| self.layout.face(spot).is_some_and(points)).collect()
    }
}

impl<P: Watched> Table for Narrator<'_, P> {
    type Stop = P::Stop;

    fn place(&mut self, faces: &[Face]) -> Vec<Spot> {
        let spots = self.table.place(faces);
        self.layout.add(&spots);
        self.placed.extend(spots.iter().copied().zip(faces.iter().copied()));
        spots
    }

    fn deal(&mut self, count: usize, choose: &Choose<'_>) -> Result<Vec<Spot>, P::Stop> {
        let outcome = self.table.deal(count, choose);
        let spots = outcome.as_deref().unwrap_or_default();
        self.layout.turn_all_down();
        self.layout.add(spots);
        let (event, places) = self.next_deal.take().unwrap_or_else(|| {
            self.layout.hide(&std::mem::replace(&mut self.dealt, spots.to_vec()));
            // The extra cards of clues lie on no cell, and stay out of view.
            let extra_cards = self.deck.puzzle.rules().lookups().map_or(0, |it| it.extra_cards);
            let per_cell = (count - extra_cards) / self.deck.puzzle.empty_cells().count().max(1);
            let stack = |place: Place| (0..per_cell).map(move |layer| place.above(layer));
            let cells = self.deck.puzzle.empty_cells().map(|cell| self.on_cell(cell));
            (Event::Deal { per_cell }, cells.flat_map(stack).collect())
        });
        spots.iter().zip(places).for_each(|(&spot, place)| self.layout.put(spot, place));
        self.tell_move(event, &outcome, Marks::default(), &[]);
        outcome
    }

    fn shuffle(&mut self, piles: &[Vec<Spot>]) -> Result<(), P::Stop> {
        let outcome = self.table.shuffle(piles);
        self.layout.turn_all_down();
        let marks = Marks { piles, ..Marks::default() };
        self.tell_move(self.kind_of_shuffle(piles), &outcome, marks, &piles.concat());
        outcome
    }

    fn reveal(&mut self, spots: &[Spot], check: &impl Check) -> Result<Vec<Face>, P::Stop> {
        let outcome = self.table.reveal(spots, check);
        let claimed = self.table.player().take_openings();
        spots.iter().zip(&claimed).for_each(|(&spot, &it)| self.layout.turn_up(spot, it));
        let event = self.kind_of_reveal(spots, check);
        let singled_out = match event {
            Event::ShowHelping => self.pointers(),
            Event::ShowChosen => [&self.pointers(), spots].concat(),
            _ => Vec::new(),
        };
        let suspects = match outcome.as_ref().map_err(|stop| stop.clone().into()) {
            Err(Some(Rejection { violation, .. })) => {
                offenders(&self.table, &violation, spots, &claimed, &check.example())
            }
            _ => Vec::new(),
        };
        let marks = Marks { singled_out: &singled_out, ..Marks::default() };
        self.tell_move(event, &outcome, marks, &suspects);
        outcome
    }

    fn matching(
        &mut self,
        spots: &[Spot],
        holdings: &[Holding],
        lookups: Option<&Lookups>,
    ) -> Result<(), P::Stop> {
        let outcome = self.table.matching(spots, holdings, lookups);
        let marks = Marks { singled_out: spots, ..Marks::default() };
        self.tell_move(Event::Match, &outcome, marks, spots);
        outcome
    }

    fn challenge(&mut self) -> [u8; 64] {
        self.table.challenge()
    }

    fn sort(&mut self, piles: &[Vec<Spot>], shown: &[Face]) {
        self.table.sort(piles, shown);
        self.layout.sort(piles, shown);
        match &self.last {
            Event::Piles(PileEvent::ShowHelping { expected }) => {
                let sort = PileEvent::Sort { expected: expected.clone() };
                self.tell(Event::Piles(sort), &Marks::default());
            }
            _ => self.is_sorted = true,
        }
    }

    /// A matrix is sorted twice, so a sort is told of only when its face-up cards are removed.
    fn remove(&mut self, spots: &[Spot]) {
        let first = spots.first().and_then(|&spot| self.layout.place(spot));
        let is_marking = matches!(first, Some(Place { zone: Zone::Matrix, column: 0, .. }));
        if std::mem::take(&mut self.is_sorted) {
            self.tell(Event::Sort, &Marks::default());
            let cards = self.layout.take_cards_beside_the_grid();
            self.layout.send_home(&cards);
            self.tell(Event::Return, &Marks::default());
        } else if is_marking {
            let cards = self.layout.take_cards_beside_the_grid();
            self.layout.hide(&cards);
            self.tell(Event::Discard, &Marks::default());
        }
        self.layout.turn_all_down();
        self.layout.hide(spots);
        self.table.remove(spots);
    }

    fn hint(&mut self, hint: Hint<'_>) {
        self.layout.turn_all_down();
        match hint {
            Hint::Grid(spots) => {
                for (cell, &spot) in spots.iter().enumerate() {
                    self.layout.put(spot, self.on_cell(cell));
                }
                if !self.show_placed().is_empty() {
                    self.tell(Event::PlaceGivens, &Marks::default());
                }
            }
            Hint::Round(spots) => {
                self.layout.hide(&std::mem::take(&mut self.dealt));
                self.layout.send_home(spots);
                self.context.round = Some(self.context.round.unwrap_or(0) + 1);
                self.tell(Event::BeginRound, &Marks::default());
            }
            Hint::Sequence { regions, top_row, bottom_row } => {
                let has_bottom_row = !bottom_row.is_empty();
                let subject = Subject::Sequence { regions: regions.to_vec(), has_bottom_row };
                let width = top_row.len() / regions.len();
                self.gather(
                    subject,
                    in_line(top_row, width, 0).chain(in_line(bottom_row, width, 1)),
                );
            }
            Hint::Matrix { blocks, direction, encoding, p, q } => {
                let subject = Subject::Matrix { blocks: blocks.to_vec(), direction };
                self.gather(subject, in_matrix(encoding, p, q));
            }
            Hint::StackOn { beneath, number } => {
                self.stack_next_deal(Event::Stack, beneath.iter().copied());
                self.context.number = number;
            }
            Hint::Slots(slots) => self.lay_out_piles(slots),
            Hint::Arrange { piles, goal } => {
                let tops = piles.iter().filter_map(|pile| pile.last().copied());
                self.stack_next_deal(Event::Piles(PileEvent::Help), tops);
                self.context.subject = Subject::Piles(Some(goal));
            }
            Hint::Regroup(piles) => {
                in_piles(piles, self.deck.puzzle.size())
                    .for_each(|(spot, at)| self.layout.put(spot, at));
                self.context.subject = Subject::Piles(None);
                self.tell(Event::Piles(PileEvent::Regroup), &Marks::default());
            }
        }
    }
}
