//! The XML of OpenSudoku and KSudoku: collections, and games in progress.

use quick_xml::{
    Reader, XmlVersion,
    events::{BytesStart, Event},
};
use regex::regex;

use crate::{
    draft::{Draft, Mark, Notes, Role, Scanner, located, mark},
    error::{ReadError, Result},
    text::{Input, MAX_DEPTH, too_deep},
};

/// Tags that only wrap a grid or its rows leave it plain text. Those with attributes, those around
/// one cell and those within a line do more.
pub(super) fn starts(head: &str) -> bool {
    let has_structure = || {
        regex!(r"<[A-Za-z][A-Za-z0-9_-]*[ /]|>[^<>\n]{0,3}</|[^ \t\n][ \t]*<[A-Za-z]+>|<opensudoku")
            .is_match(head)
    };
    head.trim_start().starts_with('<') && has_structure() || head.contains("<ksudoku>")
}

pub(super) struct Games<'a> {
    reader: Reader<Input<'a>>,
    /// The names of the elements that are open.
    path: Vec<String>,
    /// What the collection says of itself.
    notes: Notes,
}

impl Scanner for Games<'_> {
    fn scan(&mut self) -> Result<Option<Vec<Draft>>> {
        let (line, mut bytes) = (self.reader.get_ref().line, Vec::new());
        let found = match self.reader.read_event_into(&mut bytes) {
            Ok(Event::Eof) if self.path.is_empty() => return Ok(None),
            Ok(Event::Eof) | Err(_) => {
                // The parser's own message may quote the text, so only the input's is passed on.
                self.reader
                    .get_mut()
                    .peek()
                    .and(Err(error!("the XML is malformed or cut short; export it again")))
            }
            Ok(event) => self.read(event).map(Vec::from_iter),
        };
        located(found, line).map(Some)
    }
}

impl<'a> Games<'a> {
    pub(super) fn new(input: Input<'a>) -> Self {
        let mut reader = Reader::from_reader(input);
        reader.config_mut().expand_empty_elements = true;
        Self { reader, path: Vec::new(), notes: Notes::default() }
    }

    fn read(&mut self, event: Event) -> Result<Option<Draft>> {
        if let Event::Start(tag) = &event {
            self.path.push(tag.name().0.into());
        }
        let (Some(root), Some(name)) = (self.path.first(), self.path.last()) else {
            return Ok(None);
        };
        ensure!(self.path.len() <= MAX_DEPTH, "{}", too_deep());
        ensure!(
            root == "ksudoku" || root.starts_with("opensudoku"),
            "it is XML or HTML in a layout that is not read, as it is not OpenSudoku's or \
             KSudoku's; copy the givens out as plain text"
        );
        match (root == "ksudoku", &**name, event) {
            (true, _, Event::Start(tag)) => check_ksudoku(&tag)?,
            (true, "values" | "solution", Event::Text(text)) => {
                let marks = text.trim().bytes().map(ksudoku_cell).collect::<Option<_>>();
                let role = if name == "values" { Role::Givens } else { Role::Solution };
                return Draft::new(marks.ok_or(ReadError::damaged("KSudoku file"))?, role)
                    .map(Some);
            }
            (false, "game", Event::Start(tag)) => {
                let marks = opensudoku_givens(&tag).ok_or(ReadError::damaged("OpenSudoku game"))?;
                self.reader.get_mut().end_record();
                return Ok(Some(Draft {
                    notes: self.notes.clone(),
                    ..Draft::new(marks, Role::Puzzle)?
                }));
            }
            (.., Event::Text(text))
                if !text.trim().is_empty() && !self.notes.add_metadata(name, &text) =>
            {
                self.notes.hear(&text);
                self.notes.add_field(name, false);
            }
            (.., Event::End(_)) => drop(self.path.pop()),
            _ => {}
        }
        // The name is the collection's, and tells none of its puzzles from another.
        self.notes.title = None;
        Ok(None)
    }
}

fn attribute(tag: &BytesStart, name: &str) -> Option<String> {
    Some(tag.try_get_attribute(name).ok()??.normalized_value(XmlVersion::Implicit1_0).ok()?.into())
}

/// A player's moves are in `history`, which holds givens only while a puzzle is being typed in.
fn check_ksudoku(tag: &BytesStart) -> Result<()> {
    let [kind, variant, given] = ["type", "specific-type", "given"].map(|it| attribute(tag, it));
    ensure!(
        tag.name().0 != "graph"
            || kind.is_some_and(|it| it == "sudoku") && variant.is_none_or(|it| it == "Plain"),
        "it is a puzzle of KSudoku that is not a classic Sudoku, and its rules are not read; if \
         they are only regions, give the grid as plain text, with --regions or --diagonals"
    );
    ensure!(
        given.is_none_or(|it| it != "true"),
        "its history seems to pick its givens; start the game, and save it again"
    );
    Ok(())
}

/// KSudoku writes 1 as `b`.
fn ksudoku_cell(symbol: u8) -> Option<Mark> {
    matches!(symbol, b'_' | b'b'..=b'z').then(|| Mark::Number(symbol.saturating_sub(b'a')))
}

/// A saved cell is its number, its notes, and 1 if it is the player's to edit.
fn opensudoku_givens(game: &BytesStart) -> Option<Vec<Mark>> {
    let data = attribute(game, "data").or(attribute(game, "cells_data"))?;
    let Some(saved) = data.trim().strip_prefix("version:") else {
        return Some(mark::packed(data.trim()));
    };
    let fields = saved.split_whitespace().nth(1)?.split('|').filter(|field| !field.is_empty());
    let fields = Some(Vec::from_iter(fields)).filter(|it| !it.is_empty() && it.len() % 81 == 0)?;
    let given = |cell: &[&str]| match cell {
        [number, _, .., "0"] => Mark::of_word(number),
        [_, _, .., "1"] => Some(Mark::Number(0)),
        _ => None,
    };
    fields.chunks(fields.len() / 81).map(given).collect()
}
