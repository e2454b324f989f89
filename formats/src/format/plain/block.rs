//! Rows that follow one another, and the grids that they make.

use super::{borders, sheet};
use crate::{
    draft::{Cells, Mark, cells, mark},
    error::{ErrorKind, ReadError},
    format::row::{Border, MIN_WIDTH, Row, are_whole_grids},
};

/// Rows are held until it is clear where a grid ends, but no more cells than this or three grids.
const MAX_HELD_CELLS: usize = 16 << 10;

/// A margin that is deeper than any grid says no more than this much of it does.
const MAX_FILLERS: usize = 101;

/// Rows of one width, and fillers of any.
#[derive(Default)]
pub(super) struct Block {
    rows: Vec<Row>,
    border_below: Option<Border>,
    /// How many of the last rows are fillers.
    fillers: usize,
}

impl Block {
    pub(super) fn push(&mut self, mut row: Row) {
        self.fillers = if row.filler().is_some() { self.fillers + 1 } else { 0 };
        if self.fillers <= MAX_FILLERS {
            row.border_above = self.border_below.take();
            self.rows.push(row);
        }
    }

    pub(super) fn underline(&mut self, border: Border) {
        self.border_below = self.border_below.max(Some(border));
    }

    /// The first row that is surely no margin or border.
    pub(super) fn first(&self) -> Option<&Row> {
        self.rows.iter().find(|row| row.filler().is_none())
    }

    /// Whether all that it holds is a title that looks like cells, or column labels above `next`.
    pub(super) fn is_heading(&self, next: Option<&Row>) -> bool {
        let mut rows = self.rows.iter().filter(|row| row.filler().is_none());
        let (Some(only), None) = (rows.next(), rows.next()) else { return false };
        let is_labelled =
            |next: &Row| next.width() == only.width() + 1 && sheet::starts_labels(next);
        // Among so many empty rows, a number is a grid's only given.
        let is_only_given = self.is_table() && self.rows.len() + 1 >= only.width().max(MIN_WIDTH);
        only.may_be_title && !is_only_given
            || sheet::counts(&only.marks) && next.is_some_and(is_labelled)
            || sheet::is_header(only) && next.is_some_and(|next| next.label.is_some())
    }

    /// Whether its rows are those of a table, which may leave cells empty.
    pub(super) fn is_table(&self) -> bool {
        self.rows.iter().any(|row| row.marks.contains(&Mark::Empty))
    }

    /// Which row of its grid the next would be, from 0.
    pub(super) fn next_row(&self) -> usize {
        let Some(top) = self.rows.first() else { return 0 };
        // Empty rows under a title are a margin, and one above a border is a header.
        let is_ruled =
            |row: &Row| row.border_above.is_some() || row.filler() == Some(Mark::Blank(b'-'));
        let has_margin = top.line > 1 || self.rows.get(1).is_some_and(is_ruled);
        let is_above = |row: &&Row| has_margin && row.filler().is_some() || sheet::is_header(row);
        let is_row = |(row, is_row)| {
            Some(row).filter(|it: &&Row| is_row || it.filler() == Some(Mark::Empty))
        };
        let rows = self.rows.iter().zip(self.are_rows()).filter_map(is_row);
        rows.skip_while(is_above).count() % self.first().unwrap_or(top).width()
    }

    /// Whether a blank line after it parts two grids, and not two bands of one.
    pub(super) fn has_enough_rows(&self) -> bool {
        let Some(width) = self.first().map(Row::width) else { return true };
        let rows = self.rows.iter().zip(self.are_rows()).filter(|(_, is_row)| *is_row);
        let rows: Vec<_> = rows.map(|(row, _)| row).collect();
        let has_spare_column = || {
            let is_open = |row: &&Row| row.marks.last() == Some(&Mark::Empty);
            sheet::counts(
                &mark::collect(rows.len(), rows.iter().map(|row| row.marks.first().copied()))
                    .unwrap_or_default(),
            ) || !cells::is_usual(width) && rows.iter().all(is_open)
        };
        rows.len() >= width || rows.len() + 1 == width && has_spare_column()
    }

    /// Takes the first grids of a long run of rows, so that no more are held.
    pub(super) fn overflow(&mut self) -> Result<Option<Self>, ReadError> {
        let Some(last) = self.rows.last() else { return Ok(None) };
        let width = last.width().max(1);
        if self.rows.len() <= (MAX_HELD_CELLS / width).max(3 * width) || last.filler().is_some() {
            return Ok(None);
        }
        self.drop_borders();
        if let Some(unclear) = self.rows.iter().find(|row| row.filler() == Some(Mark::Empty)) {
            return Err(ErrorKind::Margins.on(unclear.line));
        }
        let rest = self.rows.split_off(self.rows.len() / width * width);
        Ok(Some(Self { rows: std::mem::replace(&mut self.rows, rest), ..Self::default() }))
    }

    pub(super) fn into_grids(mut self, size: Option<usize>) -> Result<Vec<Cells>, ReadError> {
        self.drop_borders();
        let mut rows = self.rows;
        sheet::drop_labels(&mut rows);
        let Some((line, found)) = rows.first().map(|row| (row.line, row.width())) else {
            return Ok(Vec::new());
        };
        if found < MIN_WIDTH {
            let are_triples = found == 3 && rows.len() > 9;
            return Err(
                if are_triples { ErrorKind::Triples } else { ErrorKind::ShortRows }.on(line)
            );
        }
        if rows.len() == 1 || are_whole_grids(&rows, size) {
            let is_lone_row = matches!(found, 4 | 6 | 9) && rows.len() == 1;
            let size = size.or(is_lone_row.then_some(found));
            if let Some(size) = size.filter(|size| size * size != found) {
                let is_row = size == found;
                let error = if is_row {
                    ErrorKind::RowCount { found: 1, size }
                } else {
                    ErrorKind::LineLength { found, size }
                };
                return Err(error.on(line));
            }
            rows.retain(|row| row.filler().is_none());
            return rows.into_iter().map(|row| Cells::flat(row.marks, row.line)).collect();
        }
        let size = sheet::crop(&mut rows, size).map_err(|error| error.on(line))?;
        let grid = |rows: &[Row]| {
            let cells = Cells::flat(mark::joined(rows.iter().map(|row| &row.marks)), rows[0].line)?;
            let labels: Vec<_> = rows.iter().filter_map(|row| row.label).collect();
            if labels.len() > 1 && !(labels.len() == size && sheet::counts(&labels)) {
                return Err(ErrorKind::RowLabels.on(cells.line));
            }
            let is_partly_bold =
                (1..cells.filled()).contains(&rows.iter().map(|row| row.bold).sum());
            let row_lines = rows.iter().map(|row| row.line).collect();
            Ok(Cells { row_lines, boxes: borders::boxes(rows), is_partly_bold, ..cells })
        };
        rows.chunks(size).map(grid).collect()
    }

    /// A line of dashes is a row only where dashes mark the empty cells of the others.
    fn are_rows(&self) -> Vec<bool> {
        let width = self.first().map(Row::width);
        let others = self.rows.iter().filter(|row| row.filler().is_none());
        let mut blanks: Vec<_> =
            others.flat_map(|row| row.marks.iter().find(|m| m.is_blank())).collect();
        blanks.dedup();
        let is_row = |row: &Row| {
            let is_used = |mark| mark == Mark::Empty || blanks.contains(&&mark);
            Some(row.width()) == width && row.filler().is_none_or(is_used)
        };
        self.rows.iter().map(is_row).collect()
    }

    fn drop_borders(&mut self) {
        let (are_rows, mut above) = (self.are_rows(), None);
        for (mut row, is_row) in std::mem::take(&mut self.rows).into_iter().zip(are_rows) {
            above = above.max(row.border_above);
            if is_row {
                row.border_above = above.take();
                self.rows.push(row);
            } else if !matches!(row.filler(), Some(Mark::Empty | Mark::SPACE)) {
                above = above.max(Some(Border::Thin));
            }
        }
    }
}
