//! Section 5.2, row/column verification: Steps 1 to 7, which Methods A and B have in common.
//!
//! Method A applies them to a whole band or stack, and Method B to two blocks.

use super::{
    block_strip::Strip,
    board::Board,
    chosen_cut::{Blocks, ChosenCut},
    marked_matrix::MarkedMatrix,
    rearrangement,
};
use crate::table::Table;

/// Shows that no number from 1 to `n` lies twice in a row of the strip.
pub(super) fn verify_basic<T: Table>(
    table: &mut T,
    board: &Board,
    strip: &Strip,
    n: usize,
) -> Result<(), T::Stop> {
    // Step 7.
    for number in 1..=n {
        // Step 1.
        let mut matrix = MarkedMatrix::new(table, board, strip);
        // Steps 2 and 3.
        let mut cut = ChosenCut::new(strip, Blocks::StayInPlace);
        cut.stack_helping_cards(table, &mut matrix, number)?;
        // Step 4.
        matrix.row_shuffle(table)?;
        for block in strip.block_columns() {
            matrix.col_shuffle(table, block)?;
        }
        // Steps 5 and 6.
        cut.turn_over(table, &mut matrix, number)?;
        rearrangement::revert(table, matrix)?;
    }
    Ok(())
}

/// The same with the optimisations of Section 7. The matrix is left shuffled, and still marked.
pub(super) fn verify_optimised<T: Table>(
    table: &mut T,
    board: &Board,
    strip: &Strip,
    n: usize,
) -> Result<MarkedMatrix, T::Stop> {
    // Step 1.
    let mut matrix = MarkedMatrix::new(table, board, strip);
    let mut cut = ChosenCut::new(strip, Blocks::GetMixed);
    // Step 7. The number `n` has only one place left in each row, so it needs no round.
    for number in 1..n {
        // Steps 2 and 3.
        cut.stack_helping_cards(table, &mut matrix, number)?;
        // Step 4.
        matrix.row_shuffle(table)?;
        matrix.col_shuffle(table, matrix.all_columns())?;
        // Steps 5 and 6.
        cut.turn_over(table, &mut matrix, number)?;
    }
    Ok(matrix)
}
