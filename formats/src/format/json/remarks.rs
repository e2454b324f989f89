//! The fields beside a grid that are turned into no region or clue.

use serde_json::Value;

use crate::draft::{Notes, Role, Variant, names};
use crate::format::arrays::{self, is_set};

/// Fields that are about the puzzle and are no part of its grid, whatever their type.
pub(super) const REMARKS: &str =
    "tags meta metadata stats statistics author source rating difficulty";

/// `board` is how many cells the grid has, unless it is known to hold only givens.
pub(super) fn read(notes: &mut Notes, name: &str, value: &Value, board: Option<usize>) {
    let is_remark = names::is_among(REMARKS, &names::key(name));
    let text = value.as_str().map_or_else(|| value.to_string(), String::from);
    match (Role::of(name), value) {
        (Role::Solution, _) => {
            drop(arrays::stated_solution(value).inspect(|it| notes.add_solution(it)))
        }
        // A player's entries and notes are no rule, but the colours may be a setter's.
        (Role::Progress, _) if names::key(name).starts_with("colo") => notes.add_field(name, false),
        (Role::Progress, _) => {}
        (_, Value::Object(fields)) if is_remark => {
            fields
                .iter()
                .filter(|it| is_set(it.1))
                .for_each(|(name, it)| read(notes, name, it, board));
        }
        _ if !value.is_array() && !value.is_object() && notes.add_metadata(name, &text) => {}
        _ => {
            notes.hear(&text);
            let may_mark = board.is_some_and(|cells| may_mark(value, cells));
            notes.add_field(name, may_mark && !is_remark && Variant::named_in(name).is_empty());
        }
    }
}

/// Any structure could pick some cells, unless it holds just a few words.
fn may_mark(value: &Value, cells: usize) -> bool {
    let is_words = |it: &Value| {
        !it.is_boolean() && !it.to_string().contains(char::is_numeric) && !may_mark(it, cells)
    };
    match value {
        Value::String(text) => names::may_pick_cells(text, cells),
        Value::Array(items) => items.len() >= cells.isqrt() || !items.iter().all(is_words),
        Value::Object(fields) => {
            fields.iter().any(|(name, it)| name.contains(char::is_numeric) || !is_words(it))
        }
        _ => false,
    }
}
