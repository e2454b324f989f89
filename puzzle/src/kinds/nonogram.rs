//! Nonogram.
//!
//! There is a list of clues for each row, and then for each column.

use crate::{
    Board, Input, Mark, Picture, PuzzleError,
    board::Uses,
    kind::Kind,
    picture::Tile,
    system::{Answer, Set, Slot, System, in_line},
};

pub(super) struct Nonogram<'a>(pub(super) &'a Board);

impl Kind for Nonogram<'_> {
    fn check(&self) -> Result<(), PuzzleError> {
        let lattice = self.0.lattice;
        self.0.require_only(
            Uses { lists: lattice.rows + lattice.columns, ..Uses::default() },
            |_| false,
        )?;
        for (index, (line, clues)) in lattice.lines().zip(&self.0.lists).enumerate() {
            let length = clues.iter().map(|&clue| u64::from(clue) + 1).sum::<u64>();
            if clues.contains(&0) || length > line.len() as u64 + 1 {
                let fault =
                    in_line(index, "has a 0, a ? or more clues than fit in {}; correct them");
                return Err(self.0.refuse(&fault.describe(lattice)));
            }
        }
        Ok(())
    }

    fn slots(&self) -> Vec<Slot> {
        vec![Slot::BIT; self.0.cells.len()]
    }

    fn input(&self) -> Input {
        Input::marking(Mark::Shaded)
    }

    fn rules(&self) -> &'static str {
        "Shade cells so that each row and column has runs of the lengths that its clues give, in \
         that order. At least one empty cell lies between two runs."
    }

    fn state(&self, answer: &Answer, system: &mut System) {
        for (index, (line, clues)) in self.0.lattice.lines().zip(&self.0.lists).enumerate() {
            let (steps, last) = automaton(clues);
            let fault = in_line(index, "{} does not match its clues");
            system.walk(answer.each(&line), steps, last, fault.of_clue(self.0.clue_of_list(index)));
        }
    }

    fn picture(&self) -> Picture {
        let (rows, columns) = self.0.lists.split_at(self.0.lattice.rows);
        let [left, above] = [rows, columns].map(|it| it.iter().map(Vec::len).max().unwrap_or(0));
        let mut picture = Picture::of(self.0).with_margins(above, left);
        let width = picture.lattice.columns;
        let row_starts = (0..rows.len()).map(|row| ((above + row) * width + left, 1));
        let column_starts = (0..columns.len()).map(|column| (above * width + left + column, width));
        for (list, (start, stride)) in row_starts.chain(column_starts).enumerate() {
            for (clue, back) in self.0.lists[list].iter().rev().zip(1..) {
                picture.tiles[start - back * stride] = Tile::White(clue.to_string());
                picture.clues[start - back * stride][0] = Some(self.0.clue_of_list(list));
            }
        }
        if rows.len().max(columns.len()) > 10 {
            picture.guides = [(above, rows), (left, columns)].map(|(margin, lines)| {
                (5..lines.len()).step_by(5).map(|line| margin + line).collect()
            });
        }
        picture
    }
}

/// A state counts how much has been read of the shortest line that meets the clues. More unshaded
/// cells may come at its start, after each of its gaps and at its end.
fn automaton(clues: &[u32]) -> (Set, i32) {
    let shortest = Vec::from_iter(clues.iter().map(|&clue| vec![1; clue as usize])).join(&0);
    let last = shortest.len() as i32;
    let forwards = shortest.iter().zip(0..).map(|(&bit, state)| [state, bit, state + 1]);
    let after_gaps = shortest.iter().zip(1..).filter(|(bit, _)| **bit == 0).map(|(_, state)| state);
    let waits = after_gaps.chain([0, last]).map(|state| [state, 0, state]);
    (Set::new(forwards.chain(waits)), last)
}
