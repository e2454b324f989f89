//! A sum in words, such as `SEND + MORE = MONEY`, and its answer in digits.

use regex::regex;
use twodecks_puzzle::{Board, Cell, KindName};

use super::read::blank;
use crate::error::Result;

pub(super) fn is_in_words(line: &str) -> bool {
    regex!(r"^[A-Za-z]+(\s*\+\s*[A-Za-z]+)+\s*==?\s*[A-Za-z]+$").is_match(line)
}

pub(super) fn is_in_digits(line: &str) -> bool {
    regex!(r"^[0-9]+(\s*\+\s*[0-9]+)+\s*==?\s*[0-9]+$").is_match(line)
}

pub(super) fn read(line: &str) -> Result<Board> {
    let line = line.to_ascii_uppercase();
    let words = words(&line);
    let longest = words.iter().map(|word| word.len()).max().unwrap_or(0);
    let mut board = blank(KindName::Cryptarithm, words.len(), longest)?;
    for (row, word) in board.cells.chunks_mut(longest).zip(words) {
        let letters = word.bytes().rev().map(|letter| Cell::Number((letter - b'A').into()));
        row.iter_mut().rev().zip(letters).for_each(|(cell, letter)| *cell = letter);
    }
    Ok(board)
}

/// The digit of each cell.
pub(super) fn read_answer(board: &Board, line: &str) -> Result<Vec<u8>> {
    let (words, width) = (words(line), board.lattice.columns);
    let lengths =
        board.cells.chunks(width).map(|row| row.iter().filter(|&&it| it != Cell::Blank).count());
    ensure!(
        is_in_digits(line) && lengths.eq(words.iter().map(|word| word.len())),
        "it is not the puzzle's sum in digits; write it with a digit for each letter, as in 12 + 34 = 46"
    );
    let digits = String::from_iter(words.iter().map(|word| format!("{word:0>width$}")));
    Ok(digits.bytes().map(|digit| digit - b'0').collect())
}

/// `symbol` is given each cell that has a letter, and that letter from 0.
pub(super) fn write(board: &Board, symbol: impl Fn(usize, u32) -> char) -> String {
    let symbol = |&cell: &usize| Some(symbol(cell, board.cells[cell].number()?));
    let rows = board.lattice.lines().take(board.lattice.rows);
    let mut words =
        Vec::from_iter(rows.map(|row| String::from_iter(row.iter().filter_map(symbol))));
    let total = words.pop().unwrap_or_default();
    format!("{} = {total}", words.join(" + "))
}

fn words(line: &str) -> Vec<&str> {
    line.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect()
}
