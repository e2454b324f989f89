//! Whether a line that parses as cells is a row, and not a title or a row with a slip in it.

use crate::{
    draft::{Expected, Mark},
    format::{
        fields,
        row::{self, MIN_WIDTH, Row},
    },
};

/// `width` is that of the rows above, if a grid has begun.
pub(super) fn row_of(
    text: &str,
    line: usize,
    expected: &Expected,
    width: Option<usize>,
) -> Option<Row> {
    let plain = Row::parse(text, line).filter(|row| {
        row.group.is_none_or(|all| all == text.len()) || !has_odd_cell(row::in_brackets(text))
    });
    let mut row = aligned(text, line, width, plain.as_ref()).or(plain)?;
    let letters = || text.chars().filter(|c| c.is_alphabetic() && !c.eq_ignore_ascii_case(&'x'));
    if row.group.is_some() && letters().next().is_some() {
        let is_mixed = letters().any(char::is_lowercase) && letters().any(char::is_uppercase);
        let lengths = || row::words(text).map(str::len).skip(usize::from(row.group == Some(1)));
        let is_sentence = is_mixed || lengths().min() != lengths().max();
        if is_sentence && 4 * text.matches('.').count() < row.width() {
            return None;
        }
    }
    let bare = text.trim_matches(|c: char| c.is_whitespace() || "()[]\"*-,;".contains(c));
    let is_number = bare.len() <= 6 && bare.parse::<f32>().is_ok() && !bare.starts_with(['0', '.']);
    row.may_be_title = row.width() < MIN_WIDTH
        || row.width() < MIN_WIDTH.pow(2) && is_number
        || is_date(bare) && bare.len() <= "2024-05-03".len();
    row.has_fitting_letters(expected.alphabet.as_ref()).then_some(row)
}

pub(super) fn is_date(word: &str) -> bool {
    let day = word.split('T').next().unwrap_or_default();
    let lengths: Vec<_> =
        day.splitn(4, ['-', '.', '/']).map(|n| n.parse::<u16>().map_or(0, |_| n.len())).collect();
    matches!(lengths[..], [4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 2 | 4])
}

/// The row, if spaces are its empty cells. `| 1   2 | 3   4 |` may as well be spaced out widely.
fn aligned(text: &str, line: usize, width: Option<usize>, plain: Option<&Row>) -> Option<Row> {
    let rows = || [2, 3].into_iter().filter_map(|pitch| Row::aligned(text, line, pitch));
    let is_spaced_out = |row: &Row| {
        let alternates = |cells: &[Mark]| {
            cells.iter().enumerate().all(|(i, &it)| (it == Mark::SPACE) == (i % 2 == 1))
        };
        let fits = |mark: &Mark| mark.least() <= plain.map_or(0, Row::width);
        row.marks.iter().all(fits)
            && row.bars[0] % 2 == 1
            && row.marks.chunks(row.bars[0]).all(alternates)
    };
    match width {
        Some(_) if plain.map(Row::width) == width => None,
        Some(width) => rows().find(|row| row.width() == width),
        None => rows().find(|row| !is_spaced_out(row)),
    }
}

/// Whether one word among single cells is none, as `5?` is, though each of its characters may be.
fn has_odd_cell(text: &str) -> bool {
    let split = |delimiter| fields::split(text, delimiter).filter(|all| all.len() >= MIN_WIDTH);
    let fields = fields::DELIMITERS.into_iter().find_map(split);
    let parts: Vec<_> = match &fields {
        Some(fields) => fields.iter().map(str::trim).collect(),
        None => row::words(text).collect(),
    };
    let odd: Vec<_> = parts.iter().filter(|part| Mark::of_field(part).is_none()).collect();
    let [odd] = odd[..] else { return false };
    if fields.is_some() {
        // One field may hold the whole row.
        let has_others = parts.iter().filter(|part| !part.is_empty()).count() > 1;
        return odd.len() < MIN_WIDTH || has_others && odd.len() < parts.len();
    }
    // Two cells may only have lost the space between them.
    let is_cell =
        |at: usize| odd.as_bytes()[at].is_ascii_alphanumeric() || parts.contains(&&odd[at..=at]);
    let is_run = odd.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    parts.len() >= MIN_WIDTH
        && !is_run
        && !(odd.len() == 2 && odd.is_ascii() && (0..2).all(is_cell))
}
