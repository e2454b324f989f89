//! The fields beside a grid that are turned into no region or clue.

use serde_json::Value;

use super::arrays::{self, is_set};
use crate::draft::{Draft, Note, Notes, Role, Variant, names};

/// Fields that are about the puzzle and are no part of its grid, whatever their type.
pub(super) const REMARKS: &str =
    "tags meta metadata stats statistics author source rating difficulty";

pub(super) struct Remarks {
    pub(super) notes: Notes,
    line: usize,
    /// How many cells the grid has, unless it is known to hold only givens.
    board_cells: Option<usize>,
}

impl Remarks {
    pub(super) fn beside(grids: &[Draft], line: usize) -> Self {
        let board = grids.iter().find(|draft| draft.role != Role::Givens);
        Self { notes: Notes::default(), line, board_cells: board.map(|it| it.cells.marks.len()) }
    }

    pub(super) fn read(&mut self, name: &str, value: &Value) {
        let (notes, line, key) = (&mut self.notes, self.line, names::key(name));
        let is_remark = names::is_among(REMARKS, &key);
        match (Role::of(name), value) {
            (Role::Solution, _) => {
                arrays::stated_solution(value, line).inspect(|cells| notes.add_solution(cells));
            }
            // A player's entries and notes are no rule, but the colours may be a setter's.
            (Role::Progress, _) if key.starts_with("colo") => {
                notes.add_field(name, Note::Unread, line);
            }
            (Role::Progress, _) => {}
            (_, Value::String(text)) if names::is_title(name) => notes.read_title(text, line),
            (_, Value::Object(fields)) if is_remark => {
                let set = fields.iter().filter(|(_, value)| is_set(value));
                set.for_each(|(name, value)| self.read(name, value));
            }
            _ => {
                hear_all(notes, value, line);
                if !is_bookkeeping(name, value) {
                    let may_mark = self.board_cells.is_some_and(|cells| may_mark(value, cells))
                        && !is_remark
                        && Variant::named_in(name).is_empty();
                    let note = if may_mark { Note::MayMarkDigits } else { Note::Unread };
                    notes.add_field(name, note, line);
                }
            }
        }
    }
}

fn is_bookkeeping(name: &str, value: &Value) -> bool {
    match value {
        Value::String(text) => names::is_bookkeeping(name, text),
        Value::Array(_) | Value::Object(_) => false,
        _ => names::is_bookkeeping(name, &value.to_string()),
    }
}

/// Any structure could pick some cells, unless it holds just a few words.
fn may_mark(value: &Value, cells: usize) -> bool {
    let has_digit = |text: &str| text.contains(char::is_numeric);
    let is_words = |item: &Value| match item {
        Value::Number(_) | Value::Bool(_) => false,
        Value::String(text) if has_digit(text) => false,
        _ => !may_mark(item, cells),
    };
    match value {
        Value::String(text) => names::may_pick_cells(text, cells),
        Value::Array(items) => items.len() >= cells.isqrt() || !items.iter().all(is_words),
        Value::Object(fields) => fields.iter().any(|(name, it)| has_digit(name) || !is_words(it)),
        _ => false,
    }
}

fn hear_all(notes: &mut Notes, value: &Value, line: usize) {
    match value {
        Value::String(text) => notes.hear(text, line),
        Value::Array(items) => items.iter().for_each(|item| hear_all(notes, item, line)),
        Value::Object(fields) => {
            for (name, value) in fields.iter().filter(|(_, value)| is_set(value)) {
                notes.hear(name, line);
                hear_all(notes, value, line);
            }
        }
        _ => {}
    }
}
