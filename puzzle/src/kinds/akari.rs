//! Akari.

use crate::{
    Board, Cell, Input, Mark, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    lookup::Form,
    picture::Tile,
    system::{Answer, Set, Slot, System, at, at_clue},
};

pub(super) struct Akari<'a>(pub(super) &'a Board);

impl Kind for Akari<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        self.0.require_only(Uses::default(), |it| matches!(it, Cell::Number(0..=4) | Cell::Black))
    }

    fn slots(&self) -> Vec<Slot> {
        let slot = |&cell: &Cell| if cell == Cell::Blank { Slot::BIT } else { Slot::Fixed(0) };
        self.0.cells.iter().map(slot).collect()
    }

    fn input(&self) -> Input {
        Input::marking(Mark::Bulb)
    }

    fn rules(&self) -> &'static str {
        "Place bulbs so that every white cell is lit. A bulb lights its row and column as far as \
         a black cell, and may not light another bulb. A number counts the bulbs that share a \
         side with its cell."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        // A card for each run keeps the system in step with the board's area, however long runs are.
        let (mut lights, at_most_one) =
            (vec![Form::default(); self.0.cells.len()], Set::new([[0, 0], [1, 1]]));
        for run in self.0.runs().concat() {
            let fault = at(run[0], "two bulbs see each other in a line that starts at {}");
            let is_lit = system.derive(answer.sum(run.clone()), &at_most_one, fault);
            run.iter().for_each(|&cell| lights[cell] += is_lit.clone());
        }
        for (cell, light) in
            lights.into_iter().enumerate().filter(|(it, _)| self.0.cells[*it] == Cell::Blank)
        {
            // A white cell counts as a clue, which is met once it is lit.
            system.count(light, 1..=2, at_clue(cell, "{} is dark"));
        }
        for (cell, number) in self.0.numbers() {
            let bulbs = answer.sum(self.0.lattice.neighbours(cell));
            system.count(bulbs, [number], at_clue(cell, "the number at {} is not met"));
        }
    }

    fn picture(&self) -> Picture {
        let mut picture = Picture::of(self.0);
        self.0.numbers().for_each(|(cell, it)| picture.tiles[cell] = Tile::Black(it.to_string()));
        picture
    }
}
