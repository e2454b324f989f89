//! Takuzu.
//!
//! With the flag, no two rows are alike, and no two columns.

use crate::{
    Board, Cell, Input, Lattice, Mark, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    system::{Answer, Slot, System, at, in_line},
};

/// Every two lines are compared, so that rule grows with the cube of the side.
const MAX_UNIQUE_LINES: usize = 50;

pub(super) struct Takuzu<'a>(pub(super) &'a Board);

impl Kind for Takuzu<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        self.0.require_only(Uses { flag: true, ..Uses::default() }, |it| {
            matches!(it, Cell::Number(0 | 1))
        })?;
        let Lattice { rows, columns } = self.0.lattice;
        self.0.require(
            rows % 2 == 0 && columns % 2 == 0,
            "has an odd number of rows or columns; correct its size",
        )?;
        let fault =
            format!("may have at most {MAX_UNIQUE_LINES} rows and columns if they must all differ");
        self.0.require(!self.0.flag || rows.max(columns) <= MAX_UNIQUE_LINES, &fault)
    }

    fn slots(&self) -> Vec<Slot> {
        let slot = |cell: &Cell| cell.number().map_or(Slot::BIT, |it| Slot::Fixed(it as u8));
        self.0.cells.iter().map(slot).collect()
    }

    fn input(&self) -> Input {
        Input::Marks([(1, Mark::Digit), (0, Mark::Digit)])
    }

    fn rules(&self) -> &'static str {
        "Fill each row and column with as many 0s as 1s. No three cells in a row, across or down, \
         are alike."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        let (lines, rows) = (Vec::from_iter(self.0.lattice.lines()), self.0.lattice.rows);
        for (index, line) in lines.iter().enumerate() {
            for three in line.windows(3) {
                let fault = at(three[0], "three cells in a row are alike from {}");
                system.count(answer.sum(three.iter().copied()), 1..=2, fault);
            }
            let fault = in_line(index, "{} does not have as many 0s as 1s");
            system.count(answer.sum(line.clone()), [line.len() as i32 / 2], fault);
        }
        for (index, line) in lines.iter().enumerate().filter(|_| self.0.flag) {
            for earlier in &lines[if index < rows { 0 } else { rows }..index] {
                let fault = in_line(index, "{} repeats an earlier one");
                system.unequal([answer.each(earlier), answer.each(line)], fault);
            }
        }
    }

    fn picture(&self) -> Picture {
        Picture::of(self.0)
            .with_caption(self.0.flag.then_some("No two rows and no two columns are alike."))
    }
}
