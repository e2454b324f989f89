//! The XML of OpenSudoku and KSudoku: collections, and games in progress.

use std::collections::VecDeque;

use quick_xml::{
    Error, Reader, XmlVersion,
    events::{BytesStart, Event},
};
use zeroize::Zeroizing;

use super::markup;
use crate::{
    draft::{Cells, Draft, Mark, Marks, Note, Notes, Role, Scanner, mark, names},
    error::{ErrorKind, ReadError},
    limits::MAX_DEPTH,
    text::Input,
};

const CELLS: usize = 81;

/// Tags that only wrap the lines of a grid leave it plain text.
pub(super) fn starts(head: &str) -> bool {
    let starts_a_tag = |c: char| c.is_ascii_alphabetic() || "?!".contains(c);
    // The last line may be cut short.
    let whole =
        head.rsplit_once('\n').filter(|(_, last)| !last.ends_with('>')).map_or(head, |it| it.0);
    head.trim_start().strip_prefix('<').is_some_and(|rest| rest.starts_with(starts_a_tag))
        && (head.contains("<opensudoku") || whole.lines().any(markup::has_structure))
        || head.contains("<ksudoku>")
}

pub(super) struct Games<'a> {
    reader: Reader<Input<'a>>,
    event: Zeroizing<Vec<u8>>,
    depth: usize,
    is_ksudoku: bool,
    /// Which of KSudoku's grids the next text is.
    role: Option<Role>,
    /// The name of the last element that began.
    element: String,
    /// What the collection says of itself.
    notes: Notes,
}

impl<'a> Games<'a> {
    pub(super) fn new(input: Input<'a>) -> Self {
        let mut reader = Reader::from_reader(input);
        reader.config_mut().expand_empty_elements = true;
        let event = Zeroizing::new(Vec::with_capacity(4 << 10));
        let (element, notes) = Default::default();
        Self { reader, event, depth: 0, is_ksudoku: false, role: None, element, notes }
    }
}

impl Scanner for Games<'_> {
    fn scan(&mut self, found: &mut VecDeque<Draft>) -> Result<bool, ReadError> {
        let line = self.reader.get_ref().line;
        self.event.clear();
        match self.reader.read_event_into(&mut self.event).map_err(|error| blame(&error, line))? {
            Event::Start(tag) => {
                self.depth += 1;
                self.element.replace_range(.., tag.name().0);
                if self.depth > MAX_DEPTH {
                    return Err(ErrorKind::TooDeep.on(line));
                } else if self.depth == 1 {
                    self.is_ksudoku = tag.name().0 == "ksudoku";
                    if !self.is_ksudoku && !tag.name().0.starts_with("opensudoku") {
                        return Err(ErrorKind::OtherXml.on(line));
                    }
                } else if self.is_ksudoku {
                    self.role = ksudoku_role(&tag).map_err(|error| error.on(line))?;
                } else if tag.name().0 == "game" {
                    let cells =
                        Cells::flat(givens(&tag).ok_or(ErrorKind::GameData.on(line))?, line)?;
                    let notes = self.notes.clone();
                    found.push_back(Draft { notes, ..Draft::new(cells, Role::Puzzle) });
                    self.reader.get_mut().end_record();
                }
            }
            Event::End(_) => (self.depth, self.role) = (self.depth.saturating_sub(1), None),
            Event::Text(text) => match self.role {
                Some(role) => {
                    let marks = ksudoku_cells(text.xml10_content().trim());
                    let marks = marks.ok_or(ErrorKind::Damaged("KSudoku file").on(line))?;
                    found.push_back(Draft::new(Cells::flat(marks, line)?, role));
                }
                None => {
                    let (name, text) = (&self.element, text.xml10_content());
                    self.notes.hear(&text, line);
                    let is_harmless = names::is_title(name) || names::is_bookkeeping(name, &text);
                    if !is_harmless && !text.trim().is_empty() {
                        self.notes.add_field(name, Note::Unread, line);
                    }
                }
            },
            Event::Eof if self.depth > 0 => return Err(ErrorKind::Xml.on(line)),
            Event::Eof => return Ok(false),
            _ => {}
        }
        Ok(true)
    }
}

/// The parser's own message may quote the text, so only the input's is passed on.
fn blame(error: &Error, line: usize) -> ReadError {
    let from_input = match error {
        Error::Io(error) => error.get_ref().and_then(|inner| inner.downcast_ref().cloned()),
        _ => None,
    };
    from_input.unwrap_or(ErrorKind::Xml.on(line))
}

/// A player's moves are in `history`, which holds givens only while a puzzle is being typed in.
fn ksudoku_role(tag: &BytesStart) -> Result<Option<Role>, ErrorKind> {
    let has = |name, value: &str| {
        let attribute = tag.try_get_attribute(name).ok().flatten();
        attribute.is_some_and(|it| {
            it.normalized_value(XmlVersion::Implicit1_0).is_ok_and(|it| it == value)
        })
    };
    let is_plain = || {
        has("specific-type", "Plain") || matches!(tag.try_get_attribute("specific-type"), Ok(None))
    };
    match tag.name().0 {
        "values" => Ok(Some(Role::Givens)),
        "solution" => Ok(Some(Role::Solution)),
        "graph" if !has("type", "sudoku") || !is_plain() => Err(ErrorKind::OtherKind("KSudoku")),
        _ if has("given", "true") => Err(ErrorKind::UnclearField),
        _ => Ok(None),
    }
}

/// KSudoku writes 1 as `b`.
fn ksudoku_cells(text: &str) -> Option<Marks> {
    let cell = |symbol| match symbol {
        b'_' => Some(Mark::Empty),
        b'b'..=b'z' => Some(Mark::Number(symbol - b'a')),
        _ => None,
    };
    mark::collect(text.len(), text.bytes().map(cell))
}

fn givens(game: &BytesStart) -> Option<Marks> {
    let mut attributes =
        ["data", "cells_data"].into_iter().map(|name| game.try_get_attribute(name));
    let attribute = attributes.find_map(|attribute| attribute.ok()?)?;
    let data = attribute.normalized_value(XmlVersion::Implicit1_0).ok()?;
    match data.trim().strip_prefix("version:") {
        Some(saved) => saved_givens(saved.split_whitespace().nth(1)?),
        None => mark::packed(data.trim()),
    }
}

/// A saved cell is its number, its notes, and 1 if it is the player's to edit.
fn saved_givens(saved: &str) -> Option<Marks> {
    let fields: Vec<_> = saved.split('|').filter(|field| !field.is_empty()).collect();
    let given = |cell: &[&str]| match cell {
        [number, _, .., "0"] => Mark::of_word(number),
        [_, _, .., "1"] => Some(Mark::Number(0)),
        _ => None,
    };
    let is_whole = !fields.is_empty() && fields.len().is_multiple_of(CELLS);
    is_whole.then(|| mark::collect(CELLS, fields.chunks(fields.len() / CELLS).map(given)))?
}
