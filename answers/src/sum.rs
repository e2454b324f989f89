//! A Cryptarithm on one line, such as `12 + 34 = 46`.

use twodecks_puzzle::{Board, Cell};

use crate::error::{AnswerError, Result};

pub fn is_in_digits(line: &str) -> bool {
    let is_number = |it: &str| !it.is_empty() && it.bytes().all(|byte| byte.is_ascii_digit());
    line.split_once("==").or(line.split_once('=')).is_some_and(|(terms, total)| {
        terms.contains('+') && terms.split('+').chain([total]).map(str::trim).all(is_number)
    })
}

/// The digit of each cell.
pub(super) fn read_answer(board: &Board, line: &str) -> Result<Vec<u8>> {
    let (words, width) = (words(line), board.lattice.columns);
    let lengths =
        board.cells.chunks(width).map(|row| row.iter().filter(|&&it| it != Cell::Blank).count());
    if !is_in_digits(line) || !lengths.eq(words.iter().map(|word| word.len())) {
        let way_out = "write it with a digit for each letter, as in 12 + 34 = 46";
        return Err(AnswerError(format!("it is not the puzzle's sum in digits; {way_out}")));
    }
    let digits = String::from_iter(words.iter().map(|word| format!("{word:0>width$}")));
    Ok(digits.bytes().map(|digit| digit - b'0').collect())
}

/// `symbol` is given each cell that has a letter, and that letter from 0.
pub fn write(board: &Board, symbol: impl Fn(usize, u32) -> char) -> String {
    let symbol = |&cell: &usize| Some(symbol(cell, board.cells[cell].number()?));
    let rows = board.lattice.lines().take(board.lattice.rows);
    let mut words =
        Vec::from_iter(rows.map(|row| String::from_iter(row.iter().filter_map(symbol))));
    let total = words.pop().unwrap_or_default();
    format!("{} = {total}", words.join(" + "))
}

pub fn words(line: &str) -> Vec<&str> {
    line.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect()
}
