//! Ripple Effect.

use super::numbered_rooms;
use crate::{
    Board, Cell, Input, Picture, PuzzleError,
    kind::Kind,
    system::{Answer, Set, Slot, System, at},
};

/// A cell has up to two lookups for each number of its room, so these allow 150,000.
const MAX_ROOM: usize = 30;
const MAX_CELLS: usize = 2_500;

pub(super) struct RippleEffect<'a>(pub(super) &'a Board);

impl Kind for RippleEffect<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        numbered_rooms::check(self.0, MAX_ROOM, |it| it == Cell::Black)?;
        let fault = format!("may have at most {MAX_CELLS} cells; use a smaller one");
        self.0.require(self.0.cells.len() <= MAX_CELLS, &fault)
    }

    fn slots(&self) -> Vec<Slot> {
        numbered_rooms::slots(self.0)
    }

    fn input(&self) -> Input {
        Input::Numbers
    }

    fn rules(&self) -> &'static str {
        "Fill each room with the numbers from 1 up to its size, once each. Two equal numbers in a \
         row or column have at least that many cells between them."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        numbered_rooms::state(self.0, answer, system);
        let (sizes, max) = (numbered_rooms::sizes(self.0), numbered_rooms::largest(self.0));
        for distance in 1..=max {
            let apart = Set::pairs(1..=max, 1..=max, |a, b| a != b || a < distance);
            for pair @ [a, b] in
                self.0.lattice.pairs(&[(0, distance as isize), (distance as isize, 0)])
            {
                if self.0.rooms[a] != self.0.rooms[b] && sizes[a].min(sizes[b]) >= distance as usize
                {
                    let fault = at(a, "the number at {} comes again too soon in its row or column");
                    system.table(pair.map(|cell| answer.at(cell)), &apart, fault);
                }
            }
        }
    }

    fn picture(&self) -> Picture {
        Picture::of(self.0)
    }
}
