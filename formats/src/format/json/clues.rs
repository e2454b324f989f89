//! Clues as our own JSON has them: a kind, cells and values.

use serde_json::{Value, from_value};
use twodecks_puzzle::Clue;

use crate::error::ErrorKind;

const BAD_CLUE: ErrorKind = ErrorKind::JsonShape(
    "a clue has a known \"kind\", \"cells\" that are counted from 0, \"values\" and nothing else",
);

/// Other programs give that name to the givens, or to their number.
pub(super) fn are_in(name: &str, value: &Value) -> bool {
    name == "clues"
        && value.as_array().is_some_and(|all| all.iter().any(|it| it.get("kind").is_some()))
}

pub(super) fn read(list: &Value) -> Result<Vec<Clue>, ErrorKind> {
    list.as_array().into_iter().flatten().map(clue).collect::<Option<_>>().ok_or(BAD_CLUE)
}

fn clue(item: &Value) -> Option<Clue> {
    let (mut kind, mut cells, mut values) = (None, Vec::new(), Vec::new());
    for (name, value) in item.as_object()? {
        match name.as_str() {
            "kind" => kind = value.as_str()?.parse().ok(),
            "cells" => cells = from_value(value.clone()).ok()?,
            "values" => values = from_value(value.clone()).ok()?,
            _ => return None,
        }
    }
    Some(Clue::new(kind?, cells, values))
}
