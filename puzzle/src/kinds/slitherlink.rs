//! Slitherlink.
//!
//! With the flag, the loop passes through every corner.

use crate::{
    Board, Cell, Input, Picture, PuzzleError, SIDES,
    board::Uses,
    kind::Kind,
    system::{Answer, Graph, Slot, System, at_clue},
};

pub(super) struct Slitherlink<'a>(pub(super) &'a Board);

impl Kind for Slitherlink<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        let is_clue = |it| matches!(it, Cell::Number(0..=4) | Cell::Unknown);
        self.0.require_only(Uses { flag: true, ..Uses::default() }, is_clue)
    }

    fn slots(&self) -> Vec<Slot> {
        vec![Slot::BIT; self.0.lattice.corners().edges().count()]
    }

    fn input(&self) -> Input {
        Input::Lines
    }

    fn rules(&self) -> &'static str {
        "Draw one loop from dot to dot, which never branches or crosses itself. A number counts \
         the sides of its cell that the loop runs along."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        let corners = self.0.lattice.corners();
        for (cell, number) in self.0.numbers() {
            let top_left = cell + cell / self.0.lattice.columns;
            let bottom_right = top_left + corners.columns + 1;
            let sides = [bottom_right, top_left, bottom_right, top_left].into_iter().zip(SIDES);
            let drawn = answer.sum(sides.filter_map(|(corner, side)| corners.edge(corner, side)));
            system.count(drawn, [number], at_clue(cell, "the number at {} is not met"));
        }
        system.single_loop(Graph::of_lines(corners, answer.all(), !self.0.flag));
    }

    fn picture(&self) -> Picture {
        let caption = self.0.flag.then_some("The loop passes through every dot.");
        Picture { is_dotted: true, ..Picture::of(self.0) }.with_caption(caption)
    }
}
