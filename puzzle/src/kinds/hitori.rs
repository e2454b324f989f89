//! Hitori.

use std::collections::BTreeMap;

use crate::{
    Board, Cell, Input, Mark, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    lookup::Form,
    system::{Answer, Graph, Slot, System, at, in_line},
};

pub(super) struct Hitori<'a>(pub(super) &'a Board);

impl Kind for Hitori<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        // A link cannot spell a larger number.
        self.0
            .require_only(Uses::default(), |it| matches!(it, Cell::Number(..1296) | Cell::Unknown))
    }

    fn slots(&self) -> Vec<Slot> {
        vec![Slot::BIT; self.0.cells.len()]
    }

    fn input(&self) -> Input {
        Input::marking(Mark::Shaded)
    }

    fn rules(&self) -> &'static str {
        "Shade some cells, so that no row or column repeats a number among the others. No two \
         shaded cells share a side, and the unshaded cells stay connected."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        let lattice = self.0.lattice;
        system.count(answer.sum(0..lattice.area()), 1..=lattice.area() as i32, "no cell is shaded");
        for pair in lattice.edges() {
            system.count(
                answer.sum(pair),
                0..=1,
                at(pair[0], "two shaded cells share a side at {}"),
            );
        }
        let unshaded = |cell: usize| Form::from(1) - answer.at(cell);
        for (index, line) in lattice.lines().enumerate() {
            let mut alike = BTreeMap::<_, Vec<_>>::new();
            for (number, cell) in
                line.into_iter().filter_map(|it| Some((self.0.cells[it].number()?, it)))
            {
                alike.entry(number).or_default().push(cell);
            }
            for cells in alike.into_values().filter(|cells| cells.len() > 1) {
                let fault = in_line(index, "{} repeats an unshaded number");
                system.count(cells.into_iter().map(unshaded).sum(), 0..=1, fault);
            }
        }
        let graph = Graph::of_cells(lattice, (0..lattice.area()).map(unshaded).collect());
        system.connected(graph, "the unshaded cells form {} groups");
    }

    fn picture(&self) -> Picture {
        Picture::of(self.0)
    }
}
