//! The clues that lie in no cell, which files and links lay out alike.

use twodecks_puzzle::{Board, Cell};

/// A Nonogram's clues among the slots of a line. A `?` becomes a 0, which its kind refuses.
pub fn clues_of(slots: impl Iterator<Item = Cell>) -> Vec<u32> {
    slots.filter(|&it| it != Cell::Blank).map(|it| it.number().unwrap_or(0)).collect()
}

/// Takes a Kakuro's lists from the sums, across and down, that stand at the runs' heads. 0 is none.
pub fn set_sums(board: &mut Board, sums: &[[u32; 2]]) {
    let list =
        |(head, way): (usize, usize)| Vec::from_iter(Some(sums[head][way]).filter(|&it| it > 0));
    board.lists = board.run_heads().into_iter().map(list).collect();
}
