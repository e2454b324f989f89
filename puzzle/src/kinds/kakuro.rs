//! Kakuro.
//!
//! There is a list for each run, across and then down. It holds the sum, or nothing.

use crate::{
    Board, Cell, Input, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    picture::Tile,
    system::{Answer, Slot, System, at},
};

pub(super) struct Kakuro<'a>(pub(super) &'a Board);

impl Kind for Kakuro<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        let runs = self.0.runs().concat();
        self.0
            .require_only(Uses { lists: runs.len(), ..Uses::default() }, |it| it == Cell::Black)?;
        self.0.require(!runs.is_empty(), "has no white cell; give one that has")?;
        for (run, sum) in runs.iter().zip(&self.0.lists) {
            let length = run.len() as u32;
            if length > 9 {
                return Err(self.0.refuse_at(run[0], "a run of more than nine cells"));
            }
            let possible = (1..=length).sum()..=(10 - length..=9).sum();
            if sum.len() > 1 || !sum.iter().all(|sum| possible.contains(sum)) {
                return Err(self.0.refuse_at(run[0], "a run whose sum no different digits make"));
            }
        }
        Ok(())
    }

    fn slots(&self) -> Vec<Slot> {
        let slot = |cell: &Cell| if cell.is_black() { Slot::Fixed(0) } else { Slot::Card(1..=9) };
        self.0.cells.iter().map(slot).collect()
    }

    fn input(&self) -> Input {
        Input::Numbers
    }

    fn rules(&self) -> &'static str {
        "Fill the white cells with 1 to 9. Each run of white cells adds up to the number on its \
         left or above it, and repeats no digit."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        for (list, (run, sum)) in self.0.runs().concat().iter().zip(&self.0.lists).enumerate() {
            system.differ(answer.each(run), at(run[0], "a run that starts at {} repeats a digit"));
            if let [sum] = sum[..] {
                let fault = at(run[0], "a run that starts at {} does not have its sum");
                let fault = fault.of_clue(self.0.clue_of_list(list));
                system.count(answer.sum(run.clone()), [sum as i32], fault);
            }
        }
    }

    fn picture(&self) -> Picture {
        let mut picture = Picture::of(self.0).with_margins(1, 1);
        for (tile, [across, down]) in self.0.run_sums().into_iter().enumerate() {
            if across.or(down).is_some() {
                picture.tiles[tile] = Tile::Sums { down, across };
            } else if picture.areas[tile] == 0 {
                picture.tiles[tile] = Tile::Black(String::new());
            }
        }
        for (list, (tile, way)) in self.0.run_heads().into_iter().enumerate() {
            picture.clues[tile][way] = Some(self.0.clue_of_list(list));
        }
        picture.areas.fill(1);
        picture
    }
}
