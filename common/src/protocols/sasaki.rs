//! Section 2.2: the protocol of Sasaki et al.

use std::slice;

use twodecks_puzzle::Sudoku;

use super::{board::Board, uniqueness};
use crate::{Set, table::Table};

pub(super) fn verify<T: Table>(table: &mut T, puzzle: &Sudoku) -> Result<(), T::Stop> {
    let n = puzzle.size();
    let board = Board::of_numbers(table, puzzle)?;
    let x = Set::Helping(0).cards(n);

    let regions = puzzle.rules().regions();
    let (lines, blocks) = regions.split_at(regions.len() - n);
    for line in lines {
        uniqueness::verify(table, &board.sequence(slice::from_ref(line)), &x)?;
    }
    // The blocks come last and share no cell, so nothing needs their cards back in order.
    for block in blocks {
        uniqueness::verify_without_restoring(table, &board.sequence(slice::from_ref(block)))?;
    }
    Ok(())
}
