//! Grids in JSON: a string, an array of cells, or an array of rows.

use serde_json::Value;

use crate::{
    characters,
    draft::{Cells, Expected, Mark, mark},
    error::{ErrorKind, ReadError},
    format::{
        link,
        row::{Row, are_whole_grids},
    },
};

const NOT_A_GRID: ErrorKind = ErrorKind::JsonShape(
    "a grid is a string, an array of cells or an array of rows, and a cell is a whole number, a \
     symbol or null",
);
const NOT_SQUARE: ErrorKind =
    ErrorKind::JsonShape("its rows must all have as many cells as there are rows");

pub(super) fn mark(value: &Value) -> Option<Mark> {
    match value {
        Value::Null => Some(Mark::Empty),
        Value::String(word) => Mark::of_field(&characters::plain(word)),
        Value::Number(number) => Mark::of_value(number.as_f64()?),
        &Value::Bool(bit) => Some(Mark::Number(bit.into())),
        _ => None,
    }
}

/// A solution as a setter's program states it: one string, or an array of cells.
pub(super) fn stated_solution(value: &Value, line: usize) -> Option<Cells> {
    let marks = match value {
        Value::String(text) => mark::packed(text.trim()),
        _ => value.as_array().and_then(|cells| mark::collect(cells.len(), cells.iter().map(mark))),
    };
    Cells::flat(marks?, line).ok()
}

/// Whether a field says anything.
pub(super) fn is_set(value: &Value) -> bool {
    match value {
        Value::Null => false,
        Value::Bool(set) => *set,
        Value::Number(number) => number.as_u64() != Some(0),
        Value::String(text) => !text.trim().is_empty(),
        Value::Array(items) => !items.is_empty(),
        Value::Object(fields) => !fields.is_empty(),
    }
}

pub(super) fn holds_grids(value: &Value) -> bool {
    let is_long = value.as_str().is_some_and(|text| text.len() >= 16);
    is_long || is_set(value) && (value.is_array() || value.is_object())
}

/// Whether a value may be a row or a grid on one line.
pub(super) fn is_row(value: &Value) -> bool {
    match value {
        Value::Array(cells) => cells.iter().all(|cell| mark(cell).is_some()),
        Value::String(text) => !link::is_link(text),
        _ => false,
    }
}

/// Whether each item is a record of its own, and no part of a grid.
pub(super) fn is_list(items: &[Value]) -> bool {
    items.iter().any(|item| match item {
        Value::Array(parts) => parts.iter().any(|part| mark(part).is_none() && is_row(part)),
        Value::String(text) => link::is_link(text),
        _ => item.is_object(),
    })
}

/// One grid, or several that each take a string or an array of cells.
pub(super) fn grids(
    value: &Value,
    line: usize,
    expected: &Expected,
) -> Result<Vec<Cells>, ReadError> {
    let items = match value {
        Value::Array(items) if !is_row(value) => items,
        _ => return Ok(vec![Cells::flat(row(value, line)?.marks, line)?]),
    };
    let rows = items.iter().map(|item| row(item, line)).collect::<Result<Vec<_>, _>>()?;
    let is_square = rows.iter().all(|row| row.marks.len() == rows.len());
    // Only 9×9 puzzles are so often listed that a square of them may be chance.
    let is_one = is_square && items[0].is_array() && rows.len() != 81 && expected.size.is_none();
    if !is_one && are_whole_grids(&rows, expected.size) {
        rows.into_iter().map(|row| Cells::flat(row.marks, line)).collect()
    } else if is_square && rows.len() != 3 {
        Ok(vec![Cells::flat(mark::joined(rows.iter().map(|row| &row.marks)), line)?])
    } else if rows.iter().all(|row| row.width() == 3) {
        Err(ErrorKind::Triples.on(line))
    } else {
        Err(NOT_SQUARE.on(line))
    }
}

fn row(value: &Value, line: usize) -> Result<Row, ReadError> {
    let row = match value {
        Value::String(text) => Row::parse(&characters::plain(text), line),
        Value::Array(cells) => {
            mark::collect(cells.len(), cells.iter().map(mark)).map(|marks| Row::new(marks, line))
        }
        _ => None,
    };
    row.ok_or(NOT_A_GRID.on(line))
}
