//! Whether a line is a row or is text, and what is wrong with text where a row should be.

use twodecks_puzzle::Position;

use super::labels;
use crate::{
    draft::{Expected, Mark, cells, mark::Flaw},
    error::ReadError,
    format::row::{self, MIN_WIDTH, Row},
};

/// `width` is that of the rows above, if a grid has begun. Text comes back as the row it would be.
pub(super) fn read(text: &str, expected: &Expected, width: Option<usize>) -> Result<Row, Box<Row>> {
    let mut row = Row::parse(text);
    if width != Some(row.width()) || row.marks.iter().any(|mark| mark.is_flaw()) {
        row = aligned(text, width, row.width()).unwrap_or(row);
    }
    // A header may name its corner.
    if row.has_fields && row.marks.first() == Some(&Mark::TEXT) && labels::count_up(&row.marks[1..])
    {
        row.marks[0] = Mark::Empty;
    }
    let size = cells::side(row.width()).filter(|_| row.is_too_wide_for_a_row());
    let misfits = row::misfits(&row.marks, size.unwrap_or(row.width()), expected);
    let is_row = match misfits[..] {
        // A letter may be a row's label.
        _ if row.group.is_none() => {
            let parts = row.marks.iter().filter(|&&mark| mark != Mark::Empty).count();
            2 * misfits.len() <= parts && !row.marks.iter().any(|mark| mark.is_flaw())
        }
        [] => !is_sentence(text, &row),
        // A long line with a slip is a grid, and a short one may be a title such as `v1.2`.
        [slip] if row.has_numbers() && !is_sentence(text, &row) => {
            row.marks[slip] = row.marks[slip].max(Mark::TEXT);
            row.is_too_wide_for_a_row()
        }
        _ => false,
    };
    let bare = text.trim_matches(|c: char| " \t()[]\"*-,;".contains(c));
    let is_number = bare.len() <= 6 && bare.parse::<f32>().is_ok() && !bare.starts_with(['0', '.']);
    let is_short = row.width() < MIN_WIDTH * MIN_WIDTH && (is_number || is_date(bare));
    row.may_be_title = row.group.is_some() && (row.width() < MIN_WIDTH || is_short);
    if is_row { Ok(row) } else { Err(row.into()) }
}

/// The error for a line of text as the row with this number, from 0.
pub(super) fn blame(row: &Row, number: usize) -> ReadError {
    let column = row.marks.iter().position(|mark| mark.is_flaw()).unwrap_or(0);
    // A workbook's rows and columns are numbered on the screen.
    let at = Position::new(row.line.sheet.map_or(number, |_| row.line.number - 1), column);
    let is_cell = row.has_numbers() || column > 0 && row.group.is_none();
    let error = match row.marks.get(column) {
        Some(&Mark::Flaw(flaw)) if is_cell || flaw != Flaw::Text => flaw.error(at),
        _ => error!(
            "a title or other text stands between the rows of the grid, or in the place of one, at \
             {at}; move it above the grid, and write every row, with 0 in its empty cells"
        ),
    };
    error.on(row.line)
}

pub(super) fn is_date(text: &str) -> bool {
    let lengths = text.split(['-', '.', '/']).map(|it| it.parse::<u16>().map_or(0, |_| it.len()));
    matches!(Vec::from_iter(lengths)[..], [4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 2 | 4])
}

/// Words have letters in both cases or are of all lengths, and have few dots. A label may stand first.
fn is_sentence(text: &str, row: &Row) -> bool {
    let letters = || text.chars().filter(|c| c.is_alphabetic() && !c.eq_ignore_ascii_case(&'x'));
    let lengths = || row::words(text).map(str::len).skip(usize::from(row.group == Some(1)));
    let is_mixed = || letters().any(char::is_lowercase) && letters().any(char::is_uppercase);
    letters().next().is_some()
        && (is_mixed() || lengths().min() != lengths().max())
        && 4 * text.matches('.').count() < row.width()
}

/// Boxes between bars, with a space for an empty cell: `| 5   3 |     8 |`.
fn aligned(text: &str, width: Option<usize>, words: usize) -> Option<Row> {
    let bars = ['|', '║', '!'];
    let boxes: Vec<_> = text.trim().strip_prefix(bars)?.strip_suffix(bars)?.split(bars).collect();
    // Each cell takes `pitch` characters, of which the first is a space.
    let cell =
        |place: &[u8]| match Mark::of_word(str::from_utf8(place.strip_prefix(b" ")?).ok()?.trim())?
        {
            Mark::Empty => Some(Mark::SPACE),
            mark => Some(mark).filter(|mark| mark.least() > 0),
        };
    [2, 3].into_iter().find_map(|pitch| {
        let (count, across) = (boxes.len(), boxes[0].len() / pitch);
        // Boxes are nearly square, as the padded cells of a table are not.
        let least = if count < MIN_WIDTH { 2 } else { count };
        let is_even = boxes.iter().all(|it| it.len() == across * pitch + 1 && it.ends_with(' '));
        let places = boxes.iter().flat_map(|it| it.as_bytes().chunks_exact(pitch));
        let marks: Vec<_> =
            places.map(cell).collect::<Option<_>>().filter(|_| is_even && count > 1)?;
        // `| 1   2 | 3   4 |` may as well be spaced out widely.
        let is_spaced_out = across % 2 == 1
            && (marks.iter().enumerate()).all(|(i, &it)| {
                (it == Mark::SPACE) == (i % across % 2 == 1) && it.least() <= words
            });
        let fits = width.map_or(!is_spaced_out, |width| width == marks.len());
        let is_aligned =
            fits && (least..=count + 1).contains(&across) && marks.contains(&Mark::SPACE);
        is_aligned
            .then(|| Row { bars: (1..count).map(|i| i * across).collect(), ..Row::new(marks) })
    })
}
