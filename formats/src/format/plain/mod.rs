//! Plain text and CSV: grids among titles, comments and borders.

mod block;
mod columns;
mod grids;
mod labels;
mod line;
mod markup;
mod preamble;
mod rows;
mod sheet;

use std::mem;

use super::{
    json, link,
    row::{self, Row},
};
use crate::{
    characters,
    draft::{Draft, Expected, Mark, Notes, Role, Scanner, wording},
    error::{Line, Result},
    text::Input,
    workbook::SHEET_START,
};
use columns::Columns;
use grids::Grids;
use line::Kind;
use markup::without_comment;

pub(super) struct Lines<'a> {
    input: Input<'a>,
    expected: Expected,
    grids: Grids,
    /// The lines belong to a section such as `[State]`, which holds no givens.
    is_skipping: bool,
    table: Option<Columns>,
}

impl Scanner for Lines<'_> {
    fn scan(&mut self) -> Result<Option<Vec<Draft>>> {
        let (line, ahead) = (self.input.line, self.input.peek()?);
        let has_ended = ahead.is_empty();
        if has_ended {
            self.grids.end()?;
            self.grids.preamble.end()?;
        } else if ahead.starts_with('{') && json::starts_object(ahead) {
            let value = json::take_value(&mut self.input)?;
            self.grids.add(json::drafts(&value, &self.expected), line)?;
        } else {
            let text = characters::plain(self.input.take_line()?);
            self.read_line(text, line).map_err(|error| error.on(line))?;
        }
        if self.grids.found.is_empty() {
            return Ok((!has_ended).then(Vec::new));
        }
        self.input.end_record();
        Ok(Some(mem::take(&mut self.grids.found)))
    }

    fn afterword(&mut self) -> Notes {
        mem::take(&mut self.grids.preamble.notes)
    }
}

impl<'a> Lines<'a> {
    pub(super) fn new(input: Input<'a>, expected: Expected) -> Self {
        Self {
            input,
            grids: Grids::of_size(expected.size),
            expected,
            is_skipping: false,
            table: None,
        }
    }

    fn read_line(&mut self, text: String, line: Line) -> Result<()> {
        if let Some((sheet, name)) = line.sheet.zip(text.strip_prefix(SHEET_START)) {
            (self.input.line, self.table) = (Line { sheet: Some(sheet + 1), number: 1 }, None);
            return self.grids.end().map(|()| self.grids.preamble.notes.hear(name));
        }
        let section = text.trim().strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
        if let Some(name) = section.filter(|name| name.starts_with(char::is_alphabetic)) {
            self.is_skipping = Role::of(name) == Role::Progress;
        }
        if self.is_skipping || self.read_record(&text, line)? {
            return Ok(());
        } else if without_comment(&text).trim().is_empty() {
            return self.read_part(&text, line);
        }
        let text = markup::unwrapped(&self.unbroken(text)?);
        let mut parts = text.strip_suffix('\n').unwrap_or(&text).split('\n');
        parts.try_for_each(|part| self.read_part(part, line))
    }

    /// It is false unless the line belongs to a table with a header.
    fn read_record(&mut self, text: &str, line: Line) -> Result<bool> {
        let is_comment = text.trim_start().starts_with('#') && line.sheet.is_none();
        let is_telling = !is_comment && text.contains(char::is_alphanumeric);
        self.table.take_if(|table| !table.is_sure && is_telling && !table.fit(text));
        let Some(table) = self.table.as_mut().filter(|it| is_telling || it.is_sure && !is_comment)
        else {
            return Ok(false);
        };
        if !mem::replace(&mut table.is_sure, true) {
            let preamble = &mut self.grids.preamble;
            preamble.notes = mem::take(&mut preamble.earlier_notes);
            (preamble.notes.title, self.grids.block) = Default::default();
        }
        self.grids.add(table.read(text, &mut self.input, &self.expected), line).and(Ok(true))
    }

    /// The line, and those that go on with a list of numbers that it leaves open, as NumPy's do.
    fn unbroken(&mut self, text: String) -> Result<String> {
        let Some((_, list)) = without_comment(&text).rsplit_once('[') else { return Ok(text) };
        let are_cells = row::words(list).all(|word| Mark::of_field(word).is_some());
        if !are_cells || list.contains(['"', '\'']) || row::words(list).next().is_none() {
            return Ok(text);
        }
        let (mut text, mut is_closed) = (without_comment(&text).to_owned(), false);
        while !is_closed && !self.input.peek()?.is_empty() {
            let more = characters::plain(self.input.take_line()?);
            is_closed = without_comment(&more).contains(']');
            text.extend([" ", without_comment(&more).trim()]);
        }
        Ok(text)
    }

    fn read_part(&mut self, text: &str, line: Line) -> Result<()> {
        let grids = &mut self.grids;
        match line::classify(text, &self.expected, grids.block.first().map(Row::width))? {
            Kind::Blank => grids.add_blank()?,
            Kind::Nothing => self.read_comment(text, line)?,
            Kind::Border(it) => grids.block.border_below = grids.block.border_below.max(Some(it)),
            Kind::Lone(mark, number) => {
                grids.add_lone(mark, text.trim().len(), line)?;
                grids.preamble.number(number, line);
            }
            Kind::Row("", row) => grids.add_row(Row { line, ..row })?,
            Kind::Row(name, row) => {
                grids.end()?;
                grids.preamble.label(name);
                grids.add_row(Row { line, ..row })?;
            }
            // A link with no grid may credit a source, but not in a list of links.
            Kind::Link(drafts) if drafts.is_empty() => {
                ensure!(!grids.preamble.follows_link, "{}", link::EMPTY);
                // With no scheme, it may as well be a title.
                grids.preamble.notes.hear(if text.contains("://") { "" } else { text });
                grids.preamble.hint = Some(error!("{}", link::EMPTY).on(line));
            }
            Kind::Link(drafts) => {
                grids.add(Ok(drafts), line)?;
                grids.preamble.follows_link = true;
            }
            Kind::Grids(drafts) => grids.add(Ok(drafts), line)?,
            Kind::Prose(row) => {
                let (row, first) =
                    (Row { line, ..row }, row::words(text).next().unwrap_or_default());
                grids.add_text(&row, Role::of(first) != Role::Unsaid)?;
                grids.preamble.look_for_code(text.trim(), line)?;
                grids.preamble.prose(text, &row)?;
                self.table = Columns::of_header(text);
            }
        }
        Ok(())
    }

    /// SudoCue's files give their title after `#D`, and their author after `#A`.
    fn read_comment(&mut self, text: &str, line: Line) -> Result<()> {
        let (tag, rest) = text.split_at_checked(2).unwrap_or_default();
        if ["#D", "#A"].contains(&tag) && !rest.starts_with(char::is_lowercase) {
            self.grids.end()?;
            let notes = &mut self.grids.preamble.notes;
            *if tag == "#D" { &mut notes.title } else { &mut notes.author } = wording::title(rest);
        }
        if text.starts_with('#') { self.grids.preamble.look_for_code(text, line) } else { Ok(()) }
    }
}
