//! What the reader of each form gives.

use twodecks_puzzle::{Board, KindName};

use crate::error::{ReadError, Result};

/// A board that its kind has not yet checked, and what came with it.
pub(crate) struct Read {
    pub(crate) board: Board,
    /// A number for each slot. It is no part of the puzzle.
    pub(crate) answer: Option<Vec<u8>>,
    /// Whether someone has marked anything in that answer.
    pub(crate) is_marked: bool,
    pub(crate) title: Option<String>,
    pub(crate) author: Option<String>,
    /// What may state a rule that is not proven.
    pub(crate) note: Option<&'static str>,
}

impl From<Board> for Read {
    fn from(board: Board) -> Self {
        Self { board, answer: None, is_marked: false, title: None, author: None, note: None }
    }
}

pub(super) fn blank(kind: KindName, rows: usize, columns: usize) -> Result<Board> {
    Board::blank(kind, rows, columns).map_err(ReadError::new)
}
