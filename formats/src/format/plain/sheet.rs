//! Where a grid lies among the margins and gaps of a table.
//!
//! An empty row may be a part of the grid, so one is dropped only where there is one way to do it.

use crate::{
    draft::{
        Mark,
        cells::{self, is_usual},
    },
    error::{ReadError, Result},
    format::row::{MIN_WIDTH, Row},
};

pub(super) const MARGINS: &str = "empty rows or columns leave it unclear where the grid lies; \
    write 0 in its empty cells";

const STRAYS: &str = "it is unclear where the grid lies, as a number or another grid may stand \
    beside or above it; put each grid under the last, put words in a title, and write 0 in the \
    empty cells";

/// Leaves only the rows and columns of whole grids, and gives their size.
///
/// A workbook's sheet goes on to the right, and unless it `is_closed` by some text, below.
pub(super) fn crop(rows: &mut Vec<Row>, asked: Option<usize>, is_closed: bool) -> Result<usize> {
    let is_used = |column: usize| rows.iter().any(|row| row.marks[column] != Mark::Empty);
    let mut used_columns: Vec<_> = (0..rows[0].width()).map(is_used).collect();
    let mut used_rows: Vec<_> = rows.iter().map(|row| row.filler().is_none()).collect();
    let largest = rows.iter().flat_map(|row| &row.marks).map(|it| it.least()).max().unwrap_or(0);
    let is_sheet = rows[0].line.sheet.is_some();
    ensure!(asked.is_some() || !is_sheet || !is_too_wide(rows, largest, &used_columns), "{STRAYS}");
    let size = asked.or_else(|| likely_size(rows, largest, count(&used_rows), &used_columns));
    let (size, line) = (size.ok_or(error!("{MARGINS}"))?, rows[rows.len() - 1].line);
    if is_sheet {
        used_columns.extend(vec![false; size]);
        used_rows.extend(vec![false; if is_closed { 0 } else { size }]);
        rows.resize(used_rows.len(), Row { line, ..Row::default() });
    }
    if !(count(&used_columns)..=used_columns.len()).contains(&size) {
        return Err(cells::wrong_length(count(&used_columns).max(rows[0].width()), Some(size)));
    }
    let kept = place(&used_rows, size);
    let found = if rows.len() < size { rows.len() } else { count(&used_rows).max(size) };
    if kept.is_none()
        && found != size
        && (found < size || !used_rows.contains(&false) || found == size + 1)
    {
        return Err(wrong_count(found, size));
    }
    let (kept, columns) = kept.zip(place(&used_columns, size)).ok_or(error!("{MARGINS}"))?;
    // A sheet has room to make a grid of any few numbers, such as a title or the rows left over.
    let is_framed = |it: &[bool]| count(&kept) == size && it[0] && it[size - 1];
    let is_sparse = |it: &[bool]| 3 * count(it) < 2 * size && !is_framed(it);
    let used = [only(used_rows.into_iter(), &kept), only(used_columns.into_iter(), &columns)];
    ensure!(!is_sheet || !used.concat().chunks_exact(size).any(is_sparse), "{STRAYS}");
    *rows = only(rows.drain(..), &kept);
    for row in rows {
        row.marks = only(row.marks.drain(..).chain(std::iter::repeat(Mark::Empty)), &columns);
        row.bars.iter_mut().for_each(|before| *before = count(&columns[..*before]));
        row.bars.retain(|before| (1..size).contains(before));
    }
    Ok(size)
}

pub(super) fn wrong_count(found: usize, size: usize) -> ReadError {
    let way_out = match found > size {
        true => "remove the others, or put a blank line between grids",
        false => "add the others, and keep titles out from between them",
    };
    error!(
        "the grid has {size} cells in a row, so it needs {size} rows, but it has {found}; {way_out}"
    )
}

/// Whether its numbers take more columns than a grid with such numbers has.
fn is_too_wide(rows: &[Row], largest: usize, used_columns: &[bool]) -> bool {
    let has_letters =
        rows.iter().flat_map(|row| &row.marks).any(|it| matches!(it, Mark::Letter(_)));
    let used = count(used_columns);
    let is_grid = is_usual(used) && runs(used_columns).len() == 1;
    !has_letters && !is_grid && (largest.max(MIN_WIDTH)..used).any(is_usual)
}

fn likely_size(
    rows: &[Row],
    largest: usize,
    used_rows: usize,
    used_columns: &[bool],
) -> Option<usize> {
    let (width, used) = (used_columns.len(), count(used_columns));
    let filled = rows.iter().flat_map(|row| &row.marks).filter(|&&it| it != Mark::Empty).count();
    let is_stack = used_rows.is_multiple_of(used);
    let is_inset = used >= MIN_WIDTH
        && (is_stack && filled == used * used_rows
            || largest == used
                && if is_usual(used) {
                    is_stack || used_rows < used
                } else {
                    // With an empty row and column and no 9, a 9×9 has eight of each.
                    is_stack && runs(used_columns).len() == 1
                });
    let is_whole = used == width || largest == width || is_usual(width) && rows.len() + 1 >= width;
    if rows[0].line.sheet.is_some() {
        let fits = |&size: &usize| is_usual(size) && (largest <= size || largest > 2 * size);
        if is_inset { Some(used) } else { (used.max(MIN_WIDTH)..).find(fits) }
    } else if is_inset && !is_whole {
        Some(used)
    } else if is_whole || is_usual(width) || rows.len() == width && used_rows == width {
        Some(width)
    } else {
        // Every row may end in a delimiter.
        (!used_columns[width - 1] && rows.len() + 1 == width).then_some(rows.len())
    }
}

/// Which rows or columns to keep, given which have something in them. There may be several grids,
/// each followed by an empty row or by none.
fn place(used: &[bool], size: usize) -> Option<Vec<bool>> {
    // Gaps may part the boxes.
    if count(used) == size && runs(used).iter().min() == runs(used).iter().max() {
        return Some(used.into());
    }
    let (first, last) = (used.iter().position(|&it| it)?, used.iter().rposition(|&it| it)?);
    let is_grid =
        |part: &[bool]| part.get(..size).is_some_and(|it| count(it) == count(part).max(1));
    let mut ways = Vec::new();
    for start in first.saturating_sub(size - 1)..=first {
        for pitch in [size + 1, size] {
            let grids = if count(used) <= size { 1 } else { (last - start) / pitch + 1 };
            let kept = (0..used.len())
                .map(|i| i >= start && (i - start) % pitch < size && (i - start) / pitch < grids);
            if last < start + grids * pitch && used[start..].chunks(pitch).take(grids).all(is_grid)
            {
                // Grids that fill their table have no margin.
                let has_margin = grids == 1 || start > 0 || used.len() > grids * pitch;
                ways.push(((grids, has_margin), Vec::from_iter(kept)));
            }
        }
    }
    let (rank, kept) = ways.iter().min()?;
    ways.iter().all(|(other, way)| other != rank || way == kept).then(|| kept.clone())
}

fn only<T>(items: impl Iterator<Item = T>, kept: &[bool]) -> Vec<T> {
    kept.iter().zip(items).filter_map(|(is_kept, item)| is_kept.then_some(item)).collect()
}

/// The lengths of the stretches between the gaps.
fn runs(used: &[bool]) -> Vec<usize> {
    used.chunk_by(bool::eq).filter(|run| run[0]).map(<[_]>::len).collect()
}

fn count(flags: &[bool]) -> usize {
    flags.iter().filter(|&&flag| flag).count()
}
