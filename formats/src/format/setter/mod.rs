//! The JSON of setters' tools. Each field is read, known to be harmless, noted or refused.

mod board;
mod drawings;
mod fpuzzles;
mod item;
mod sudokumaker;

pub(crate) use drawings::is_added_by_script;
pub(super) use fpuzzles::rule_under;

use serde_json::{Map, Value};

use crate::{draft::Draft, error::Result};

/// The puzzle, if the object is one of theirs.
pub(super) fn read(fields: &Map<String, Value>) -> Option<Result<Draft>> {
    let read_fpuzzles = || fpuzzles::is_one(fields).then(|| fpuzzles::read(fields));
    sudokumaker::puzzle_in(fields).map(sudokumaker::read).or_else(read_fpuzzles)
}
