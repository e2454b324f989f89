//! What one line is. A whole line is a title or it is grid, so a title's digits add no cells.

use regex::regex;

use super::{labels, markup::without_comment, rows};
use crate::{
    characters::HEAVY_BAR,
    draft::{Draft, Expected, Mark, Notes, cells::PENCIL_MARKS},
    error::Result,
    format::{
        json, link,
        row::{self, Border, MIN_WIDTH, Row},
        words,
    },
};

pub(super) enum Kind<'a> {
    Blank,
    /// A comment, a checksum, brackets with no cell in them, or the like.
    Nothing,
    Border(Border),
    /// A size, a count, or one cell of a list that has a line for each.
    Lone(Option<Mark>, usize),
    /// Cells, after any name.
    Row(&'a str, Row),
    Grids(Vec<Draft>),
    Link(Vec<Draft>),
    /// Words, and what they would be as a row.
    Prose(Row),
}

/// `width` is that of the rows above, if a grid has begun.
pub(super) fn classify<'a>(
    whole: &'a str,
    expected: &Expected,
    width: Option<usize>,
) -> Result<Kind<'a>> {
    let text = without_comment(whole);
    if text.trim_matches(' ').is_empty() {
        return Ok(if text.len() == whole.len() { Kind::Blank } else { Kind::Nothing });
    } else if let Some(kind) = lone(text).or_else(|| border(text)) {
        return Ok(kind);
    } else if let Some(drafts) = link(text, expected)? {
        return Ok(Kind::Link(drafts));
    }
    match words::read(text, false, expected) {
        Ok(grids) if !grids.is_empty() => return Ok(Kind::Grids(grids)),
        _ if text.contains(char::is_alphabetic) && is_nothing(text) => return Ok(Kind::Nothing),
        outcome => outcome.and_then(|_| check_for_candidates(text))?,
    }

    if let Some((label, rest)) = labels::split(text) {
        match rows::read(rest, expected, width) {
            Ok(row) if row.width() >= MIN_WIDTH => {
                return Ok(Kind::Row("", Row { label: Some(label), ..row }));
            }
            Err(row) if row.group.is_none() => return Ok(Kind::Prose(*row)),
            _ => {}
        }
    }
    // A type may stand between a name and its `=`.
    for (name, rest) in [text.split_once('='), text.split_once(':')].into_iter().flatten() {
        let is_quoted = rest.trim_start().starts_with(['{', '(', '"', '\'']) || rest.contains('[');
        let least = if is_quoted { MIN_WIDTH } else { MIN_WIDTH * MIN_WIDTH };
        let row = rows::read(rest, expected, width).ok().filter(|row| row.width() >= least);
        if let Some(row) = row.filter(|_| name.contains(char::is_alphabetic)) {
            return Ok(Kind::Row(name, row));
        }
    }
    Ok(match rows::read(text, expected, width) {
        Ok(row) if row.width() == 0 => Kind::Nothing,
        Ok(row) => Kind::Row("", row),
        Err(row) => Kind::Prose(*row),
    })
}

/// The word that a spreadsheet puts before the sums of its columns, which it takes of grids too.
pub(super) fn is_total(word: &str) -> bool {
    regex!(r"^(?i)((grand )?tota[al]l?[es]?|gesamt):?$|^(total:? )?[0-9]+ (puzzles|sudokus)$")
        .is_match(word)
}

/// Simple Sudoku's moves, a checksum, a header of columns, and a total.
fn is_nothing(text: &str) -> bool {
    let word = text.trim();
    let is_hash = matches!(word.len(), 32 | 40 | 64)
        && word.bytes().all(|byte| byte.is_ascii_hexdigit())
        && word.matches(char::is_alphabetic).count() > 2
        && word.contains(|c| matches!(c, '1'..='9'));
    let label = word.trim_matches(|c: char| !c.is_alphabetic() || c == 'E');
    let is_move = word.starts_with(['I', 'E']) && regex!(r"^.[0-9]{3,5}$").is_match(word);
    is_move || is_hash || labels::is_header(text) || is_total(label)
}

/// The grids of a link. One with none among other words is a part of their text.
fn link(text: &str, expected: &Expected) -> Result<Option<Vec<Draft>>> {
    let words =
        text.split([' ', '\t']).map(|it| it.trim_matches(['<', '>', '"', '\'', '(', ')', ',']));
    let Some(link) = words.clone().find(|word| link::is_link(word)) else { return Ok(None) };
    let others: Vec<_> = words.filter(|&word| word != link && !word.is_empty()).collect();
    let mut carried = json::drafts_of_link(link, expected)?;
    let second =
        others.iter().find(|it| link::is_link(it)).map(|it| json::drafts_of_link(it, expected));
    ensure!(
        carried.is_empty() || !matches!(second, Some(Ok(it)) if !it.is_empty()),
        "{}",
        link::TWO
    );
    carried.iter_mut().for_each(|draft| draft.notes.absorb(Notes::of_remark(&others, false)));
    Ok(Some(carried).filter(|carried| !carried.is_empty() || others.is_empty()))
}

/// A line of dashes may be a row too, which the rows around it decide.
fn border<'a>(text: &str) -> Option<Kind<'a>> {
    let is_drawing = |c: char| matches!(c, '\u{2500}'..='\u{257f}') && c != HEAVY_BAR;
    let has_run = || ["--", "==", "__", "~~", "-+", "- +", ":-"].iter().any(|it| text.contains(it));
    let is_piece = |c: char| "+-=_~*|!.:' \t║".contains(c) || is_drawing(c);
    if !text.chars().all(is_piece) || !text.contains(is_drawing) && !has_run() {
        return None;
    }
    // Where thin borders part the cells, the thick ones run the whole way.
    let is_heavy = text.contains(['=', '═', '━']) && !text.contains(['-', '─']);
    Some(match Row::parse(text) {
        row if row.filler().is_some() => Kind::Row("", row),
        _ => Kind::Border(if is_heavy { Border::Heavy } else { Border::Thin }),
    })
}

/// `9`, `9x9` or `9 9`, or any one cell. Among tabs, a number alone is a row's only given.
fn lone<'a>(text: &str) -> Option<Kind<'a>> {
    let field = Some(text.trim()).filter(|_| text.matches('\t').count() < MIN_WIDTH - 1)?;
    let field = field.strip_suffix(',').unwrap_or(field);
    // `12.0` may be a row of the smallest grid.
    let may_be_row =
        field.trim_matches(['"', '\'']).len() == MIN_WIDTH && field.contains(char::is_numeric);
    let is_other = may_be_row || ["", "--", "__", "\"", "\"\"\"", "'''"].contains(&field);
    let mark = Mark::of_field(field).filter(|_| !is_other);
    // `12 12` could be a row in two groups only if it broke the rules.
    let (rows, columns) =
        field.split_once(['x', 'X']).or(field.split_once(' ')).unwrap_or((field, field));
    let size =
        rows.trim().parse().ok().filter(|&size| size < 1000 && rows.trim() == columns.trim());
    let size = size.filter(|_| !field.starts_with(['0', '+']));
    (mark.is_some() || size.is_some()).then(|| Kind::Lone(mark, size.unwrap_or(0)))
}

/// Each cell lists its candidates in rising order, so the words are of all lengths. SudoCue
/// writes `u` before a player's digit.
fn check_for_candidates(text: &str) -> Result<()> {
    let is_list = |it: &str| {
        it.bytes().is_sorted_by(|a, b| a < b) && it.parse::<u32>().is_ok() && !it.starts_with('0')
    };
    let words =
        row::words(text).map(|word| Some(word).filter(|it| is_list(it.trim_start_matches('u'))));
    let words: Vec<_> = words.collect::<Option<_>>().unwrap_or_default();
    ensure!(
        words.len() < MIN_WIDTH || !text.contains('u'),
        "it is a saved game of SudoCue, where a given cannot be told from a lone candidate; save \
         the puzzle there as .sdk"
    );
    let [least, most] =
        [Iterator::min, Iterator::max].map(|end| end(words.iter().map(|it| it.len())));
    ensure!(words.len() < 6 || most <= Some(2) || least == most, "{PENCIL_MARKS}");
    Ok(())
}
