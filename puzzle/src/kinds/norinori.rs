//! Norinori.

use crate::{
    Board, Input, Mark, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    system::{Answer, Set, Slot, System, at},
};

pub(super) struct Norinori<'a>(pub(super) &'a Board);

impl Kind for Norinori<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        self.0.require_only(Uses { rooms: true, ..Uses::default() }, |_| false)
    }

    fn slots(&self) -> Vec<Slot> {
        vec![Slot::BIT; self.0.cells.len()]
    }

    fn input(&self) -> Input {
        Input::marking(Mark::Shaded)
    }

    fn rules(&self) -> &'static str {
        "Shade two cells in each room. Every shaded cell shares a side with exactly one other, \
         which may lie in another room."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        for room in self.0.room_cells() {
            let fault = at(room[0], "the room at {} does not have two shaded cells");
            system.count(answer.sum(room), [2], fault);
        }
        let domino = Set::pairs(0..=1, 0..=4, |is_shaded, beside| is_shaded == 0 || beside == 1);
        for cell in 0..self.0.cells.len() {
            let forms = [answer.at(cell), answer.sum(self.0.lattice.neighbours(cell))];
            system.table(forms, &domino, at(cell, "the shaded group at {} is no domino"));
        }
    }

    fn picture(&self) -> Picture {
        Picture::of(self.0)
    }
}
