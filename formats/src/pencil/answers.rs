//! An answer that stands apart from its puzzle.

use twodecks_puzzle::{Board, KindName, Pencil, SolutionError};

use super::{items, json, pzpr, sum};
use crate::error::{ReadError, Result};

/// A number for each slot. The text is a file with the same puzzle in it, rows of digits, or a sum.
pub(crate) fn answer_of(puzzle: &Pencil, text: &str) -> Result<Vec<u8>> {
    let (board, text) = (puzzle.board(), text.trim());
    if let Some(answer) = json::Object::parse(text).as_ref().and_then(json::Object::answer) {
        return written(board, answer.trim());
    }
    written(board, text)
}

/// In the form that its kind's answers are shared in.
pub(crate) fn write_answer(board: &Board, answer: &[u8]) -> String {
    let rows = |gap| {
        let row = |row: &[u8]| Vec::from_iter(row.iter().map(u8::to_string)).join(gap);
        Vec::from_iter(answer.chunks(board.lattice.columns).map(row)).join("\n")
    };
    match board.kind {
        KindName::Cryptarithm => sum::write(board, |cell, _| char::from(b'0' + answer[cell])),
        KindName::Kenken => rows(" "),
        KindName::Takuzu => rows(""),
        _ => pzpr::write_file(board, answer).trim_end_matches('\n').into(),
    }
}

fn written(board: &Board, text: &str) -> Result<Vec<u8>> {
    if let Some(read) = items::read(text).transpose()? {
        ensure!(
            read.board == *board,
            "{}; give that of this {}",
            SolutionError::OtherPuzzle,
            board.kind.title()
        );
        return read
            .answer
            .ok_or_else(|| error!("it holds the puzzle, but no answer; give a file with both"));
    }
    match board.kind {
        KindName::Cryptarithm => sum::read_answer(board, text),
        KindName::Kenken | KindName::Nonogram | KindName::Takuzu => rows(board, text),
        kind => Err(ReadError::new(format_args!(
            "it is no answer of a {}; in puzz.link, choose File and then Save file as",
            kind.title()
        ))),
    }
}

/// One digit for each cell, whatever parts them. A line with a word is a heading.
fn rows(board: &Board, text: &str) -> Result<Vec<u8>> {
    let cell = |c: char| if c == '.' { Some(u8::MAX) } else { c.to_digit(10).map(|it| it as u8) };
    let lines = text.lines().filter(|line| !line.contains(char::is_alphabetic));
    let rows = lines.map(|line| Vec::from_iter(line.chars().filter_map(cell)));
    let (rows, size) = (Vec::from_iter(rows.filter(|row| !row.is_empty())), board.lattice);
    let is_even = rows.len() == 1 || rows.iter().all(|row| row.len() == size.columns);
    ensure!(
        is_even && rows.concat().len() == size.area(),
        "it is not {} rows of {} digits; write the answer so",
        size.rows,
        size.columns
    );
    Ok(rows.concat())
}
