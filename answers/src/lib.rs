//! A pencil puzzle's answer as text: a pzprv3 file, rows of digits, or a sum in digits.
//!
//! An answer is a number for each slot. This crate needs no parser library, so it fits in a page.

mod error;
pub mod pzprv3;
pub mod sum;

pub use error::AnswerError;

use twodecks_puzzle::{Board, KindName, Lattice, SolutionError};

use error::Result;

/// Reads an answer of this board, and checks no rule.
pub fn read(board: &Board, text: &str) -> Result<Vec<u8>> {
    let text = text.trim_start_matches('\u{feff}').trim();
    match board.kind {
        _ if pzprv3::starts(text) => {
            pzprv3::read(text).and_then(|file| from_file(board, &file.board, file.answer))
        }
        KindName::Cryptarithm => sum::read_answer(board, text),
        KindName::Kenken | KindName::Nonogram | KindName::Takuzu => rows(board, text),
        kind => Err(AnswerError(format!(
            "it is no answer of this {}; in puzz.link, choose File and then Save file as",
            kind.title()
        ))),
    }
}

/// The answer in a file, whose own board must be this one.
pub fn from_file(board: &Board, own: &Board, answer: Option<Vec<u8>>) -> Result<Vec<u8>> {
    if own != board {
        let (error, kind) = (SolutionError::OtherPuzzle, board.kind.title());
        return Err(AnswerError(format!("{error}; give that of this {kind}")));
    }
    answer.ok_or(AnswerError("it holds the puzzle, but no answer; give a file with both".into()))
}

/// In the form that its kind's answers are shared in.
pub fn write(board: &Board, answer: &[u8]) -> String {
    let rows = |gap| {
        let row = |row: &[u8]| Vec::from_iter(row.iter().map(u8::to_string)).join(gap);
        Vec::from_iter(answer.chunks(board.lattice.columns).map(row)).join("\n")
    };
    match board.kind {
        KindName::Cryptarithm => sum::write(board, |cell, _| char::from(b'0' + answer[cell])),
        KindName::Kenken => rows(" "),
        KindName::Takuzu => rows(""),
        _ => pzprv3::write(board, answer).trim_end_matches('\n').into(),
    }
}

/// One digit for each cell, whatever parts them. A line with a word is a heading.
fn rows(board: &Board, text: &str) -> Result<Vec<u8>> {
    let cell = |c: char| if c == '.' { Some(u8::MAX) } else { c.to_digit(10).map(|it| it as u8) };
    let lines = text.lines().filter(|line| !line.contains(char::is_alphabetic));
    let rows = lines.map(|line| Vec::from_iter(line.chars().filter_map(cell)));
    let (rows, size) = (Vec::from_iter(rows.filter(|row| !row.is_empty())), board.lattice);
    let is_even = rows.len() == 1 || rows.iter().all(|row| row.len() == size.columns);
    if !is_even || rows.concat().len() != size.area() {
        let Lattice { rows, columns } = size;
        return Err(AnswerError(format!(
            "it is not {rows} rows of {columns} digits; write the answer so"
        )));
    }
    Ok(rows.concat())
}
