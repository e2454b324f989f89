//! Method A: a whole band or stack of blocks at a time.

use twodecks_puzzle::{BoxShape, Sudoku};

use super::{block_strip::Strip, board::Board, lines, rearrangement};
use crate::{Direction, Set, table::Table};

/// Section 5.2.1.
pub(super) fn basic<T: Table>(
    table: &mut T,
    puzzle: &Sudoku,
    boxes: BoxShape,
) -> Result<(), T::Stop> {
    let n = puzzle.size();
    let board = Board::of_different_cards(table, puzzle)?;
    board.verify_blocks(table, &Set::Helping(0).cards(n))?;

    // Step 8.
    for strip in Strip::bands_and_stacks(boxes) {
        lines::verify_basic(table, &board, &strip, n)?;
    }
    Ok(())
}

/// Section 7.1.
pub(super) fn optimised<T: Table>(
    table: &mut T,
    puzzle: &Sudoku,
    boxes: BoxShape,
) -> Result<(), T::Stop> {
    let n = puzzle.size();
    let board = Board::of_different_cards(table, puzzle)?;
    // One for each block of the longest band or stack.
    let sets = boxes.rows().max(boxes.columns());
    let helping_cards: Vec<_> = (0..sets).flat_map(|set| Set::Helping(set).cards(n)).collect();
    board.verify_blocks(table, &helping_cards)?;

    // Step 8.
    for strip in Strip::bands_and_stacks(boxes) {
        let matrix = lines::verify_optimised(table, &board, &strip, n)?;
        match strip.direction {
            Direction::Row => rearrangement::revert(table, matrix)?,
            Direction::Column => matrix.remove_marking_cards(table),
        }
    }
    Ok(())
}
