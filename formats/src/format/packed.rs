//! Grids that a program packs into one word, for a link or as a game's id.

use std::iter;

use twodecks_puzzle::{BoxShape, geometry};

use crate::{
    draft::{Boxes, Cells, Draft, Mark, Marks, Role, mark},
    error::{ErrorKind, ReadError},
};

const CELLS: usize = 81;

/// The grid that is packed among the words of a line or the parts of a link, if one is.
pub(super) fn read(text: &str, line: usize) -> Result<Option<Draft>, ReadError> {
    let words: Vec<_> = text.split([' ', '\t', '=']).filter(|word| !word.is_empty()).collect();
    let is_exchange = text.contains("sudokuexchange");
    let unpack = |at: usize| match words[at..] {
        ["sudoku", columns, rows, data] if rows == columns => puzz_link(data, rows.parse().ok()?),
        ["s", data, ..] if is_exchange => sudoku_exchange(data),
        _ => sudoku_wiki(words[at]),
    };
    let mut draft = match (0..words.len()).find_map(unpack) {
        Some(marks) => Draft::new(Cells::flat(marks, line)?, Role::Puzzle),
        None if words.iter().any(|word| word.starts_with("S9B") && word.len() > 16) => {
            return Err(ErrorKind::Damaged("SudokuWiki link").on(line));
        }
        None => match words.iter().find_map(|word| solo_parts(word)) {
            Some((shape, rules, data)) => solo(shape, rules, data, line)?,
            None => return Ok(None),
        },
    };
    draft.check_clues()?;
    draft.notes.hear(text, line);
    Ok(Some(draft))
}

/// Two symbols for each cell, as in SudokuWiki's "Sudoku String Definitions": base 32, with a bit
/// for each digit above one that marks a given. After `S9B`, only a number below 10 is a given.
fn sudoku_wiki(word: &str) -> Option<Marks> {
    let (data, radix) = word.strip_prefix("S9B").map_or((word, 32), |data| (data, 36));
    let cell = |at: usize| match u16::from_str_radix(data.get(2 * at..2 * at + 2)?, radix).ok()? {
        0 => Some(Mark::Empty),
        given @ ..10 if radix == 36 => Some(Mark::Number(given as u8)),
        bits if radix == 32 && bits % 2 == 1 => {
            (bits.count_ones() == 2).then(|| Mark::Number(bits.ilog2() as u8))
        }
        _ => Some(Mark::Entered),
    };
    (data.len() == 2 * CELLS).then(|| mark::collect(CELLS, (0..CELLS).map(cell)))?
}

/// Each symbol is a number in base 62: its units are a cell, and its tens count empty ones after it.
fn sudoku_exchange(data: &str) -> Option<Marks> {
    let run = |symbol: char| {
        let value = symbol.to_digit(36)? as u8 + if symbol.is_ascii_lowercase() { 26 } else { 0 };
        Some(iter::once(value % 10).chain(iter::repeat_n(0, (value / 10).into())))
    };
    let runs = data.chars().map(run).collect::<Option<Vec<_>>>()?;
    exactly(CELLS, runs.into_iter().flatten().map(|number| Some(Mark::Number(number))))
}

/// A given is a hexadecimal digit, or two after `-`. From `g` on, a letter counts empty cells.
fn puzz_link(data: &str, size: u8) -> Option<Marks> {
    let givens = |rest: &str| {
        let (skipped, length) = if rest.starts_with('-') { (1, 3) } else { (0, 1) };
        Some((u8::from_str_radix(rest.get(skipped..length)?, 16).ok()?, length))
    };
    runs(data, size.into(), b'g', givens)
}

/// The id of a game of Simon Tatham's Solo: `3x3:a5c8…`, with any rules before the colon.
fn solo_parts(word: &str) -> Option<(BoxShape, &str, &str)> {
    let (settings, data) = word.split_once(':')?;
    let shape = settings.trim_end_matches(|c: char| c.is_ascii_lowercase());
    let is_packed = data.contains(|c: char| c == '_' || c.is_ascii_lowercase() && c != 'x')
        && data.contains(char::is_numeric);
    Some((shape.parse().ok().filter(|_| is_packed)?, &settings[shape.len()..], data))
}

/// A given is a decimal number, with `_` before the next. A letter counts empty cells.
fn solo(shape: BoxShape, rules: &str, data: &str, line: usize) -> Result<Draft, ReadError> {
    if !matches!(rules, "" | "x") {
        return Err(ErrorKind::OtherKind("Solo").on(line));
    }
    let given = |rest: &str| {
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        Some((rest[..digits].parse().ok()?, digits + usize::from(rest[digits..].starts_with('_'))))
    };
    let marks =
        runs(data, shape.size(), b'a', given).ok_or(ErrorKind::Damaged("Solo id").on(line))?;
    let cells = Cells { boxes: Boxes::Drawn(shape), ..Cells::flat(marks, line)? };
    let extras = if rules == "x" { geometry::diagonals(shape.size()).into() } else { Vec::new() };
    Ok(Draft { extras, ..Draft::new(cells, Role::Puzzle) })
}

/// Letters from `one_empty` up count empty cells. `given` reads a number, and says how long it is.
fn runs(
    mut rest: &str,
    size: usize,
    one_empty: u8,
    given: impl Fn(&str) -> Option<(u8, usize)>,
) -> Option<Marks> {
    let next = || {
        let first = *rest.as_bytes().first()?;
        let (mark, count, length) = match given(rest) {
            Some((number, length)) => (Some(Mark::Number(number)), 1, length),
            None if (one_empty..=b'z').contains(&first) => {
                (Some(Mark::Empty), first - one_empty + 1, 1)
            }
            None => (None, 1, rest.len()),
        };
        rest = &rest[length..];
        Some(iter::repeat_n(mark, count.into()))
    };
    exactly(size * size, iter::from_fn(next).flatten())
}

/// A word that was cut short must not pass for a grid whose last cells are empty.
fn exactly(count: usize, marks: impl Iterator<Item = Option<Mark>>) -> Option<Marks> {
    mark::collect(count + 1, marks.take(count + 1)).filter(|marks| marks.len() == count)
}
