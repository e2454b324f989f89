//! Not in the paper: a digital card can lie in its row, its column, its block and its clues at once.

use twodecks_puzzle::Puzzle;

use crate::{
    Set,
    table::{Holding, Table},
};

pub(super) fn verify<T: Table>(table: &mut T, puzzle: &Puzzle) -> Result<(), T::Stop> {
    let empty: Vec<_> = puzzle.empty_cells().collect();
    let lookups = puzzle.rules().lookups().map(|it| it.with_givens(puzzle.givens()));
    let extra_cards = lookups.as_ref().map_or(0, |it| it.extra_cards);
    let cards = table.deal(empty.len() + extra_cards, &|hand, faces| {
        for (face, &cell) in faces.iter_mut().zip(&empty) {
            *face = hand.solution(cell, Set::Number);
        }
        if let Some(lookups) = &lookups {
            hand.find_extra_cards(lookups, faces);
        }
    })?;
    let regions = puzzle.rules().regions().iter();
    let holdings: Vec<_> = regions.map(|region| Holding::left_in(region, puzzle, &empty)).collect();
    table.matching(&cards, &holdings, lookups.as_ref())
}
