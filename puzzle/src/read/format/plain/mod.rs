//! Plain text and CSV: grids among titles, comments and borders.

mod block;
mod borders;
mod columns;
mod line;
mod preamble;
mod sheet;

use std::{collections::VecDeque, mem};

use super::{json, row::Row};
use crate::read::{
    characters::{self, Text},
    draft::{Draft, Expected, Scanner, notes::Notes},
    error::{Fault, ReadError},
    text::Input,
};
use block::Block;
use columns::Columns;
use line::Line;
use preamble::Preamble;

pub(super) struct Lines<'a> {
    input: Input<'a>,
    expected: Expected,
    preamble: Preamble,
    block: Block,
    /// The block has grown since the last blank line.
    has_new_rows: bool,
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
            self.end_block()?;
            self.preamble.end()?;
        } else if ahead.starts_with('{') && json::starts_object(ahead) {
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
        match line::classify(&text, line, &self.expected)? {
            Line::Blank if mem::take(&mut self.has_new_rows) && self.block.has_enough_rows() => {
                self.end_block()?
            }
            Line::Blank => {}
            Line::Nothing => {
                if let Some(title) = line::title_in_comment(&text) {
                    self.end_block()?;
                    self.preamble.notes.entitle(title);
                }
            }
            Line::Border(border) => self.block.underline(border),
            Line::Number(number) => {
                self.end_block_before(text.trim().len(), line)?;
                self.preamble.number(number, line);
            }
            Line::Row(label, row) => {
                if !label.is_empty() {
                    self.end_block()?;
                    self.preamble.label(label, line);
                }
                self.read_row(row)?;
            }
            Line::Link(drafts) if drafts.is_empty() => self.preamble.empty_link(line)?,
            Line::Link(drafts) => {
                self.end_block()?;
                self.add(drafts)?;
                self.preamble.follows_link = true;
            }
            Line::Grids(drafts) => {
                self.end_block()?;
                self.add(drafts)?;
            }
            Line::Prose(words) => {
                let slip = line::near_row(words).map(|column| Fault::NotACell { column }.on(line));
                self.end_block().map_err(|error| match error.fault {
                    Fault::RowCount { .. } | Fault::LineLength { .. } => {
                        slip.clone().unwrap_or(error)
                    }
                    _ => error,
                })?;
                self.header = Columns::of_header(words);
                self.preamble.prose(words, line, slip)?;
            }
        }
        Ok(())
    }

    fn read_row(&mut self, row: Row) -> Result<(), ReadError> {
        let is_other_width = self.block.first().is_some_and(|first| first.width() != row.width());
        if is_other_width && row.filler().is_none() {
            if self.block.is_heading(Some(&row)) {
                self.block = Block::default();
            }
            self.end_block_before(row.width(), row.line)?;
        }
        let is_whole = row.is_too_wide_for_a_row() && row.filler().is_none();
        self.block.push(row);
        self.has_new_rows = true;
        if is_whole {
            self.end_block()
        } else {
            self.block.overflow()?.map_or(Ok(()), |full| self.add_block(full))
        }
    }

    /// Ends the block at a line of `found` cells, which is to blame if the grid is left short.
    fn end_block_before(&mut self, found: usize, line: usize) -> Result<(), ReadError> {
        let is_short = !self.block.has_enough_rows();
        let first = self.block.first().map(|row| (row.line, row.width()));
        self.end_block().map_err(|error| match (&error.fault, first) {
            (Fault::RowCount { .. } | Fault::LineLength { .. }, Some((first, size)))
                if is_short =>
            {
                Fault::RowLength { found, first, size }.on(line)
            }
            _ => error,
        })
    }

    fn end_block(&mut self) -> Result<(), ReadError> {
        let block = mem::take(&mut self.block);
        if block.is_heading(None) { Ok(()) } else { self.add_block(block) }
    }

    fn add_block(&mut self, block: Block) -> Result<(), ReadError> {
        let Some(width) = block.first().map(Row::width) else { return Ok(()) };
        let size = self.expected.size.or(self.preamble.size_for(width));
        let grids = block.into_grids(size).map_err(|error| self.preamble.blame(error))?;
        self.add(grids.into_iter().map(|cells| Draft::new(cells, Default::default())).collect())
    }

    fn add(&mut self, mut drafts: Vec<Draft>) -> Result<(), ReadError> {
        if let Some(first) = drafts.first_mut() {
            self.preamble.introduce(first)?;
            self.input.end_record();
        }
        self.found.append(&mut drafts);
        Ok(())
    }
}
