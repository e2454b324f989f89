//! Numberlink.
//!
//! A `?` is one more label. With the flag, the paths fill every cell.

use std::collections::BTreeMap;

use crate::{
    Board, Cell, Input, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    system::{Anchor, Answer, Graph, Slot, System, at},
};

pub(super) struct Numberlink<'a>(pub(super) &'a Board);

impl Kind for Numberlink<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        let is_label = |it| matches!(it, Cell::Number(_) | Cell::Unknown);
        self.0.require_only(Uses { flag: true, ..Uses::default() }, is_label)?;
        self.0
            .require(self.0.cells.iter().any(|&it| is_label(it)), "has no label; give one that has")
    }

    fn slots(&self) -> Vec<Slot> {
        vec![Slot::BIT; self.0.lattice.edges().count()]
    }

    fn input(&self) -> Input {
        Input::Lines
    }

    fn rules(&self) -> &'static str {
        "Join each number to an equal one by a path from cell to cell. Paths never branch, cross \
         or share a cell."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        let graph = Graph::of_lines(self.0.lattice, answer.all(), !self.0.flag);
        let (mut labels, mut anchors) = (BTreeMap::new(), Vec::new());
        for (vertex, cell) in self.0.cells.iter().enumerate().filter(|(_, it)| **it != Cell::Blank)
        {
            let fault = at(vertex, "the label at {} is not the end of one path");
            system.count(graph.vertices[vertex].clone(), [1], fault);
            let next = labels.len();
            anchors.push(Anchor {
                vertex,
                label: *labels.entry(cell.code()).or_insert(next),
                size: None,
            });
        }
        let faults = [
            "a loop with no label passes through {}",
            "the path from {} ends at another label",
            "",
        ];
        system.anchored(graph, anchors, faults);
    }

    fn picture(&self) -> Picture {
        Picture::of(self.0).with_caption(self.0.flag.then_some("The paths fill every cell."))
    }
}
