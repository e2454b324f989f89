//! Grids that a program packs into one word, for a link or as a game's id.

use std::{collections::BTreeMap, iter};

use twodecks_puzzle::{ClueKind::KillerCage, geometry};

use super::{link, solo};
use crate::{
    draft::{Draft, Mark, Notes, Role},
    error::{ReadError, Result},
};

const CELLS: usize = 81;

/// The grid that is packed among the words of a line or the parts of a link, if one is.
pub(super) fn read(text: &str, is_address: bool) -> Result<Option<Draft>> {
    let words = text.split([' ', '\t', '=']).map(|word| word.trim_matches([',', ';', '"', '\'']));
    // A forum's post has its killer text between tags.
    let words = words.map(|word| word.trim_start_matches("[code]").trim_end_matches("[/code]"));
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    let classic = |marks| Draft::new(marks, Role::Puzzle);
    let unpack = |at: usize| match words[at..] {
        ["sudoku" | "sudoku_edit" | "sudoku_play", ref rest @ ..] => match rest {
            [flag, ..] if flag.starts_with("v:") => Some(Err(error!(
                "the link is flagged as a variant, whose rules it does not carry; set it in \
                 SudokuMaker or f-puzzles, or take v:/ out if only the usual rules hold"
            ))),
            [columns, rows, data, ..] if rows == columns => {
                puzz_link(data, rows.parse().ok()?).map(classic)
            }
            _ => None,
        },
        ["s", data, ..] if text.contains("sudokuexchange") => sudoku_exchange(data).map(classic),
        [word, ..] if word.starts_with("S9B") && word.len() > 16 => Some(
            sudoku_wiki(&word[3..], 36)
                .ok_or(ReadError::damaged("SudokuWiki link"))
                .and_then(classic),
        ),
        [word, ..] if word.starts_with("3x3::k:") || word.starts_with("3x3:d:k:") => {
            Some(killer_text(word))
        }
        _ => sudoku_wiki(words[at], 32).map(classic).or_else(|| solo::read(words[at])),
    };
    let mut found = (0..words.len()).filter_map(unpack);
    let Some(mut draft) = found.next().transpose()? else { return Ok(None) };
    ensure!(is_address || found.next().is_none(), "{}", link::TWO);
    draft.check_clues()?;
    draft.notes = Notes::of_remark(&words, is_address);
    Ok(Some(draft))
}

/// Two symbols for each cell, as in SudokuWiki's "Sudoku String Definitions". In base 32 there is a
/// bit for each digit above one that marks a given. In base 36 only a number below 10 is a given.
fn sudoku_wiki(data: &str, radix: u32) -> Option<Vec<Mark>> {
    let cell = |at: usize| match u16::from_str_radix(data.get(2 * at..2 * at + 2)?, radix).ok()? {
        0 => Some(Mark::Empty),
        given @ ..10 if radix == 36 => Some(Mark::Number(given as u8)),
        bits if radix == 32 && bits % 2 == 1 => {
            (bits.count_ones() == 2).then(|| Mark::Number(bits.ilog2() as u8))
        }
        _ => Some(Mark::Entered),
    };
    (data.len() == 2 * CELLS).then(|| (0..CELLS).map(cell).collect())?
}

/// Each symbol is a number in base 62: its units are a cell, and its tens count empty ones after it.
fn sudoku_exchange(data: &str) -> Option<Vec<Mark>> {
    let mut marks = Vec::new();
    for symbol in data.chars().take(CELLS + 1) {
        let value = symbol.to_digit(36)? as u8 + if symbol.is_ascii_lowercase() { 26 } else { 0 };
        marks.extend(
            iter::once(value % 10).chain(iter::repeat_n(0, (value / 10).into())).map(Mark::Number),
        );
    }
    (marks.len() == CELLS).then_some(marks)
}

/// A given is a hexadecimal digit, or two after `-`. From `g` on, a letter counts empty cells.
fn puzz_link(data: &str, size: u8) -> Option<Vec<Mark>> {
    let (mut symbols, mut marks) = (data.chars().map(|it| it.to_digit(36)), Vec::new());
    while let Some(symbol) = symbols.next() {
        let mut digit = || symbols.next()?.filter(|&digit| digit < 16);
        match symbol {
            Some(run @ 16..) => marks.extend(iter::repeat_n(Mark::Empty, run as usize - 15)),
            _ => marks.push(Mark::Number(symbol.or_else(|| Some(16 * digit()? + digit()?))? as u8)),
        }
    }
    // A word that was cut short must not pass for a grid whose last cells are empty.
    let is_whole = marks.len() == usize::from(size).pow(2) && !data.contains(['.', '+', '%']);
    is_whole.then_some(marks)
}

/// The text of SudoCue's forum: `3x3:d:k:`, and for each cell 256 times its cage's sum plus its cage.
fn killer_text(word: &str) -> Result<Draft> {
    let numbers = word.trim_end_matches(':').split(':').skip(3).map(|number| number.parse().ok());
    let numbers = numbers.collect::<Option<Vec<u16>>>().filter(|all| all.len() == CELLS);
    let mut cages = BTreeMap::<_, Vec<_>>::new();
    for (cell, number) in numbers.ok_or(ReadError::damaged("killer text"))?.into_iter().enumerate()
    {
        cages.entry(number).or_default().push(cell);
    }
    let mut draft = Draft::new(vec![Mark::Empty; CELLS], Role::Puzzle)?;
    draft.extras.extend(geometry::diagonals(9).into_iter().filter(|_| word.contains('d')));
    for (number, cells) in cages.split_off(&256) {
        draft.add_clue(KillerCage, cells, &[(number / 256).into()])?;
    }
    Ok(draft)
}
