//! What one line is. A whole line is a title or it is grid, so a title's digits add no cells.

use super::{
    comments::without_comment,
    labels,
    rows::{is_date, row_of},
};
use crate::{
    characters,
    draft::{Draft, Expected},
    error::{ErrorKind, ReadError},
    format::{
        json, link,
        row::{self, Border, MIN_WIDTH, Row},
        words,
    },
};

/// No title has a word this long, or so many digits and dots among so few letters.
const MAX_WORD_LENGTH: usize = 60;
const MAX_TITLE_CELLS: usize = 14;

pub(super) enum Line<'a> {
    Blank,
    /// A comment, or brackets with no cell in them.
    Nothing,
    Border(Border),
    /// A size or a count.
    Number(usize),
    /// Cells, after any label.
    Row(&'a str, Row),
    Grids(Vec<Draft>),
    Link(Vec<Draft>),
    Prose(&'a str),
    /// A row or a grid with a slip in it.
    Damaged(&'a str),
}

/// `width` is that of the rows above, if a grid has begun.
pub(super) fn classify<'a>(
    whole: &'a str,
    line: usize,
    expected: &Expected,
    width: Option<usize>,
) -> Result<Line<'a>, ReadError> {
    if whole.trim_matches(' ').is_empty() {
        return Ok(Line::Blank);
    }
    let text = without_comment(whole);
    if text.trim_matches(' ').is_empty()
        || is_logged_move(text)
        || is_hash(text.trim())
        || labels::is_header(text)
    {
        return Ok(Line::Nothing);
    }
    if let Some(word) = text.split_whitespace().find(|word| link::is_link(word)) {
        let mut carried = json::drafts_of_link(
            word.trim_matches(['<', '>', '"', '\'', '(', ')', ',']),
            line,
            expected,
        )?;
        let others = Vec::from_iter(text.split_whitespace().filter(|&other| other != word));
        carried.iter_mut().for_each(|draft| draft.notes.hear_remark(&others, line));
        if !carried.is_empty() || word == text.trim() {
            return Ok(Line::Link(carried));
        }
    }
    if let Some(number) = lone_number(text.trim()).filter(|_| !is_tabbed(text)) {
        return Ok(Line::Number(number));
    }
    if let Some(border) = border(text) {
        let row = Row::parse(text, line).filter(|row| row.filler().is_some());
        return Ok(row.map_or(Line::Border(border), |row| Line::Row("", row)));
    }
    let grids = words::read(text, line, expected)?;
    if !grids.is_empty() {
        return Ok(Line::Grids(grids));
    }
    if let Some(error) = candidates(text) {
        return Err(error.on(line));
    }
    let row_of = |text| row_of(text, line, expected, width);
    if let (Some(label), rest) = labels::split(text)
        && let Some(row) = row_of(rest).filter(|row| row.width() >= MIN_WIDTH)
    {
        return Ok(Line::Row("", Row { label: Some(label), ..row }));
    }
    let labelled = |(label, rest): (&'a str, &'a str)| {
        let is_quoted =
            rest.trim_start().starts_with(['[', '{', '(', '"', '\'']) || rest.contains('[');
        let is_grid = |row: &Row| is_quoted && row.width() >= MIN_WIDTH || row.width() >= 16;
        Some((label, row_of(rest).filter(is_grid)?)).filter(|_| label.contains(char::is_alphabetic))
    };
    // A type may stand between the name and the `=`.
    let row = (row_of(text).map(|row| ("", row)))
        .or_else(|| text.split_once(['=', ':']).and_then(labelled))
        .or_else(|| {
            text.split_once('=').filter(|(label, _)| label.contains(':')).and_then(labelled)
        });
    match row {
        Some((_, row)) if row.width() == 0 => Ok(Line::Nothing),
        Some((label, row)) => Ok(Line::Row(label, row)),
        None if is_near_row(text) && is_too_much_for_a_title(text) => Ok(Line::Damaged(text)),
        None => Ok(Line::Prose(whole)),
    }
}

/// Whether a line is mostly cells, or is one word.
pub(super) fn is_near_row(text: &str) -> bool {
    let symbols = || row::words(text).flat_map(str::chars);
    let cells = symbols().filter(|c| c.is_numeric() || "._*?-".contains(*c)).count();
    let is_one_word = row::words(text).count() == 1 && !text.contains(['[', ':']);
    let is_spaced = row::words(text).all(|word| word.chars().count() == 1);
    let is_sheet = text.matches([',', ';', '\t']).count() >= 3 && !text.trim().contains(' ');
    5 * cells >= 3 * symbols().count() || is_one_word || is_spaced || is_sheet
}

pub(super) fn odd_character(text: &str) -> ErrorKind {
    let odd = row::words(text).find_map(|word| words::odd_character(word, text));
    odd.unwrap_or(ErrorKind::NotACell { character: 1, at: None })
}

/// One word that is no grid as it stands, but looks as if a program had packed one into it.
pub(super) fn is_packed_code(text: &str) -> bool {
    let count = |test: fn(&u8) -> bool| text.bytes().filter(test).count();
    let is_mixed = || count(u8::is_ascii_lowercase) > 0 && count(u8::is_ascii_uppercase) > 0;
    text.len() >= 24
        && count(u8::is_ascii_graphic) == text.len()
        && (is_mixed() || text.matches(|c| "!$%&@\\^~<>".contains(c)).count() > 2)
        && 2 * count(|byte| byte.is_ascii_digit() || b"._,".contains(byte)) < text.len()
        && !link::is_link(text)
}

/// Among tabs, a number alone is the only given of a spreadsheet's row.
pub(super) fn is_tabbed(text: &str) -> bool {
    text.matches('\t').count() >= MIN_WIDTH - 1
}

/// A checksum, such as MD5 or SHA-256 gives. No grid of these lengths has both digits and letters.
fn is_hash(word: &str) -> bool {
    matches!(word.len(), 32 | 40 | 64)
        && word.bytes().all(|byte| byte.is_ascii_hexdigit())
        && word.matches(char::is_alphabetic).count() > 2
        && word.contains(|c| matches!(c, '1'..='9'))
}

/// Such a line is a grid with a slip in it, and to pass over it would renumber a collection.
fn is_too_much_for_a_title(text: &str) -> bool {
    let is_cell = |c: char| c.is_numeric() || "._*?xX".contains(c);
    let is_gridlike = |word: &str| {
        let cells = word.matches(|c| is_cell(c) || c == '-').count();
        word.len() > MAX_WORD_LENGTH || word.contains(char::is_numeric) && cells > MAX_TITLE_CELLS
    };
    let is_spaced_grid = text.matches(is_cell).count() > 2 * MAX_TITLE_CELLS
        && text.matches(char::is_numeric).count() > 3;
    let is_word = |word: &&str| !is_date(word) && word.chars().any(|c| c.is_ascii());
    !text.contains("://") && (is_spaced_grid || row::words(text).filter(is_word).any(is_gridlike))
}

/// Simple Sudoku lists a player's moves under the grid: `I2305`.
fn is_logged_move(text: &str) -> bool {
    let digits = text.trim().strip_prefix(['I', 'E']);
    digits.is_some_and(|digits| (3..=5).contains(&digits.len()) && digits.parse::<u32>().is_ok())
}

/// `9`, `9x9` or `9 9`.
pub(super) fn lone_number(text: &str) -> Option<usize> {
    let number = |text: &str| {
        let text = text.trim();
        text.parse().ok().filter(|_| text.len() < MIN_WIDTH && !text.starts_with('+'))
    };
    match text.split_once(['x', 'X']).or_else(|| text.split_once(' ')) {
        // `12 12` could be a row in two groups only if it broke the rules.
        Some((rows, columns)) => {
            number(rows).filter(|_| rows.trim() == columns.trim() && !rows.starts_with('0'))
        }
        None => number(text),
    }
}

fn border(text: &str) -> Option<Border> {
    let is_piece = |c: char| "+-=_~*|!.:' \t".contains(c) || c == characters::HEAVY_BAR;
    let is_drawn = text.contains(characters::is_corner_or_edge)
        || ["--", "==", "__", "~~", "-+", "- +", ":-"].iter().any(|run| text.contains(run));
    // Where thin borders part the cells, the thick ones run the whole way.
    let is_heavy = text.contains(['=', '═', '━']) && !text.contains(['-', '─']);
    (text.chars().all(|c| is_piece(c) || characters::is_corner_or_edge(c)) && is_drawn)
        .then_some(if is_heavy { Border::Heavy } else { Border::Thin })
}

/// Each cell lists its candidates in rising order, so the words are of all lengths. SudoCue
/// writes `u` before a player's digit.
fn candidates(text: &str) -> Option<ErrorKind> {
    let is_entered = |word: &str| matches!(word.as_bytes(), [b'u', b'1'..=b'9']);
    let is_list = |word: &str| {
        word.bytes().all(|byte| matches!(byte, b'1'..=b'9'))
            && word.bytes().is_sorted_by(|a, b| a < b)
    };
    let lengths = || row::words(text).map(str::len);
    if !row::words(text).all(|word| is_list(word) || is_entered(word)) {
        None
    } else if row::words(text).any(is_entered) {
        (lengths().count() >= MIN_WIDTH).then_some(ErrorKind::SudoCueGame)
    } else {
        let are_lists = lengths().max() > Some(2) && lengths().min() < lengths().max();
        (lengths().count() >= 6 && are_lists).then_some(ErrorKind::PencilMarks)
    }
}
