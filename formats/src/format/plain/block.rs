//! Rows that follow one another, and the grids that they make.

use twodecks_puzzle::BoxShape;

use super::{labels, rows, sheet};
use crate::{
    draft::{Boxes, Cells, Mark, cells},
    error::{Line, ReadError, Result},
    format::row::{Border, MIN_WIDTH, Row, TRIPLES, are_whole_grids},
};

/// Rows are held until it is clear where a grid ends, but no more cells than this or three grids.
const MAX_HELD_CELLS: usize = 16 << 10;

/// A margin that is deeper than any grid says no more than this much of it does.
const MAX_FILLERS: usize = 101;

pub(super) const NO_SPACES: &str =
    "spaces cannot tell which columns are empty, so write . or 0 in each empty cell";

/// Rows of one width, and fillers of any.
#[derive(Default)]
pub(super) struct Block {
    pub(super) rows: Vec<Row>,
    pub(super) border_below: Option<Border>,
    /// How many of the last rows are fillers.
    fillers: usize,
}

impl Block {
    /// Gives back the first grids of a long run of rows, so that no more are held.
    pub(super) fn push(&mut self, row: Row) -> Result<Option<Self>> {
        let width = row.width();
        self.fillers = if row.filler().is_some() { self.fillers + 1 } else { 0 };
        if self.fillers <= MAX_FILLERS {
            self.rows.push(Row { border_above: self.border_below.take(), ..row });
        }
        if self.rows.len() <= (MAX_HELD_CELLS / width).max(3 * width) || self.fillers > 0 {
            return Ok(None);
        }
        let mut rows = self.without_borders();
        ensure!(rows.iter().all(|row| row.filler() != Some(Mark::Empty)), "{}", sheet::MARGINS);
        self.rows = rows.split_off(rows.len() / width * width);
        Ok(Some(Self { rows, ..Self::default() }))
    }

    /// The first row that is surely no margin or border.
    pub(super) fn first(&self) -> Option<&Row> {
        self.rows.iter().find(|row| row.filler().is_none())
    }

    /// Whether all that it holds is a title that looks like cells, or column labels above `next`.
    pub(super) fn is_heading(&self, next: Option<&Row>) -> bool {
        let mut rows = self.rows.iter().filter(|row| row.filler().is_none());
        let (Some(only), None) = (rows.next(), rows.next()) else { return false };
        let has_side = |it: &Row| it.width() == only.width() + 1 && labels::is_first(it.marks[0]);
        let is_labelled = next.is_some_and(|next| next.label.is_some() || has_side(next));
        only.may_be_title || is_labelled && labels::header_width(only).is_some()
    }

    /// Whether it has the rows of a grid, so that a blank line after it does not part two bands.
    pub(super) fn is_tall_enough(&self) -> bool {
        let (rows, width) = (self.without_borders().len(), self.first().map_or(0, Row::width));
        rows >= width || rows + 1 == width && self.grids(None, true).is_ok()
    }

    /// The error for a line that stands under its rows where one of them should.
    pub(super) fn blame(&self, below: &Row) -> ReadError {
        // Empty rows under a title are a margin, and one above a border is a header.
        let rows = self.without_borders();
        let has_margin = rows.first().is_some_and(|row| row.line.number > 1)
            || rows.get(1).is_some_and(|row| row.border_above.is_some());
        let is_above = |row: &&Row| {
            has_margin && row.filler().is_some() || labels::header_width(row).is_some()
        };
        let above = rows.iter().skip_while(is_above).count();
        rows::blame(below, above % self.first().map_or(1, Row::width))
    }

    /// The error for a line of `found` cells that leaves it short.
    pub(super) fn blame_width(&self, found: usize, line: Line) -> Option<ReadError> {
        let first = self.first().filter(|_| !self.is_tall_enough())?;
        let (top, width) = (first.line, first.width());
        let way_out = match self.rows.iter().any(|row| row.marks.contains(&Mark::Empty)) {
            true => "give each row a field for every cell, and nothing beside them",
            false => NO_SPACES,
        };
        let error = error!(
            "the first row, on {top}, has {width} cells, but this one has {found}; {way_out}"
        );
        Some(error.on(line))
    }

    /// `is_closed` says that text stands under it.
    pub(super) fn grids(&self, size: Option<usize>, is_closed: bool) -> Result<Vec<Cells>> {
        let mut rows = self.without_borders();
        labels::drop_bare(&mut rows);
        let Some(first) = rows.first() else { return Ok(Vec::new()) };
        let (count, found, line) = (rows.len(), first.width(), first.line);
        // A sheet's row has a field for each cell, so it is never a whole grid.
        let is_sheet = line.sheet.is_some() && first.group.is_none();
        let grids = match size.or((matches!(found, 4 | 6 | 9) && count == 1).then_some(found)) {
            _ if found == 3 && count > 9 => Err(error!("{TRIPLES}")),
            _ if found < MIN_WIDTH => Err(error!("these lines have too few cells; {NO_SPACES}")),
            _ if is_sheet || count > 1 && !are_whole_grids(&rows, size) => {
                sheet::crop(&mut rows, size, is_closed)
                    .and_then(|size| rows.chunks(size).map(grid).collect())
            }
            Some(size) if size == found => Err(sheet::wrong_count(1, size)),
            Some(size) if size * size != found => Err(cells::wrong_length(found, Some(size))),
            _ => rows.chunks(1).filter(|line| line[0].filler().is_none()).map(grid).collect(),
        };
        grids.map_err(|error| error.on(line))
    }

    /// A line of dashes is a row only where dashes mark the empty cells of the others.
    fn without_borders(&self) -> Vec<Row> {
        let (width, mut rows, mut above) = (self.first().map(Row::width), Vec::new(), None);
        let others = self.rows.iter().filter(|row| row.filler().is_none());
        let mut blanks: Vec<_> =
            others.flat_map(|row| row.marks.iter().find(|it| it.is_blank())).collect();
        blanks.dedup();
        for row in &self.rows {
            above = above.max(row.border_above);
            let is_row = row.filler().is_none_or(|it| it == Mark::Empty || blanks.contains(&&it));
            if is_row && Some(row.width()) == width {
                rows.push(Row { border_above: above.take(), ..row.clone() });
            } else if !matches!(row.filler(), Some(Mark::Empty | Mark::SPACE)) {
                above = above.max(Some(Border::Thin));
            }
        }
        rows
    }
}

/// The grid of its rows, or of one line.
fn grid(rows: &[Row]) -> Result<Cells> {
    let (marks, line) = (rows.iter().flat_map(|row| &row.marks).copied().collect(), rows[0].line);
    let mut cells = Cells { line, ..Cells::flat(marks).map_err(|error| error.on(line))? };
    cells.is_partly_bold = (1..cells.filled()).contains(&rows.iter().map(|row| row.bold).sum());
    if rows.len() > 1 {
        let labels: Vec<_> = rows.iter().filter_map(|row| row.label).collect();
        ensure!(
            labels.len() < 2 || labels.len() == cells.size && labels::count_up(&labels),
            "the labels of the rows do not count up; put the rows in order, with one label each"
        );
        cells.row_lines = rows.iter().map(|row| row.line).collect();
        cells.boxes = boxes(rows).unwrap_or(Boxes::Irregular);
    }
    Ok(cells)
}

/// The boxes that a grid's borders draw, unless they are uneven.
fn boxes(rows: &[Row]) -> Option<Boxes> {
    let size = rows.len();
    let bars = Some(&rows[0].bars).filter(|&bars| rows.iter().all(|row| row.bars == *bars))?;
    let above = |least| Vec::from_iter((1..size).filter(|&i| rows[i].border_above >= Some(least)));
    // Lines between all the cells say nothing, but heavier ones among them do. Nor does the line
    // that a Markdown table has under its first row.
    let lines = [Border::Thin, Border::Heavy].map(above).into_iter().find(|it| it.len() < size - 1);
    let lines = lines.filter(|lines| *lines != [1]).unwrap_or_default();
    let (height, width) = match (spacing(&lines, size)?, spacing(bars, size)?) {
        (1, 1) => return Some(rows[0].group.map_or(Boxes::Unsaid, Boxes::Grouped)),
        (1, width) => (size / width, width),
        (height, 1) => (height, size / height),
        both => both,
    };
    BoxShape::new(height, width).ok().filter(|shape| shape.size() == size).map(Boxes::Drawn)
}

/// The distance between lines, if they part the grid evenly. It is 1 if they say nothing.
fn spacing(lines: &[usize], size: usize) -> Option<usize> {
    let Some(&step) = lines.first() else { return Some(1) };
    lines.iter().copied().eq((step..size).step_by(step)).then_some(step)
}
