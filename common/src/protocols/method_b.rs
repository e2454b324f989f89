//! Method B: two blocks at a time, which brings a 9×9 grid down to two standard decks.

use twodecks_puzzle::{BoxShape, Sudoku};

use super::{block_strip::Strip, board::Board, lines, rearrangement};
use crate::{Face, Set, table::Table};

/// Section 5.2.2.
pub(super) fn basic<T: Table>(
    table: &mut T,
    puzzle: &Sudoku,
    boxes: BoxShape,
) -> Result<(), T::Stop> {
    let n = puzzle.size();
    let board = Board::of_different_cards(table, puzzle)?;
    board.verify_blocks(table, &Set::Helping(0).cards(n))?;

    // Steps 8 and 9.
    for pair in Strip::adjacent_pairs(boxes) {
        lines::verify_basic(table, &board, &pair, n)?;
    }
    Ok(())
}

/// Section 7.2.
pub(super) fn optimised<T: Table>(
    table: &mut T,
    puzzle: &Sudoku,
    boxes: BoxShape,
) -> Result<(), T::Stop> {
    let n = puzzle.size();
    let board = Board::of_different_cards(table, puzzle)?;
    board.verify_blocks(table, &helping_and_marking_cards(boxes))?;

    // Step 8. The last pairs share no block, so their cards are not needed again.
    let last_pairs = Strip::disjoint_pairs(boxes);
    for pair in Strip::adjacent_pairs(boxes).iter().filter(|pair| !last_pairs.contains(pair)) {
        let matrix = lines::verify_optimised(table, &board, pair, n)?;
        rearrangement::revert(table, matrix)?;
    }
    for pair in &last_pairs {
        let matrix = lines::verify_optimised(table, &board, pair, n)?;
        matrix.remove_marking_cards(table);
    }
    Ok(())
}

/// The `x`, `y`, `p` and `q` cards of the widest matrix: enough for three blocks at 9×9.
fn helping_and_marking_cards(boxes: BoxShape) -> Vec<Face> {
    let (rows, columns) = (boxes.rows(), boxes.columns());
    [
        Set::Helping(0).cards(boxes.size()),
        Set::Helping(1).cards(boxes.size()),
        Set::RowMarking.cards(rows.min(columns)),
        Set::ColumnMarking.cards(2 * rows.max(columns)),
    ]
    .concat()
}
