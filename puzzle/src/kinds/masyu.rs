//! Masyu.
//!
//! A white pearl is the number 1, and a black one 2. With the flag, the loop passes through every cell.

use crate::{
    Board, Cell, Input, Picture, PuzzleError, SIDES,
    board::Uses,
    kind::Kind,
    picture::Tile,
    system::{Answer, Graph, Set, Slot, System, at_clue},
};

const WHITE: i32 = 1;

pub(super) struct Masyu<'a>(pub(super) &'a Board);

impl Kind for Masyu<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        self.0.require_only(Uses { flag: true, ..Uses::default() }, |it| {
            matches!(it, Cell::Number(1 | 2))
        })
    }

    fn slots(&self) -> Vec<Slot> {
        vec![Slot::BIT; self.0.lattice.edges().count()]
    }

    fn input(&self) -> Input {
        Input::Lines
    }

    fn rules(&self) -> &'static str {
        "Draw one loop through every pearl, which never branches or crosses itself. It goes \
         straight through a white pearl and turns in at least one of the next cells, and it turns \
         at a black pearl and goes straight through both of the next cells."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        let lattice = self.0.lattice;
        system.single_loop(Graph::of_lines(lattice, answer.all(), !self.0.flag));
        let straight = Set::new([[1, 1, 0], [0, 0, 1]]);
        for (cell, pearl) in self.0.numbers() {
            // An edge off the board is 0.
            let near = |side| answer.sum(lattice.edge(cell, side));
            let far =
                |side| answer.sum(lattice.step(cell, side).and_then(|it| lattice.edge(it, side)));
            let [up, down, left, right] = SIDES;
            if pearl == WHITE {
                let fault =
                    at_clue(cell, "the loop does not go straight through the white pearl at {}");
                system.table([left, right, up].map(near), &straight, fault);
                for ([a, b], across) in [([left, right], [up, down]), ([up, down], [left, right])] {
                    // A line that stops beside the pearl keeps its rule, but has yet to turn.
                    let beside = [a, b].into_iter().filter_map(|side| lattice.step(cell, side));
                    let turns = beside.flat_map(|it| across.map(|side| lattice.edge(it, side)));
                    system.meet_only_if(cell, answer.sum(turns.flatten()) - near(a));
                    let fault =
                        at_clue(cell, "the loop does not turn next to the white pearl at {}");
                    system.count(far(a) + near(a) + near(b) + far(b), 0..=3, fault);
                }
            } else {
                for [a, b] in [[left, right], [up, down]] {
                    let fault = at_clue(cell, "the loop does not turn at the black pearl at {}");
                    system.count(near(a) + near(b), [1], fault);
                }
                for side in SIDES {
                    let fault = at_clue(cell, "the loop turns next to the black pearl at {}");
                    system.count(far(side) - near(side), 0..=1, fault);
                }
            }
        }
    }

    fn picture(&self) -> Picture {
        let mut picture = Picture::of(self.0);
        for (cell, pearl) in self.0.numbers() {
            picture.tiles[cell] =
                if pearl == WHITE { Tile::Circle(String::new()) } else { Tile::Disc };
        }
        picture.with_caption(self.0.flag.then_some("The loop passes through every cell."))
    }
}
