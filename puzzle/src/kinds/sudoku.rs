//! Sudoku: each region holds 1 to `n`, and each clue holds. `lookup` says what the clues mean.

use crate::{
    Input, Lattice, Picture, PuzzleError, Sudoku,
    geometry::cell_name,
    kind::Kind,
    picture::Tile,
    system::{Answer, Slot, System},
};

impl Kind for Sudoku {
    /// No malformed one can be made.
    fn check(&self) -> Result<(), PuzzleError> {
        Ok(())
    }

    fn slots(&self) -> Vec<Slot> {
        let slot = |&given: &u8| match given {
            0 => Slot::Card(1..=self.size() as u8),
            _ => Slot::Fixed(given),
        };
        self.givens().iter().map(slot).collect()
    }

    fn input(&self) -> Input {
        Input::Numbers
    }

    fn rules(&self) -> &'static str {
        "Fill in the numbers from 1 up to the grid's size. None comes twice in a region."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        for region in self.rules().regions() {
            system.differ(answer.each(region.cells()), "a region repeats a number");
        }
        if let Some(lookups) = self.rules().lookups() {
            system.clues(lookups.with_givens(self.givens()));
        }
    }

    fn picture(&self) -> Picture {
        let (n, rules) = (self.size(), self.rules());
        let tile = |&it: &u8| if it == 0 { Tile::BLANK } else { Tile::White(it.to_string()) };
        let tiles = self.givens().iter().map(tile).collect();
        let areas = rules.block_map().into_iter().map(u32::from).collect();
        let names = |cells: &[usize]| Vec::from_iter(cells.iter().map(|&it| cell_name(it, n)));
        let extras = rules.extra_regions().iter().map(|it| names(it.cells()).join(" "));
        let extras = extras.map(|cells| format!("extra region: {cells}"));
        let clues = rules.clues().iter().map(|clue| format!("clue: {}", clue.describe(n)));
        let captions = extras.chain(clues).collect();
        Picture { captions, ..Picture::new(Lattice { rows: n, columns: n }, tiles, areas) }
    }
}
