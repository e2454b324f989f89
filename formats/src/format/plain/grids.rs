//! Gathers rows and lone cells into grids, each with what stood above it.

use std::mem;

use super::{
    block::{Block, NO_SPACES},
    labels,
    preamble::Preamble,
    rows,
};
use crate::{
    draft::{Cells, Draft, Mark, Role, cells, located},
    error::{Line, ReadError, Result},
    format::row::{MIN_WIDTH, Row},
};

#[derive(Default)]
pub(super) struct Grids {
    /// The size that the options call for.
    size: Option<usize>,
    pub(super) preamble: Preamble,
    pub(super) block: Block,
    /// The block has grown since the last blank line.
    has_new_rows: bool,
    /// The cells of the last lines, if each had one alone.
    lone_cells: Vec<(Line, Mark)>,
    pub(super) found: Vec<Draft>,
}

impl Grids {
    pub(super) fn of_size(size: Option<usize>) -> Self {
        Self { size, ..Self::default() }
    }

    /// It parts two grids, or else two bands of one.
    pub(super) fn add_blank(&mut self) -> Result<()> {
        let is_tall = mem::take(&mut self.has_new_rows) && self.block.is_tall_enough();
        if is_tall || cells::side(self.lone_cells.len()).is_some() { self.end() } else { Ok(()) }
    }

    pub(super) fn add_lone(&mut self, mark: Option<Mark>, width: usize, line: Line) -> Result<()> {
        self.end_block(self.block.blame_width(width, line), false)?;
        self.lone_cells.extend(mark.map(|mark| (line, mark)));
        Ok(())
    }

    pub(super) fn add_row(&mut self, mut row: Row) -> Result<()> {
        // A whole grid may end in a delimiter. For rows, that is seen from their columns.
        let is_grid = cells::side(row.width().saturating_sub(1)).is_some_and(|side| {
            let is_small = || row.marks.iter().filter(|mark| mark.least() > side).count() <= 1;
            side >= 6 && self.block.first().map_or_else(is_small, |top| top.width() != row.width())
        });
        row.marks.pop_if(|last| *last == Mark::Empty && is_grid && row.line.sheet.is_none());
        self.end_lone_cells()?;
        let (is_filler, width) = (row.filler().is_some(), self.block.first().map(Row::width));
        let is_whole = row.is_too_wide_for_a_row() && !is_filler;
        if !is_filler && width.is_some_and(|width| width != row.width()) {
            self.drop_heading(Some(&row))?;
            self.end_block(self.block.blame_width(row.width(), row.line), false)?;
        }
        self.has_new_rows = true;
        if let Some(full) = self.block.push(row)? {
            self.add_cells(full.grids(self.size, true)?)?;
        }
        if is_whole { self.end() } else { Ok(()) }
    }

    /// Ends the grid above a line of text, and takes that line as one above the next.
    ///
    /// The line may be a row with a word in it. To pass over it would move its grid, if a margin or
    /// a header were taken in its place. Without numbers it may as well be the next grid's title.
    pub(super) fn add_text(&mut self, text: &Row, is_label: bool) -> Result<()> {
        self.end_lone_cells()?;
        let is_like_row = text.has_numbers() && text.marks.iter().any(|mark| mark.is_flaw());
        let has_margin = self.block.rows.first().is_some_and(|row| row.filler().is_some());
        let (top, count) = (self.block.first().cloned(), self.found.len());
        let is_short = top.is_some() && !self.block.is_tall_enough();
        match is_short.then(|| self.block.blame(text)) {
            // One row of a 16×16 would pass for a 4×4.
            Some(error) if is_like_row && top.as_ref().map(Row::width) == Some(text.width()) => {
                return Err(error);
            }
            cause => self.end_block(cause, true)?,
        }
        if let Some(Draft { cells, .. }) = self.found.get(count).filter(|_| !is_label) {
            let (size, error) = (cells.size, rows::blame(text, cells.size - 1));
            let has_header = labels::count_up(&cells.marks[..size]) && cells.filled() < size * size;
            let is_loose = has_margin && text.has_fields && is_empty(&cells.marks[..size]);
            if is_like_row && (is_loose || has_header && text.width() == size) {
                return Err(error);
            }
            self.preamble.doubt = is_loose.then_some((text.line, error));
        }
        // A table's first text is its title.
        let follows_margin = has_margin && top.is_none() || text.line.sheet.is_some();
        let is_second = text.has_fields && follows_margin && self.preamble.notes.title.is_some();
        if !is_label && (is_like_row || is_second) {
            self.preamble.above = Some(text.clone());
        }
        Ok(())
    }

    pub(super) fn end(&mut self) -> Result<()> {
        self.end_lone_cells()?;
        self.end_block(None, false)
    }

    /// Adds the grids of one line or one value.
    pub(super) fn add(&mut self, drafts: Result<Vec<Draft>>, line: Line) -> Result<()> {
        self.end()?;
        self.add_drafts(located(drafts, line)?)
    }

    /// A few such lines were sizes and counts, and more are a grid.
    fn end_lone_cells(&mut self) -> Result<()> {
        let (lines, marks): (Vec<_>, Vec<_>) = self.lone_cells.drain(..).unzip();
        if marks.len() > MIN_WIDTH {
            return self.add(Draft::new(marks, Role::Unsaid).map(|draft| vec![draft]), lines[0]);
        }
        lines.into_iter().try_for_each(|line| self.pass_short(line))
    }

    /// Such lines add up where spaces stand for the empty cells.
    fn pass_short(&mut self, line: Line) -> Result<()> {
        self.preamble.pass(0, error!("these lines have too few cells; {NO_SPACES}").on(line))
    }

    fn drop_heading(&mut self, next: Option<&Row>) -> Result<()> {
        let heading = self.block.is_heading(next).then(|| mem::take(&mut self.block));
        let short = heading.as_ref().and_then(Block::first).filter(|row| row.width() < MIN_WIDTH);
        short.map_or(Ok(()), |row| self.pass_short(row.line))
    }

    /// If the rows make no grid, any `cause` is to blame, or else the text above them.
    fn end_block(&mut self, cause: Option<ReadError>, is_closed: bool) -> Result<()> {
        self.drop_heading(None)?;
        let block = mem::take(&mut self.block);
        let Some(width) = block.first().map(Row::width) else { return Ok(()) };
        let said = self.preamble.size.map(|it| it.0).filter(|&size| size == width);
        let above = self.preamble.above.take().filter(|above| above.width() >= width);
        let blame_above = || above.as_ref().map(|above| rows::blame(above, 0));
        let grids = block.grids(self.size.or(said), is_closed).map_err(|error| {
            cause.or(blame_above().filter(|_| !block.is_tall_enough())).unwrap_or(error)
        })?;
        // A margin below may have been taken in the place of the text above.
        let last = grids.last().and_then(|cells| cells.marks.rchunks(cells.size).next());
        match blame_above().filter(|_| {
            last.is_some_and(is_empty) && above.as_ref().is_some_and(|it| it.has_fields)
        }) {
            Some(error) => Err(error),
            None => self.add_cells(grids),
        }
    }

    fn add_cells(&mut self, grids: Vec<Cells>) -> Result<()> {
        self.add_drafts(
            grids.into_iter().map(|cells| Draft { cells, ..Draft::default() }).collect(),
        )
    }

    fn add_drafts(&mut self, mut drafts: Vec<Draft>) -> Result<()> {
        drafts.first_mut().map(|first| self.preamble.introduce(first)).transpose()?;
        self.found.append(&mut drafts);
        Ok(())
    }
}

fn is_empty(row: &[Mark]) -> bool {
    row.iter().all(|&mark| mark == Mark::Empty)
}
