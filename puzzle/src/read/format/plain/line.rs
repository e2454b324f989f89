//! What one line is. A whole line is a title or it is grid, so a title's digits add no cells.

use crate::read::{
    characters,
    draft::{Draft, Expected},
    error::{Fault, ReadError},
    format::{
        json, link,
        row::{self, Border, LEAST_WIDTH, Row},
        words,
    },
};

/// No title has a word this long, or so many digits and dots among so few letters.
const LONGEST_WORD: usize = 60;
const MOST_TITLE_CELLS: usize = 14;

/// Each try reads the line again, and a packed link is full of slashes.
const MOST_COMMENT_TRIES: usize = 32;

/// Taken for a comment, one of these would leave the last cell of its row empty.
const SPREADSHEET_ERRORS: [&str; 6] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!"];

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
}

pub(super) fn classify<'a>(
    whole: &'a str,
    line: usize,
    expected: &Expected,
) -> Result<Line<'a>, ReadError> {
    if whole.trim_matches(' ').is_empty() {
        return Ok(Line::Blank);
    }
    let text = without_comment(whole);
    if text.trim_matches(' ').is_empty() || is_logged_move(text) {
        return Ok(Line::Nothing);
    }
    if let Some(word) = text.split_whitespace().find(|word| link::is_link(word)) {
        let carried = json::drafts_of_link(
            word.trim_matches(['<', '>', '"', '\'', '(', ')', ',']),
            line,
            expected,
        )?;
        if !carried.is_empty() || word == text.trim() {
            return Ok(Line::Link(carried));
        }
    }
    // Among tabs, a number alone is the only given of a spreadsheet's row.
    let is_tabbed = text.matches('\t').count() >= LEAST_WIDTH - 1;
    if let Some(number) = lone_number(text.trim()).filter(|_| !is_tabbed) {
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
    if is_pencil_marks(text) {
        return Err(Fault::PencilMarks.on(line));
    }
    let labelled =
        || text.split_once(['=', ':']).filter(|(label, _)| label.contains(char::is_alphabetic));
    let row = row_of(text, line, expected).map(|row| ("", row)).or_else(|| {
        let (label, rest) = labelled()?;
        let is_quoted =
            rest.trim_start().starts_with(['[', '{', '(', '"', '\'']) || rest.contains('[');
        let is_grid = |row: &Row| is_quoted && row.width() >= LEAST_WIDTH || row.width() >= 16;
        Some((label, row_of(rest, line, expected).filter(is_grid)?))
    });
    match row {
        Some((_, row)) if row.width() == 0 => Ok(Line::Nothing),
        Some((label, row)) => Ok(Line::Row(label, row)),
        None => match near_row(text).filter(|_| is_too_much_for_a_title(text)) {
            Some(column) => Err(Fault::NotACell { column }.on(line)),
            None => Ok(Line::Prose(whole)),
        },
    }
}

/// The column that keeps a line from being a row, if it is mostly cells or is one word.
pub(super) fn near_row(text: &str) -> Option<usize> {
    let symbols = || row::words(text).flat_map(str::chars);
    let cells = symbols().filter(|c| c.is_numeric() || "._*?-".contains(*c)).count();
    let is_one_word = row::words(text).count() == 1 && !text.contains(['[', ':']);
    let is_spaced = row::words(text).all(|word| word.chars().count() == 1);
    let is_sheet = text.matches([',', ';', '\t']).count() >= 3 && !text.trim().contains(' ');
    let is_near = 5 * cells >= 3 * symbols().count() || is_one_word || is_spaced || is_sheet;
    let odd = || row::words(text).find_map(|word| words::odd_column(word, text));
    is_near.then(|| odd().unwrap_or(1))
}

/// Such a line is a grid with a slip in it, and to pass over it would renumber a collection.
fn is_too_much_for_a_title(text: &str) -> bool {
    let is_cell = |c: char| c.is_numeric() || "._*?xX".contains(c);
    let is_gridlike = |word: &str| {
        let cells = word.matches(|c| is_cell(c) || c == '-').count();
        word.len() > LONGEST_WORD || word.contains(char::is_numeric) && cells > MOST_TITLE_CELLS
    };
    let is_spaced_grid = text.matches(is_cell).count() > 2 * MOST_TITLE_CELLS
        && text.matches(char::is_numeric).count() > 3;
    let is_word = |word: &&str| !is_date(word) && word.chars().any(|c| c.is_ascii());
    !text.contains("://") && (is_spaced_grid || row::words(text).filter(is_word).any(is_gridlike))
}

fn without_comment(line: &str) -> &str {
    if line.trim_start().starts_with('%') {
        return "";
    }
    let is_in_link = |at: usize| {
        let word = line[..at].rsplit(char::is_whitespace).next().unwrap_or_default();
        word.ends_with(':') || link::is_link(word)
    };
    let starts = |(at, symbol): &(usize, &str)| {
        let is_cell = SPREADSHEET_ERRORS.iter().any(|error| line[*at..].starts_with(error));
        (*symbol == "#" || line[at + 1..].starts_with(['/', '*'])) && !is_in_link(*at) && !is_cell
    };
    let start = line.match_indices(['#', '/']).take(MOST_COMMENT_TRIES).find(starts);
    start.map_or(line, |(at, _)| &line[..at])
}

/// SudoCue's files give their title as `#D`.
pub(super) fn title_in_comment(text: &str) -> Option<&str> {
    text.strip_prefix("#D").filter(|rest| !rest.starts_with(char::is_lowercase))
}

/// Simple Sudoku lists a player's moves under the grid: `I2305`.
fn is_logged_move(text: &str) -> bool {
    let digits = text.trim().strip_prefix(['I', 'E']);
    digits.is_some_and(|digits| (3..=5).contains(&digits.len()) && digits.parse::<u32>().is_ok())
}

/// `9`, `9x9` or `9 9`.
fn lone_number(text: &str) -> Option<usize> {
    let number = |text: &str| {
        let text = text.trim();
        text.parse().ok().filter(|_| text.len() < LEAST_WIDTH && !text.starts_with('+'))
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

/// Each cell lists its candidates in rising order, so the words are of all lengths.
fn is_pencil_marks(text: &str) -> bool {
    let is_list = |word: &str| {
        word.bytes().all(|byte| matches!(byte, b'1'..=b'9'))
            && word.bytes().is_sorted_by(|a, b| a < b)
    };
    let lengths = || row::words(text).map(str::len);
    row::words(text).all(is_list)
        && lengths().count() >= 6
        && lengths().max() > Some(2)
        && lengths().min() < lengths().max()
}

fn row_of(text: &str, line: usize, expected: &Expected) -> Option<Row> {
    let mut row = Row::parse(text, line)?;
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
    row.may_be_title = row.width() < LEAST_WIDTH
        || row.width() < LEAST_WIDTH.pow(2) && is_number
        || is_date(bare) && bare.len() <= "2024-05-03".len();
    row.has_fitting_letters(expected.alphabet.as_ref()).then_some(row)
}

fn is_date(word: &str) -> bool {
    let day = word.split('T').next().unwrap_or_default();
    let lengths: Vec<_> =
        day.splitn(4, ['-', '.', '/']).map(|n| n.parse::<u16>().map_or(0, |_| n.len())).collect();
    matches!(lengths[..], [4, 1 | 2, 1 | 2] | [1 | 2, 1 | 2, 2 | 4])
}
