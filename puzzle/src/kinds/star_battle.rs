//! Star Battle.
//!
//! The one list holds that number.

use crate::{
    Board, Input, Mark, Picture, PuzzleError,
    board::Uses,
    counted,
    kind::Kind,
    system::{Answer, Slot, System, at, in_line},
};

pub(super) struct StarBattle<'a>(pub(super) &'a Board);

impl Kind for StarBattle<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        self.0.require_only(Uses { rooms: true, lists: 1, flag: false }, |_| false)?;
        self.0
            .require(matches!(self.0.lists[0][..], [1..=100]), "must have 1 to 100 stars in a row")
    }

    fn slots(&self) -> Vec<Slot> {
        vec![Slot::BIT; self.0.cells.len()]
    }

    fn input(&self) -> Input {
        Input::marking(Mark::Star)
    }

    fn rules(&self) -> &'static str {
        "Place stars in some of the cells. No two stars touch, even at a corner."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        let (lattice, stars) = (self.0.lattice, [self.0.lists[0][0] as i32]);
        for (index, line) in lattice.lines().enumerate() {
            system.count(
                answer.sum(line),
                stars,
                in_line(index, "{} has too many or too few stars"),
            );
        }
        for room in self.0.room_cells() {
            let fault = at(room[0], "the room at {} has too many or too few stars");
            system.count(answer.sum(room), stars, fault);
        }
        for square in lattice.squares() {
            system.count(answer.sum(square), 0..=1, at(square[0], "two stars touch near {}"));
        }
    }

    fn picture(&self) -> Picture {
        let stars = counted(self.0.lists[0][0], "star");
        Picture::of(self.0).with_caption(Some(format!("Each row, column and room has {stars}.")))
    }
}
