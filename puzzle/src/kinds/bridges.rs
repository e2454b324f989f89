//! Bridges.
//!
//! An answer has a bridge's width on every edge that it covers.

use crate::{
    Board, Cell, Input, Picture, PuzzleError, Step,
    board::Uses,
    kind::Kind,
    lookup::Form,
    picture::Tile,
    system::{Answer, Edge, Graph, Set, Slot, System, at, at_clue},
};

pub(super) struct Bridges<'a>(pub(super) &'a Board);

impl Kind for Bridges<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        let is_island = |it| matches!(it, Cell::Number(1..=8) | Cell::Unknown);
        self.0.require_only(Uses::default(), is_island)?;
        self.0
            .require(!self.spans().is_empty(), "has no two islands in one line; give one that has")
    }

    fn slots(&self) -> Vec<Slot> {
        let mut slots = vec![Slot::Fixed(0); self.0.lattice.edges().count()];
        for Span { edges, .. } in self.spans() {
            edges.iter().for_each(|&edge| slots[edge] = Slot::Same(edges[0]));
            slots[edges[0]] = Slot::Card(0..=2);
        }
        slots
    }

    fn input(&self) -> Input {
        Input::Lines
    }

    fn rules(&self) -> &'static str {
        "Join all the islands into one group, with straight bridges that never cross. Two islands \
         may have one or two bridges between them. A number counts its island's bridges."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        let (islands, lattice) = (self.islands(), self.0.lattice);
        let island = |cell: usize| islands.partition_point(|&it| it < cell);
        let (mut degrees, mut edges) = (vec![Form::default(); islands.len()], Vec::new());
        let (mut over, one_is_absent) =
            (vec![None; lattice.area()], Set::pairs(0..=2, 0..=2, |a, b| a * b == 0));
        for Span { cells, edges: covered } in self.spans() {
            let (gate, last) = (answer.at(covered[0]), cells.len() - 1);
            for &cell in &cells[1..last] {
                if let Some(other) = over[cell].replace(gate.clone()) {
                    system.table(
                        [other, gate.clone()],
                        &one_is_absent,
                        at(cell, "two bridges cross at {}"),
                    );
                }
            }
            let ends = [cells[0], cells[last]].map(island);
            ends.iter().for_each(|&end| degrees[end] += gate.clone());
            edges.push(Edge { ends, gate });
        }
        for (&cell, degree) in islands.iter().zip(degrees) {
            let allowed = self.0.cells[cell].number().map_or(1..=8, |it| it as i32..=it as i32);
            system.count(
                degree,
                allowed,
                at_clue(cell, "the island at {} has too many or too few bridges"),
            );
        }
        let vertices = vec![Form::from(1); islands.len()];
        let graph =
            Graph { vertices, present: 1, may_be_absent: false, edges, open: 1..=2, lattice };
        system.connected(graph, "the islands form {} groups");
    }

    fn picture(&self) -> Picture {
        let mut picture = Picture::of(self.0);
        for cell in self.islands() {
            let number = self.0.cells[cell].number();
            picture.tiles[cell] = Tile::Circle(number.map_or("?".into(), |it| it.to_string()));
        }
        picture
    }
}

/// Two islands that see each other, with all that lies between them.
struct Span {
    cells: Vec<usize>,
    edges: Vec<usize>,
}

impl Bridges<'_> {
    fn islands(&self) -> Vec<usize> {
        (0..self.0.cells.len()).filter(|&cell| self.0.cells[cell] != Cell::Blank).collect()
    }

    /// Those across come first, and then those down.
    fn spans(&self) -> Vec<Span> {
        let (lattice, islands) = (self.0.lattice, self.islands());
        let span = |from: usize, step: Step| {
            let gap = lattice.ray(from, step).position(|cell| self.0.cells[cell] != Cell::Blank)?;
            let cells =
                Vec::from_iter([from].into_iter().chain(lattice.ray(from, step).take(gap + 1)));
            let edges = cells[..=gap].iter().filter_map(|&cell| lattice.edge(cell, step)).collect();
            Some(Span { cells, edges })
        };
        let all = |step| islands.iter().filter_map(move |&from| span(from, step));
        all((0, 1)).chain(all((1, 0))).collect()
    }
}
