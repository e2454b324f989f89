//! Where a grid lies among the labels, margins and gaps of a table.
//!
//! An empty row may be a part of the grid, so one is dropped only where there is one way to do it.

use crate::{
    draft::{Mark, cells::is_usual, mark},
    error::ErrorKind,
    format::row::{MIN_WIDTH, Row},
};

/// Whether the marks count up from 0, 1 or A, as labels do. The letter I may be left out.
pub(super) fn counts(marks: &[Mark]) -> bool {
    let follows = |pair: &[Mark]| match *pair {
        [Mark::Number(a), Mark::Number(b)] => a.checked_add(1) == Some(b),
        [Mark::Letter(a), Mark::Letter(b)] => a + 1 == b || (a, b) == (8, 10),
        _ => false,
    };
    marks.len() >= MIN_WIDTH && is_first_label(marks[0]) && marks.windows(2).all(follows)
}

pub(super) fn starts_labels(row: &Row) -> bool {
    row.marks.first().is_some_and(|&mark| is_first_label(mark))
}

/// Whether the row is the labels of columns, with or without a corner before them.
pub(super) fn is_header(row: &Row) -> bool {
    counts(without_corner(row))
}

fn without_corner(row: &Row) -> &[Mark] {
    row.marks.strip_prefix(&[Mark::Empty]).unwrap_or(&row.marks)
}

/// Takes off a row of column labels and a column of row labels, if what is left is square.
pub(super) fn drop_labels(rows: &mut Vec<Row>) {
    let Some(top) = rows.first() else { return };
    // A Markdown table must have a header, so it may have an empty one.
    let is_bare = top.filler() == Some(Mark::Empty) && rows.len() == top.width() + 1;
    let has_header = is_header(top) && rows.len() == without_corner(top).len() + 1
        || is_bare && rows[1].border_above.is_some();
    let body = &rows[usize::from(has_header)..];
    let side = mark::collect(body.len(), body.iter().map(|row| row.marks.first().copied()));
    let has_side = top.width() == body.len() + 1 && side.is_some_and(|side| counts(&side));
    if has_header && (has_side || top.width() == body.len()) {
        rows.remove(0);
    }
    if has_side {
        let kept: Vec<_> = (0..rows[0].width()).map(|column| column > 0).collect();
        let is_bold = |row: &Row| row.bold == 1 || row.bold == mark::filled(&row.marks);
        let are_labels_bold = rows.iter().all(is_bold);
        for row in rows {
            keep_columns(row, &kept);
            row.bold = row.bold.saturating_sub(are_labels_bold.into());
        }
    }
}

/// Leaves only the rows and columns of whole grids, and gives their size.
pub(super) fn crop(rows: &mut Vec<Row>, asked: Option<usize>) -> Result<usize, ErrorKind> {
    let width = rows[0].width();
    let used_rows: Vec<_> = rows.iter().map(|row| row.filler().is_none()).collect();
    let is_used = |column: usize| rows.iter().any(|row| row.marks[column] != Mark::Empty);
    let used_columns: Vec<_> = (0..width).map(is_used).collect();
    let size =
        asked.or_else(|| likely_size(rows, &used_rows, &used_columns)).ok_or(ErrorKind::Margins)?;

    if !(count(&used_columns)..=width).contains(&size) {
        return Err(ErrorKind::LineLength { found: width, size });
    }
    let columns = one_grid(&used_columns, size).ok_or(ErrorKind::Margins)?;
    let kept = one_grid(&used_rows, size).or_else(|| several_grids(&used_rows, size));
    let Some(kept) = kept else {
        let has_gaps = rows.len() > size && count(&used_rows) < size;
        return Err(if has_gaps {
            ErrorKind::Margins
        } else {
            ErrorKind::RowCount { found: rows.len(), size }
        });
    };
    let mut kept = kept.into_iter();
    rows.retain(|_| kept.next() == Some(true));
    rows.iter_mut().for_each(|row| keep_columns(row, &columns));
    Ok(size)
}

fn is_first_label(mark: Mark) -> bool {
    matches!(mark, Mark::Number(0 | 1) | Mark::Letter(1))
}

fn likely_size(rows: &[Row], used_rows: &[bool], used_columns: &[bool]) -> Option<usize> {
    let (width, used) = (used_columns.len(), count(used_columns));
    let largest = rows.iter().flat_map(|row| row.marks.iter()).map(|mark| mark.least()).max()?;
    let is_filled =
        |row: &Row| row.marks.iter().filter(|&&mark| mark != Mark::Empty).count() == used;
    let has_no_gaps = rows.iter().all(|row| row.filler().is_some() || is_filled(row));
    let is_inset = is_usual(used) && largest == used && count(used_rows) <= used;
    let ends_in_delimiters = used_columns.last() == Some(&false) && rows.len() + 1 == width;
    if used == width || is_usual(width) || largest == width {
        Some(width)
    } else if is_inset || count(used_rows).is_multiple_of(used) && (largest == used || has_no_gaps)
    {
        Some(used)
    } else if rows.len() == width && count(used_rows) == width {
        Some(width)
    } else {
        ends_in_delimiters.then_some(rows.len())
    }
}

/// Which rows or columns to keep, given which have something in them.
fn one_grid(used: &[bool], size: usize) -> Option<Vec<bool>> {
    if count(used) == size {
        return Some(used.into());
    }
    let first = used.iter().position(|&used| used)?;
    let end = used.iter().rposition(|&used| used)? + 1;
    let (earliest, latest) = (end.saturating_sub(size), first.min(used.len().checked_sub(size)?));
    (earliest == latest)
        .then(|| (0..used.len()).map(|i| (latest..latest + size).contains(&i)).collect())
}

/// Grids one under another, each followed by an empty row or by none.
fn several_grids(used: &[bool], size: usize) -> Option<Vec<bool>> {
    let parted: Vec<_> = (0..used.len()).map(|i| i % (size + 1) < size).collect();
    let is_parted = used.iter().zip(&parted).all(|(&used, &kept)| kept || !used);
    let is_whole = |kept: &Vec<bool>| {
        let rows: Vec<_> =
            used.iter().zip(kept).filter(|(_, kept)| **kept).map(|(&used, _)| used).collect();
        count(used) > size
            && rows.len().is_multiple_of(size)
            && rows.chunks(size).all(|grid| grid.contains(&true))
    };
    Some(parted)
        .filter(|kept| is_parted && is_whole(kept))
        .or(Some(vec![true; used.len()]).filter(is_whole))
}

fn keep_columns(row: &mut Row, kept: &[bool]) {
    let size = count(kept);
    row.bars.iter_mut().for_each(|before| *before = count(&kept[..(*before).min(kept.len())]));
    row.bars.retain(|&before| 0 < before && before < size);
    let mut kept = kept.iter();
    row.marks.retain(|_| kept.next() == Some(&true));
}

fn count(flags: &[bool]) -> usize {
    flags.iter().filter(|&&flag| flag).count()
}
