//! Plain text and CSV: grids among titles, comments and borders.

mod block;
mod borders;
mod columns;
mod comments;
mod labels;
mod line;
mod lists;
mod passed;
mod preamble;
mod rows;
mod sheet;
mod stray;

use std::{collections::VecDeque, mem};

use super::{
    json, markup,
    row::{self, MIN_WIDTH, Row},
};
use crate::{
    characters::{self, Text},
    draft::{Cells, Draft, Expected, Notes, Role, Scanner},
    error::{ErrorKind, ReadError},
    text::Input,
};
use block::Block;
use columns::Columns;
use line::Line;
use lists::LoneCells;
use preamble::Preamble;
use stray::{Around, Stray};

/// A row of a 49×49 grid with a note. A line with more is a whole grid.
const MAX_ROW_WORDS: usize = 60;

pub(super) struct Lines<'a> {
    input: Input<'a>,
    expected: Expected,
    preamble: Preamble,
    block: Block,
    /// The block has grown since the last blank line.
    has_new_rows: bool,
    lone_cells: LoneCells,
    /// The columns that the last line named, if it is a header and no title.
    header: Option<Columns>,
    table: Option<Columns>,
    found: Vec<Draft>,
}

impl Scanner for Lines<'_> {
    fn scan(&mut self, found: &mut VecDeque<Draft>) -> Result<bool, ReadError> {
        let (line, ahead) = (self.input.line, self.input.peek()?);
        let has_more = !ahead.is_empty();
        if !has_more {
            self.end_lone_cells()?;
            self.end_block()?;
            self.preamble.end()?;
        } else if ahead.starts_with('{') && json::starts_object(ahead) {
            self.end_lone_cells()?;
            self.end_block()?;
            let (value, _) = json::take_value(&mut self.input)?;
            self.add(json::drafts(&value, line, &self.expected)?)?;
        } else {
            let text = characters::plain(&self.input.take_line()?);
            self.read_line(text, line)?;
        }
        found.extend(self.found.drain(..));
        Ok(has_more)
    }

    fn afterword(&mut self) -> Notes {
        mem::take(&mut self.preamble.notes)
    }
}

impl<'a> Lines<'a> {
    pub(super) fn new(input: Input<'a>, expected: Expected) -> Self {
        let (preamble, block, found) = Default::default();
        Self {
            input,
            expected,
            preamble,
            block,
            has_new_rows: false,
            lone_cells: LoneCells::default(),
            header: None,
            table: None,
            found,
        }
    }

    fn read_line(&mut self, text: Text, line: usize) -> Result<(), ReadError> {
        if self.preamble.skips(&text) {
            return Ok(());
        }
        if !text.trim_start().starts_with('#') && text.contains(char::is_alphanumeric) {
            if let Some(mut header) = self.header.take()
                && header.fit(&text)
            {
                self.preamble.forget_header();
                self.table = Some(header);
            }
            if let Some(table) = &mut self.table {
                let record = table.complete(text, line, &mut self.input)?;
                let draft = table.read(&record, line, &self.expected)?;
                return self.add(draft.into_iter().collect());
            }
        }
        self.preamble.look_for_code(&text, line);
        let mut text = lists::unbroken(text, &mut self.input)?;
        if !comments::without_comment(&text).trim().is_empty() {
            text = markup::unwrapped(&text);
        }
        let mut parts = text.strip_suffix('\n').unwrap_or(&text).split('\n');
        parts.try_for_each(|part| self.read_part(part, line))
    }

    fn read_part(&mut self, text: &str, line: usize) -> Result<(), ReadError> {
        let bare = comments::without_comment(text);
        if self.lone_cells.take(bare, line) {
            let number = line::lone_number(bare.trim());
            return self.read_number(number.unwrap_or(0), text, line);
        }
        let kind = line::classify(text, line, &self.expected, self.block.first().map(Row::width))?;
        if !matches!(kind, Line::Nothing) {
            self.end_lone_cells()?;
        }
        match kind {
            Line::Blank if mem::take(&mut self.has_new_rows) && self.block.has_enough_rows() => {
                self.end_block()?
            }
            Line::Blank => {}
            Line::Nothing => {
                if let Some(title) = comments::title_in_comment(text) {
                    self.end_block()?;
                    self.preamble.notes.entitle(title);
                }
            }
            Line::Border(border) => self.block.underline(border),
            Line::Number(number) => self.read_number(number, text, line)?,
            Line::Row(label, row) => {
                if !label.is_empty() {
                    self.end_block()?;
                    self.preamble.label(label, line);
                }
                self.read_row(row)?;
            }
            Line::Link(drafts) if drafts.is_empty() => self.preamble.empty_link(text, line)?,
            Line::Link(drafts) => {
                self.end_block()?;
                self.add(drafts)?;
                self.preamble.follows_link = true;
            }
            Line::Grids(drafts) => {
                self.end_block()?;
                self.add(drafts)?;
            }
            Line::Damaged(words)
                if (MIN_WIDTH..=MAX_ROW_WORDS).contains(&row::words(words).count()) =>
            {
                return Err(Stray::of(words, line, &self.block).error());
            }
            Line::Damaged(words) if line::is_packed_code(words.trim()) => {
                return Err(ErrorKind::PackedCode.on(line));
            }
            Line::Damaged(words) => return Err(line::odd_character(words).on(line)),
            Line::Prose(words) => {
                let stray = Stray::of(words, line, &self.block);
                self.end_block_above(Some(&stray))?;
                self.header = Columns::of_header(words);
                self.preamble.prose(words, line, stray)?;
            }
        }
        Ok(())
    }

    fn read_number(&mut self, number: usize, text: &str, line: usize) -> Result<(), ReadError> {
        self.end_block_before(text.trim().len(), line)?;
        self.preamble.number(number, line);
        self.preamble.passed.short_line(line, false)
    }

    fn read_row(&mut self, row: Row) -> Result<(), ReadError> {
        let is_other_width = self.block.first().is_some_and(|first| first.width() != row.width());
        if is_other_width && row.filler().is_none() {
            self.drop_heading(Some(&row))?;
            self.end_block_before(row.width(), row.line)?;
        }
        let is_whole = row.is_too_wide_for_a_row() && row.filler().is_none();
        self.block.push(row);
        self.has_new_rows = true;
        if is_whole {
            self.end_block()
        } else {
            self.block.overflow()?.map_or(Ok(()), |full| self.add_block(full, None))
        }
    }

    /// Ends the block at a line of `found` cells, which is to blame if the grid is left short.
    fn end_block_before(&mut self, found: usize, line: usize) -> Result<(), ReadError> {
        let is_short = !self.block.has_enough_rows();
        let first = self.block.first().map(|row| (row.line, row.width()));
        let is_table = self.block.is_table();
        self.end_block().map_err(|error| match (&error.kind, first) {
            (ErrorKind::RowCount { .. } | ErrorKind::LineLength { .. }, Some((first, size)))
                if is_short =>
            {
                ErrorKind::RowLength { found, first, size, is_table }.on(line)
            }
            _ => error,
        })
    }

    fn end_block(&mut self) -> Result<(), ReadError> {
        self.end_block_above(None)
    }

    fn end_block_above(&mut self, stray: Option<&Stray>) -> Result<(), ReadError> {
        // A table's row with one number is a title only if no damaged row stands beside it.
        let is_row = |it: &Stray| {
            it.has_fields
                && it.has_numbers()
                && self.block.first().is_some_and(|row| it.may_be_row(row.width()))
        };
        if !(self.block.is_table()
            && stray.into_iter().chain(&self.preamble.passed.stray).any(is_row))
        {
            self.drop_heading(None)?;
        }
        let block = mem::take(&mut self.block);
        self.add_block(block, stray)
    }

    fn drop_heading(&mut self, next: Option<&Row>) -> Result<(), ReadError> {
        let Some(first) = self.block.first().filter(|_| self.block.is_heading(next)) else {
            return Ok(());
        };
        self.preamble.passed.short_line(first.line, first.width() < MIN_WIDTH)?;
        self.block = Block::default();
        Ok(())
    }

    fn end_lone_cells(&mut self) -> Result<(), ReadError> {
        let grid = self.lone_cells.end()?;
        self.add_unnamed(grid)
    }

    fn add_block(&mut self, block: Block, below: Option<&Stray>) -> Result<(), ReadError> {
        let Some(width) = block.first().map(Row::width) else { return Ok(()) };
        let size = self.expected.size.or(self.preamble.size_for(width));
        let around = Around { above: self.preamble.passed.stray.as_ref(), below, width };
        let grids = block.into_grids(size).map_err(|error| around.blame(error))?;
        let doubt = around.check(&grids)?;
        self.add_unnamed(grids)?;
        self.preamble.doubt = doubt;
        Ok(())
    }

    fn add_unnamed(&mut self, grids: impl IntoIterator<Item = Cells>) -> Result<(), ReadError> {
        self.add(grids.into_iter().map(|cells| Draft::new(cells, Role::Unsaid)).collect())
    }

    fn add(&mut self, mut drafts: Vec<Draft>) -> Result<(), ReadError> {
        if let Some(first) = drafts.first_mut() {
            self.preamble.introduce(first)?;
            self.lone_cells.passed = 0;
            self.input.end_record();
        }
        self.found.append(&mut drafts);
        Ok(())
    }
}
