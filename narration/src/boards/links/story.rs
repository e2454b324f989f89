//! Where the cards of `links` lie: each pile is on its own cell, or else in a row beside the board.

use twodecks_common::{
    Face, Game, Set,
    table::{Diagonal, Hint, LinksHint, Spot},
};
use twodecks_puzzle::{Lattice, geometry::cell_name};

use crate::{
    Place, PlayingCard, Zone,
    faces::{Faces, helping_letter},
    layout::Layout,
    narrator::{Call, Stage, Story},
    sorting::Sorting,
};

const CARDS_PER_DECK: usize = 52;

pub(crate) struct LinksStory {
    pub(super) lattice: Lattice,
    /// The last that was told of.
    pub(super) event: Event,
    pub(super) task: Task,
    /// The cells that have piles at the start, and those piles.
    pub(super) cells: Vec<usize>,
    at_home: Vec<Vec<Spot>>,
    /// The piles that are being checked or joined, and those that were put aside.
    pub(super) piles: Vec<Vec<Spot>>,
    pub(super) aside: Vec<Vec<Spot>>,
    /// The row of the diagonal that is being checked.
    pub(super) row: usize,
    /// The rounds of joins, and the most helping cards at once, so far.
    pub(super) joins: usize,
    pub(super) most_helping: usize,
    /// What the last two reveals had to show: names or helping cards, and pointers.
    pub(super) keys: Vec<Face>,
    pub(super) pointers: Vec<Face>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Event {
    Start,
    Names,
    Pointers,
    Gather,
    Sorting(Sorting),
    Find,
    Joined,
}

pub(super) enum Task {
    LayOut,
    Check { pass: usize, diagonal: Diagonal },
    Return { pass: usize },
    Join { twos: usize },
    CheckJoins,
    CheckEnds,
}

impl Story for LinksStory {
    fn follow(&mut self, call: Call<'_>, stage: &mut Stage<'_, Self>) {
        let last = if let Event::Sorting(last) = self.event { Some(last) } else { None };
        self.event = match (call, Sorting::after(last, call)) {
            (_, Some(step)) => {
                if let Call::Reveal { expected, .. } = call {
                    self.keys = expected.into();
                } else if step == Sorting::Sort && matches!(self.task, Task::Return { .. }) {
                    self.send_home(stage.layout);
                }
                Event::Sorting(step)
            }
            (Call::Start, _) => Event::Start,
            (Call::Place { spots, faces }, _) => {
                spots.iter().zip(faces).for_each(|(&it, &face)| stage.layout.show_placed(it, face));
                self.cells = faces.iter().map(|face| face.index() - 1).collect();
                self.at_home = spots.iter().map(|&spot| vec![spot]).collect();
                self.send_home(stage.layout);
                Event::Names
            }
            (Call::Deal { spots, .. }, _) if self.event == Event::Names => {
                self.at_home.iter_mut().zip(spots).for_each(|(pile, &spot)| pile.push(spot));
                self.send_home(stage.layout);
                Event::Pointers
            }
            (Call::Deal { spots, .. }, _) => {
                for (pile, &spot) in self.piles.iter().zip(spots) {
                    let bottom = stage.layout.place(pile[0]);
                    bottom.into_iter().for_each(|it| stage.layout.put(spot, it.above(pile.len())));
                }
                self.most_helping = self.most_helping.max(spots.len());
                Event::Sorting(Sorting::Help)
            }
            (Call::Reveal { spots, expected }, _) => {
                (stage.marks.singled_out, self.pointers) = (spots.into(), expected.into());
                Event::Find
            }
            (Call::Hint(Hint::Links(hint)), _) => {
                let Some(event) = self.hint(hint, stage.layout) else { return };
                event
            }
            _ => return,
        };
        stage.tell(self);
    }
}

impl LinksStory {
    pub(crate) fn new(game: &Game) -> Self {
        Self {
            lattice: game.puzzle().lattice(),
            event: Event::Start,
            task: Task::LayOut,
            cells: Vec::new(),
            at_home: Vec::new(),
            piles: Vec::new(),
            aside: Vec::new(),
            row: 0,
            joins: 0,
            most_helping: 0,
            keys: Vec::new(),
            pointers: Vec::new(),
        }
    }

    /// The row and column of a pile, once all of them are beside the board. Those put aside come last.
    pub(super) fn position(&self, index: usize, is_aside: bool) -> (usize, usize) {
        // An even width keeps each two side by side.
        let width = 2 * self.cells.len().isqrt().max(2);
        let top = if is_aside { self.piles.len().div_ceil(width) } else { 0 };
        (top + index / width, index % width)
    }

    fn hint(&mut self, hint: LinksHint<'_>, layout: &mut Layout) -> Option<Event> {
        let mut event = None;
        match hint {
            LinksHint::Check { pass, diagonal, piles } => {
                self.row = if matches!(self.task, Task::Check { .. }) { self.row + 1 } else { 0 };
                (self.task, self.piles) =
                    (Task::Check { pass, diagonal: diagonal.clone() }, piles.into());
                put(layout, piles, |column| Place::at(Zone::Piles, self.row, column));
                return Some(Event::Gather);
            }
            LinksHint::Return { pass } => {
                (self.task, self.piles) = (Task::Return { pass }, self.at_home.clone());
            }
            LinksHint::Join { twos, piles } => {
                (self.task, self.piles, self.joins) =
                    (Task::Join { twos }, piles.into(), self.joins + 1);
            }
            LinksHint::Joined { piles, aside } => {
                (self.piles, self.aside, event) = (piles.into(), aside.into(), Some(Event::Joined));
            }
            LinksHint::CheckJoins => self.task = Task::CheckJoins,
            LinksHint::CheckEnds => {
                if self.joins == 0 {
                    self.piles.clone_from(&self.at_home);
                }
                self.task = Task::CheckEnds;
            }
        }
        for (piles, is_aside) in [(&self.piles, false), (&self.aside, true)] {
            put(layout, piles, |index| {
                let (row, column) = self.position(index, is_aside);
                Place::at(Zone::Piles, row, column)
            });
        }
        event
    }

    fn send_home(&self, layout: &mut Layout) {
        let columns = self.lattice.columns;
        put(layout, &self.at_home, |pile| {
            Place::at(Zone::Grid, self.cells[pile] / columns, self.cells[pile] % columns)
        });
    }
}

fn put(layout: &mut Layout, piles: &[Vec<Spot>], bottom: impl Fn(usize) -> Place) {
    for (index, pile) in piles.iter().enumerate() {
        pile.iter()
            .zip(0..)
            .for_each(|(&spot, depth)| layout.put(spot, bottom(index).above(depth)));
    }
}

impl Faces for LinksStory {
    fn label(&self, face: Face) -> String {
        match (face.set(), self.cell(face).map(|cell| cell_name(cell, self.lattice.columns))) {
            (Some(Set::Pointer), Some(name)) => format!("→{name}"),
            (_, Some(name)) => name,
            (Some(Set::Helping(set)), _) => format!("{}{}", helping_letter(set), face.index()),
            _ => "?".into(),
        }
    }

    fn meaning(&self, face: Face) -> String {
        match (face.set(), self.cell(face).map(|cell| self.lattice.position(cell))) {
            (Some(Set::Pointer), Some(at)) => format!("the pointer to {at}"),
            (_, Some(at)) => format!("the name of {at}"),
            (Some(Set::Helping(_)), _) => face.to_string(),
            _ => "a card of no cell".into(),
        }
    }

    /// A cell's name and its pointer are one card, from decks 1 and 2, and no two cells share a face.
    /// The helping cards need one back: they are the rest of deck 1 if that is enough, or else deck 3.
    fn playing_card(&self, face: Face) -> Option<PlayingCard> {
        let area = Some(self.lattice.area()).filter(|&area| area <= CARDS_PER_DECK)?;
        let index = face.index().checked_sub(1)?;
        match face.set()? {
            Set::Name => PlayingCard::nth(1, self.cell(face)?),
            Set::Pointer => PlayingCard::nth(2, self.cell(face)?),
            Set::Helping(0) if area + self.cells.len() <= CARDS_PER_DECK => {
                PlayingCard::nth(1, area + index)
            }
            Set::Helping(0) => PlayingCard::nth(3, index),
            _ => None,
        }
    }

    fn cell(&self, face: Face) -> Option<usize> {
        let is_of_a_cell = matches!(face.set()?, Set::Name | Set::Pointer);
        face.index().checked_sub(1).filter(|&cell| is_of_a_cell && cell < self.lattice.area())
    }
}
