//! The labels of rows and columns.

use regex::regex;

use crate::{
    draft::Mark,
    format::row::{self, MIN_WIDTH, Row},
};

/// The number or letter of a label such as `Row 3:`, `R3`, `C)` or `3.`, and the rest of the line.
pub(super) fn split(text: &str) -> Option<(Mark, &str)> {
    let text = text.trim_start_matches([' ', '|', '*', '"', '-']);
    // Before anything but single cells, `1.` is two cells.
    let is_spaced = || row::words(text).skip(1).map_while(Mark::of_word).count() >= MIN_WIDTH;
    let label = match text.starts_with(['R', 'r']) && !text[1..].starts_with([':', ')']) {
        true => regex!(r#"^(?i:r|row[ _]?)([0-9]+)(?:\*\*)?"?(?: *[:)=,;\t]|\.? |\|)(?:\*\* )?"#),
        _ if text.contains([':', ')']) => {
            regex!(r#"^([0-9]+|[A-Za-z])(?:\*\*)?"? *[:)](?:\*\* )?"#)
        }
        _ if text.contains(". ") && is_spaced() => regex!(r"^([0-9]+)\. "),
        _ => return None,
    };
    let (whole, [label]) = label.captures(text)?.extract();
    // A bar after the label frames the cells.
    Some((Mark::of_word(label)?, &text[whole.trim_end_matches('|').len()..]))
}

/// Labels such as `C1 C2 C3 C4`.
pub(super) fn is_header(text: &str) -> bool {
    let is_label = |it: &str| regex!(r"^\**(?i:c|col|column|v)_?[0-9]+\**$").is_match(it);
    row::words(text).count() >= MIN_WIDTH && row::words(text).all(is_label)
}

/// Whether the marks count up from 0, 1 or A, as labels do. The letter I may be left out.
pub(super) fn count_up(marks: &[Mark]) -> bool {
    let follows = |pair: &[Mark]| match *pair {
        [Mark::Number(a), Mark::Number(b)] => a.checked_add(1) == Some(b),
        [Mark::Letter(a), Mark::Letter(b)] => a + 1 == b || (a, b) == (8, 10),
        _ => false,
    };
    marks.len() >= MIN_WIDTH && is_first(marks[0]) && marks.windows(2).all(follows)
}

pub(super) fn is_first(mark: Mark) -> bool {
    matches!(mark, Mark::Number(0 | 1) | Mark::Letter(1))
}

/// How many columns the row labels, if it is a header of bare numbers or letters.
pub(super) fn header_width(row: &Row) -> Option<usize> {
    let labels = &row.marks[margin(row)..];
    count_up(labels).then_some(labels.len())
}

/// Takes off a row of column labels and a column of row labels, if what is left is square.
pub(super) fn drop_bare(rows: &mut Vec<Row>) {
    let Some(top) = rows.iter().position(|row| row.filler().is_none()) else { return };
    let (width, last) = (rows[top].width(), &rows[rows.len() - 1]);
    // A solution may start with 1, 2, 3, 4, and have a margin under it.
    let is_open = |row: &Row| row.filler().is_none() && row.filled() < width - margin(&rows[top]);
    let has_header = header_width(&rows[top]) == Some(rows.len() - top - 1)
        && (last.filler().is_none() || rows[top..].iter().any(is_open));
    // A Markdown table must have a header, so it may have an empty one.
    let has_empty_header = top > 0 && rows[1].border_above.is_some() && rows.len() == width + 1;
    let body = &rows[if has_empty_header { 1 } else { top + usize::from(has_header) }..];
    let Some(left) = width.checked_sub(body.len()) else { return };
    let side = |row: &Row| row.marks.get(margin(row)).filter(|_| margin(row) + 1 == left).copied();
    let has_side = count_up(&body.iter().map(side).collect::<Option<Vec<_>>>().unwrap_or_default());
    if has_side || (has_header || has_empty_header) && body.iter().all(|row| margin(row) >= left) {
        let are_bold = has_side && body.iter().all(|row| [1, row.filled()].contains(&row.bold));
        *rows = body.into();
        for row in rows {
            row.marks.drain(..left);
            row.bars = row.bars.iter().filter(|&&it| it > left).map(|it| it - left).collect();
            row.bold = row.bold.saturating_sub(are_bold.into());
        }
    }
}

fn margin(row: &Row) -> usize {
    row.marks.iter().take_while(|&&mark| mark == Mark::Empty).count()
}
