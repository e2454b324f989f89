//! A sum in words, such as `SEND + MORE = MONEY`.

use regex::regex;
use twodecks_answers::sum::words;
use twodecks_puzzle::{Board, Cell, KindName};

use super::read::blank;
use crate::error::Result;

pub(super) fn is_in_words(line: &str) -> bool {
    regex!(r"^[A-Za-z]+(\s*\+\s*[A-Za-z]+)+\s*==?\s*[A-Za-z]+$").is_match(line)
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
