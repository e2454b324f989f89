//! Tables with a header, and a puzzle in each record.

use crate::{
    characters::{self, Text},
    draft::{Cells, Draft, Expected, Note, Role, names},
    error::{ErrorKind, ReadError},
    format::{
        fields::{self, Splitter},
        json, link,
        row::Row,
        words,
    },
    text::Input,
};

/// A spreadsheet keeps no more digits of a number than this, and writes zeros for the rest.
const KEPT_DIGITS: usize = 17;

/// A quote that stays open for longer was left so by mistake, and would swallow other records.
const MAX_LINES: usize = 128;

pub(super) struct Columns {
    splitter: Splitter,
    puzzle: usize,
    role: Role,
    others: Vec<Column>,
}

enum Column {
    Solution,
    Regions,
    Title,
    /// It may hold the givens, a board, a mask, a solution or a rule, and its name may say which.
    Other(String),
}

impl Columns {
    /// The columns that a line names, if one of them is the puzzles'.
    pub(super) fn of_header(text: &str) -> Option<Self> {
        fields::DELIMITERS.into_iter().chain([b'|']).find_map(|delimiter| {
            let names = fields::split(text, delimiter)?;
            if names.iter().filter(|name| !name.trim().is_empty()).count() < 2 {
                return None;
            }
            let ranks = names
                .iter()
                .enumerate()
                .filter_map(|(i, name)| Some((names::puzzle_rank(name)?, i)));
            let column = |name| match Role::of(name) {
                Role::Solution => Column::Solution,
                Role::Regions => Column::Regions,
                _ if names::is_title(name) => Column::Title,
                _ => Column::Other(name.into()),
            };
            let (puzzle, others) = (ranks.min()?.1, names.iter().map(column).collect());
            let role = Role::of(names.iter().nth(puzzle)?);
            Some(Self { splitter: Splitter::new(delimiter), puzzle, role, others })
        })
    }

    /// Whether the line after the header is a record. If not, the header was only a title.
    pub(super) fn fit(&mut self, text: &str) -> bool {
        let fields = self.splitter.split(text);
        let is_long = |field: &str| field.len() > 12 || field.contains("E+");
        fields.len() > 1 && fields.iter().any(is_long) || fields.is_open
    }

    /// The record that starts with `text`. A quoted field may carry it over more lines.
    pub(super) fn complete(
        &mut self,
        mut text: Text,
        line: usize,
        input: &mut Input,
    ) -> Result<Text, ReadError> {
        for _ in 0..MAX_LINES {
            if !text.contains('"') || !self.splitter.split(&text).is_open {
                return Ok(text);
            }
            text = Text::new([&text, "\n", &characters::plain(&input.take_line()?)].concat());
        }
        Err(ErrorKind::OpenQuote { max: MAX_LINES }.on(line))
    }

    /// The puzzle of a record, or none if the record is blank or repeats the header.
    pub(super) fn read(
        &mut self,
        text: &str,
        line: usize,
        expected: &Expected,
    ) -> Result<Option<Draft>, ReadError> {
        let fields = self.splitter.split(text);
        let puzzle = fields.iter().nth(self.puzzle).unwrap_or_default().trim();
        if fields.iter().all(|field| field.trim().is_empty())
            || names::puzzle_rank(puzzle).is_some()
        {
            return Ok(None);
        }
        let mut draft = if link::is_link(puzzle) {
            json::drafts_of_link(puzzle, line, expected)?
                .pop()
                .ok_or(ErrorKind::EmptyLink.on(line))?
        } else {
            Draft::new(cells(puzzle, "puzzle", line)?, self.role)
        };
        let unnamed = Column::Other(String::new());
        for (at, field) in fields.iter().map(str::trim).enumerate() {
            match self.others.get(at).unwrap_or(&unnamed) {
                _ if at == self.puzzle || is_unset(field) => {}
                // A column named "solutions" may only count them.
                Column::Solution if field.len() < 8 && !field.contains('+') => {}
                Column::Solution => draft.solution = Some(cells(field, "solution", line)?),
                Column::Regions => draft.set_map(&cells(field, "regions", line)?)?,
                Column::Title => draft.notes.read_title(field, line),
                Column::Other(name) => {
                    draft.notes.hear(field, line);
                    let is_kin = words::may_be_grid(field, draft.cells.marks.len()) && {
                        let part =
                            cells(field, "", line).map(|cells| Draft::new(cells, Role::of(name)));
                        draft.pair_with_field(part.ok(), name, &expected.alphabet)?
                    };
                    if !is_kin && !names::is_bookkeeping(name, field) {
                        let may_mark = draft.role < Role::Puzzle
                            && names::may_pick_cells(field, draft.cells.marks.len());
                        let note = if may_mark { Note::MayMarkDigits } else { Note::Unread };
                        draft.notes.add_field(name, note, line);
                    }
                }
            }
        }
        Ok(Some(draft))
    }
}

fn is_unset(field: &str) -> bool {
    ["", "0", "false", "no", "none", "null", "[]"]
        .iter()
        .any(|word| field.eq_ignore_ascii_case(word))
}

fn cells(field: &str, column: &'static str, line: usize) -> Result<Cells, ReadError> {
    let is_padded = field.len() >= 64
        && field.starts_with(|c| matches!(c, '1'..='9'))
        && field.bytes().skip(KEPT_DIGITS).all(|byte| byte == b'0');
    if is_padded || words::is_scientific(field) {
        return Err(ErrorKind::Rounded.on(line));
    }
    let row = Row::parse(field, line).filter(|row| row.width() > 0);
    Cells::flat(row.ok_or(ErrorKind::Column(column).on(line))?.marks, line)
}
