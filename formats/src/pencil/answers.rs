//! An answer that stands apart from its puzzle.

use twodecks_puzzle::{Board, Pencil};

use super::{items, json};
use crate::error::{ReadError, Result};

/// A number for each slot. The text is a file with the same puzzle in it, rows of digits, or a sum.
pub(crate) fn answer_of(puzzle: &Pencil, text: &str) -> Result<Vec<u8>> {
    let (board, text) = (puzzle.board(), text.trim());
    if let Some(answer) = json::Object::parse(text).as_ref().and_then(json::Object::answer) {
        return written(board, answer.trim());
    }
    written(board, text)
}

fn written(board: &Board, text: &str) -> Result<Vec<u8>> {
    let answer = match items::read(text).transpose()? {
        Some(read) => twodecks_answers::from_file(board, &read.board, read.answer),
        None => twodecks_answers::read(board, text),
    };
    answer.map_err(ReadError::new)
}
