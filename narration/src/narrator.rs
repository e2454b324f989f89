//! A table that passes everything on to another, and lets a story tell an observer what it saw.

use twodecks_common::{
    Face, Game, Rejection, Violation,
    table::{Check, Choose, Hint, Holding, Referee, Spot, Table},
};
use twodecks_puzzle::lookup::Lookups;

use crate::{
    Action, Snapshot,
    frame::{Caption, Marks},
    layout::Layout,
    offenders::offenders,
    watched::{View, Watched},
};

/// Knows where some protocols lay their cards, and what to say of each step.
pub(super) trait Story: Caption + Sized {
    /// Puts any new cards in their places, and tells of the call in as many frames as it takes.
    fn follow(&mut self, call: Call<'_>, stage: &mut Stage<'_, Self>);
}

/// What a protocol has just done, or in a removal is about to do.
#[derive(Clone, Copy)]
pub(super) enum Call<'a> {
    Start,
    Hint(Hint<'a>),
    Place {
        spots: &'a [Spot],
        faces: &'a [Face],
    },
    /// A rejected deal has no spots.
    Deal {
        count: usize,
        spots: &'a [Spot],
    },
    Shuffle(&'a [Vec<Spot>]),
    /// With faces that would pass.
    Reveal {
        spots: &'a [Spot],
        expected: &'a [Face],
    },
    Match(&'a [Spot]),
    Sort,
    Remove(&'a [Spot]),
}

/// The table as a story finds it during one call.
pub(super) struct Stage<'a, S> {
    pub(super) layout: &'a mut Layout,
    pub(super) marks: Marks<'a>,
    action: Action,
    view: &'a dyn View,
    frames: &'a mut usize,
    observer: &'a mut dyn FnMut(Snapshot<'_, S>),
}

impl<S> Stage<'_, S> {
    pub(super) fn tell(&mut self, story: &S) {
        let (index, action, view) = (*self.frames, self.action, self.view);
        (self.observer)(Snapshot {
            index,
            action,
            story,
            marks: &self.marks,
            layout: self.layout,
            view,
        });
        *self.frames += 1;
    }
}

/// The `observer` is called after every step, and the play waits for it.
pub(super) fn narrate<S: Story>(
    game: &Game,
    player: &mut impl Watched,
    story: &mut S,
    mut observer: impl FnMut(Snapshot<'_, S>),
) {
    let (table, layout) = (Referee::new(player), Layout::default());
    let mut narrator = Narrator { table, layout, story, frames: 0, observer: &mut observer };
    narrator.follow(Call::Start, Marks::default());
    // A rejected move has had its frame.
    game.play_on(&mut narrator).ok();
}

struct Narrator<'a, P: Watched, S> {
    table: Referee<'a, P>,
    layout: Layout,
    story: &'a mut S,
    frames: usize,
    observer: &'a mut dyn FnMut(Snapshot<'_, S>),
}

impl<P: Watched, S: Story> Narrator<'_, P, S> {
    fn follow(&mut self, call: Call<'_>, marks: Marks<'_>) {
        let action = match call {
            Call::Deal { .. } => Action::Deal,
            Call::Shuffle(_) => Action::Shuffle,
            Call::Reveal { .. } => Action::Reveal,
            Call::Match(_) => Action::Match,
            _ => Action::Arrange,
        };
        let Self { table: view, layout, story, frames, observer } = self;
        story.follow(call, &mut Stage { layout, marks, action, view, frames, observer });
    }

    /// Follows a move, unless the prover never made it. If it was rejected, `blame` picks its cards.
    fn follow_move<V>(
        &mut self,
        call: Call<'_>,
        outcome: &Result<V, P::Stop>,
        blame: impl FnOnce(&Referee<'_, P>, &Violation) -> Vec<Spot>,
    ) {
        let piles = if let Call::Shuffle(piles) = call { piles } else { &[] };
        let marks = Marks { piles, ..Marks::default() };
        match outcome.as_ref().map_err(|stop| stop.clone().into()) {
            Ok(_) => self.follow(call, marks),
            Err(None) => {}
            Err(Some(Rejection { violation, .. })) => {
                let offending = blame(&self.table, &violation);
                self.follow(call, Marks { violation: Some(&violation), offending, ..marks });
            }
        }
    }
}

impl<P: Watched, S: Story> Table for Narrator<'_, P, S> {
    type Stop = P::Stop;

    fn place(&mut self, faces: &[Face]) -> Vec<Spot> {
        let spots = self.table.place(faces);
        self.layout.add(&spots);
        self.follow(Call::Place { spots: &spots, faces }, Marks::default());
        spots
    }

    fn deal(&mut self, count: usize, choose: &Choose<'_>) -> Result<Vec<Spot>, P::Stop> {
        let outcome = self.table.deal(count, choose);
        let spots = outcome.as_deref().unwrap_or_default();
        self.layout.turn_all_down();
        self.layout.add(spots);
        self.follow_move(Call::Deal { count, spots }, &outcome, |_, _| Vec::new());
        outcome
    }

    fn shuffle(&mut self, piles: &[Vec<Spot>]) -> Result<(), P::Stop> {
        let outcome = self.table.shuffle(piles);
        self.layout.turn_all_down();
        self.follow_move(Call::Shuffle(piles), &outcome, |_, _| piles.concat());
        outcome
    }

    fn reveal(&mut self, spots: &[Spot], check: &impl Check) -> Result<Vec<Face>, P::Stop> {
        let outcome = self.table.reveal(spots, check);
        let (claimed, expected) = (self.table.player().take_openings(), &check.example());
        spots.iter().zip(&claimed).for_each(|(&spot, &it)| self.layout.turn_up(spot, it));
        self.follow_move(Call::Reveal { spots, expected }, &outcome, |table, violation| {
            offenders(table, violation, spots, &claimed, expected)
        });
        outcome
    }

    fn matching(
        &mut self,
        spots: &[Spot],
        holdings: &[Holding],
        lookups: Option<&Lookups>,
    ) -> Result<(), P::Stop> {
        let outcome = self.table.matching(spots, holdings, lookups);
        self.follow_move(Call::Match(spots), &outcome, |_, _| spots.into());
        outcome
    }

    fn challenge(&mut self) -> [u8; 64] {
        self.table.challenge()
    }

    fn sort(&mut self, piles: &[Vec<Spot>], shown: &[Face]) {
        self.table.sort(piles, shown);
        self.layout.sort(piles, shown);
        self.follow(Call::Sort, Marks::default());
    }

    fn remove(&mut self, spots: &[Spot]) {
        self.follow(Call::Remove(spots), Marks::default());
        self.layout.turn_all_down();
        self.layout.hide(spots);
        self.table.remove(spots);
    }

    fn hint(&mut self, hint: Hint<'_>) {
        self.layout.turn_all_down();
        self.follow(Call::Hint(hint), Marks::default());
    }
}
