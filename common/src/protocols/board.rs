//! The grid, with one face-down encoding card on each cell.

use twodecks_puzzle::{Region, Sudoku};

use super::{
    block_strip::Strip,
    uniqueness::{self, Sequence},
};
use crate::{
    Face, Set,
    table::{Hint, Spot, Table},
};

pub(super) struct Board<'a> {
    puzzle: &'a Sudoku,
    /// For each cell, the set that its card must come from, and where that card lies.
    sets: Vec<Set>,
    spots: Vec<Spot>,
}

impl<'a> Board<'a> {
    /// Section 2.2: a number is encoded by the same card everywhere.
    pub(super) fn of_numbers<T: Table>(table: &mut T, puzzle: &'a Sudoku) -> Result<Self, T::Stop> {
        Self::lay_out(table, puzzle, vec![Set::Number; puzzle.givens().len()])
    }

    /// Section 5: the number `j` is `a_j` in Block A, `b_j` in Block B, and so on.
    pub(super) fn of_different_cards<T: Table>(
        table: &mut T,
        puzzle: &'a Sudoku,
    ) -> Result<Self, T::Stop> {
        let mut sets = vec![Set::Number; puzzle.givens().len()];
        for (block, region) in puzzle.rules().blocks().iter().enumerate() {
            for &cell in region.cells() {
                sets[cell] = Set::Encoding(block);
            }
        }
        Self::lay_out(table, puzzle, sets)
    }

    /// The givens are placed publicly, and the prover deals the rest in one move.
    fn lay_out<T: Table>(
        table: &mut T,
        puzzle: &'a Sudoku,
        sets: Vec<Set>,
    ) -> Result<Self, T::Stop> {
        let empty: Vec<_> = puzzle.empty_cells().collect();
        let dealt = table.deal(empty.len(), &|hand, faces| {
            for (face, &cell) in faces.iter_mut().zip(&empty) {
                *face = hand.solution(cell, sets[cell]);
            }
        })?;
        let mut dealt = dealt.into_iter();
        let mut spots = Vec::new();
        for (&given, set) in puzzle.givens().iter().zip(&sets) {
            match given {
                0 => spots.extend(dealt.next()),
                number => spots.extend(table.place(&[set.card(number.into())])),
            }
        }
        table.hint(Hint::Grid(&spots));
        Ok(Self { puzzle, sets, spots })
    }

    /// Section 5.1, block verification, of as many blocks at a time as there are `extra` cards for.
    ///
    /// Several blocks at a time (Section 7) show only that their union holds the right cards. That
    /// is enough, because every chosen cut turns over the exact card, which pins `a_j` to each
    /// matrix that holds Block A, and those matrices have only Block A in common.
    pub(super) fn verify_blocks<T: Table>(
        &self,
        table: &mut T,
        extra: &[Face],
    ) -> Result<(), T::Stop> {
        let n = self.puzzle.size();
        let rounds = n.div_ceil(extra.len() / n);
        for blocks in self.puzzle.rules().blocks().chunks(n.div_ceil(rounds)) {
            uniqueness::verify(table, &self.sequence(blocks), &extra[..blocks.len() * n])?;
        }
        Ok(())
    }

    /// The cards on some regions, and the cards that they must be.
    pub(super) fn sequence(&self, regions: &[Region]) -> Sequence {
        let mut sequence = Sequence::default();
        for region in regions {
            let spots = region.cells().iter().map(|&cell| self.spots[cell]);
            sequence.push(region.name(), spots, self.sets[region.cells()[0]]);
        }
        sequence
    }

    /// The cards of a strip's blocks as a matrix, row by row.
    pub(super) fn cards_of(&self, strip: &Strip) -> Vec<Vec<Spot>> {
        let row = |row| strip.cells_in_row(row).map(|cell| self.spots[cell]).collect();
        (0..strip.height()).map(row).collect()
    }
}
