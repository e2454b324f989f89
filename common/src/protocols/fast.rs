//! Not in the paper: a digital card can lie in its row, its column and its block at once.

use crate::{
    Puzzle,
    card::Set,
    table::{Holding, Table},
};

pub(super) fn verify<T: Table>(table: &mut T, puzzle: &Puzzle) -> Result<(), T::Stop> {
    let empty: Vec<_> = puzzle.empty_cells().collect();
    let cards = table.deal(empty.len(), &|hand, faces| {
        for (face, &cell) in faces.iter_mut().zip(&empty) {
            *face = hand.solution(cell, Set::Number);
        }
    })?;
    let regions = puzzle.rules().regions().iter();
    let holdings: Vec<_> = regions.map(|region| Holding::left_in(region, puzzle, &empty)).collect();
    table.matching(&cards, &holdings)
}
