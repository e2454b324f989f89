//! Suguru.

use super::numbered_rooms;
use crate::{
    Board, Cell, Input, Picture, PuzzleError,
    kind::Kind,
    system::{Answer, Slot, System},
};

pub(super) struct Suguru<'a>(pub(super) &'a Board);

impl Kind for Suguru<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        numbered_rooms::check(self.0, numbered_rooms::MAX_ROOM, |it| it == Cell::Black)
    }

    fn slots(&self) -> Vec<Slot> {
        numbered_rooms::slots(self.0)
    }

    fn input(&self) -> Input {
        Input::Numbers
    }

    fn rules(&self) -> &'static str {
        "Fill each room with the numbers from 1 up to its size, once each. Cells that touch \
         differ, even at a corner."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        numbered_rooms::state(self.0, answer, system);
        numbered_rooms::differ_at(self.0, &[(0, 1), (1, -1), (1, 0), (1, 1)], answer, system);
    }

    fn picture(&self) -> Picture {
        Picture::of(self.0)
    }
}
