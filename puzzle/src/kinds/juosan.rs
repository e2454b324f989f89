//! Juosan.
//!
//! There is a list for each room. It holds the number, or nothing. An answer has 1 for `|`, and
//! 2 for `-`.

use crate::{
    Board, Input, Mark, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    picture::Tile,
    system::{Answer, Slot, System, at, at_clue},
};

pub(super) struct Juosan<'a>(pub(super) &'a Board);

impl Kind for Juosan<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        self.0.require_only(
            Uses { rooms: true, lists: self.0.room_cells().len(), flag: false },
            |_| false,
        )?;
        let are_numbers = self.0.lists.iter().all(|it| matches!(it[..], [] | [..=9_999]));
        self.0.require(are_numbers, "has a room's number above 9999; correct it")
    }

    fn slots(&self) -> Vec<Slot> {
        vec![Slot::Card(1..=2); self.0.cells.len()]
    }

    fn input(&self) -> Input {
        Input::Marks([(1, Mark::UprightBar), (2, Mark::FlatBar)])
    }

    fn rules(&self) -> &'static str {
        "Put an upright or a flat bar in every cell. No three upright bars stand side by side, \
         and no three flat bars lie on top of each other. A room's number counts the bars of \
         whichever kind it has more of, or of either kind in a tie."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        let dashes = |cells: &[usize]| answer.sum(cells.iter().copied()) - cells.len() as i32;
        for (index, line) in self.0.lattice.lines().enumerate() {
            let allowed = if index < self.0.lattice.rows { 1..=3 } else { 0..=2 };
            for three in line.windows(3) {
                system.count(
                    dashes(three),
                    allowed.clone(),
                    at(three[0], "three bars lie in parallel from {}"),
                );
            }
        }
        for (room, number) in self.0.room_cells().iter().zip(&self.0.lists) {
            if let [number] = number[..] {
                let (larger, smaller) = (number as i32, room.len() as i32 - number as i32);
                let allowed =
                    [larger, smaller].into_iter().filter(|_| (0..=larger).contains(&smaller));
                system.count(
                    dashes(room),
                    allowed,
                    at_clue(room[0], "the number of the room at {} is not met"),
                );
            }
        }
    }

    fn picture(&self) -> Picture {
        let mut picture = Picture::of(self.0);
        for (room, number) in self.0.room_cells().iter().zip(&self.0.lists) {
            number.iter().for_each(|it| picture.tiles[room[0]] = Tile::Labelled(it.to_string()));
        }
        picture
    }
}
