//! Nurikabe.

use crate::{
    Board, Cell, Input, Mark, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    lookup::Form,
    system::{Anchor, Answer, Graph, Slot, System, at},
};

pub(super) struct Nurikabe<'a>(pub(super) &'a Board);

impl Kind for Nurikabe<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        self.0.require_only(Uses::default(), |it| matches!(it, Cell::Number(1..) | Cell::Unknown))
    }

    fn slots(&self) -> Vec<Slot> {
        let slot = |&cell: &Cell| if cell == Cell::Blank { Slot::BIT } else { Slot::Fixed(0) };
        self.0.cells.iter().map(slot).collect()
    }

    fn input(&self) -> Input {
        Input::marking(Mark::Shaded)
    }

    fn rules(&self) -> &'static str {
        "Shade cells to make one connected sea, with no 2×2 square in it. Each island that is \
         left has exactly one clue, which counts its cells."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        let lattice = self.0.lattice;
        for square in lattice.squares() {
            system.count(
                answer.sum(square),
                0..=3,
                at(square[0], "the 2×2 square at {} is all shaded"),
            );
        }
        let clues = self.0.cells.iter().enumerate().filter(|(_, it)| **it != Cell::Blank);
        let anchors = clues.enumerate().map(|(label, (vertex, clue))| Anchor {
            vertex,
            label,
            size: clue.number().map(|size| size as usize),
        });
        let unshaded = answer.all().into_iter().map(|bit| Form::from(1) - bit).collect();
        let faults = [
            "the island at {} has no clue",
            "the island at {} has several clues",
            "the island at {} has the wrong size",
        ];
        system.anchored(Graph::of_cells(lattice, unshaded), anchors.collect(), faults);
        system.connected(Graph::of_cells(lattice, answer.all()), "the shaded cells form {} groups");
    }

    fn picture(&self) -> Picture {
        Picture::of(self.0)
    }
}
