//! Grids in JSON: an array of cells, or an array of rows.

use serde_json::Value;

use super::{
    link,
    row::{self, Row, are_whole_grids},
};
use crate::{
    characters,
    draft::{Cells, Draft, Expected, Mark, Role, mark},
    error::Result,
};

pub(super) const NO_GRID: &str =
    "there is no grid; write its cells as text, or as a list of numbers or of rows";

pub(super) fn mark(value: &Value) -> Mark {
    match value {
        Value::Null => Mark::Empty,
        Value::String(word) => Mark::of_part(&characters::plain(word)),
        &Value::Bool(bit) => Mark::Number(bit.into()),
        _ => value.as_f64().and_then(Mark::of_value).unwrap_or(Mark::TEXT),
    }
}

/// A solution as a setter's program states it: one string, or an array of cells.
pub(super) fn stated_solution(value: &Value) -> Option<Cells> {
    let packed = value.as_str().map(|text| mark::packed(text.trim()));
    Cells::flat(packed.unwrap_or_else(|| items(value).iter().map(mark).collect())).ok()
}

/// The items of an array, and none of anything else.
pub(super) fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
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

/// Whether each item is a record of its own, and no part of a grid.
pub(super) fn is_list(items: &[Value]) -> bool {
    items.iter().any(|item| match item {
        Value::Array(parts) => !are_cells(parts),
        Value::String(text) => link::is_link(text) || text.contains(':'),
        _ => item.is_object(),
    })
}

/// One grid, or several that each take a string or an array of cells.
pub(super) fn grids(items: &[Value], expected: &Expected) -> Result<Vec<Draft>> {
    ensure!(!items.is_empty(), "{NO_GRID}");
    if are_cells(items) {
        return Ok(vec![Draft::new(items.iter().map(mark).collect(), Role::Unsaid)?]);
    }
    let row = |item: &Value| match item.as_str() {
        Some(text) => Row::parse(&characters::plain(text)),
        None => Row::new(self::items(item).iter().map(mark).collect()),
    };
    let rows: Vec<_> = items.iter().map(row).collect();
    if rows.iter().any(Row::is_too_wide_for_a_row)
        && let Some(at) = rows.iter().position(|row| row.width() < row::MIN_WIDTH)
    {
        return Err(error!("{NO_GRID}").in_element(at + 1));
    }
    let odd = rows.iter().zip(1..).find(|(row, _)| row.width() != rows.len());
    // Only 9×9 puzzles are so often listed that a square of them may be chance.
    let is_one =
        odd.is_none() && items[0].is_array() && rows.len() != 81 && expected.size.is_none();
    if !is_one && are_whole_grids(&rows, expected.size) {
        let grid = |(row, at): (Row, _)| {
            Draft::new(row.marks, Role::Unsaid).map_err(|it| it.in_element(at))
        };
        return rows.into_iter().zip(1..).map(grid).collect();
    }
    ensure!(rows.iter().any(|row| row.width() != 3), "{}", row::TRIPLES);
    if let Some((row, number)) = odd {
        let (size, found) = (rows.len(), row.width());
        bail!(
            "its {size} rows must all have {size} cells, but row {number} has {found}; correct it"
        );
    }
    Ok(vec![Draft::new(rows.into_iter().flat_map(|row| row.marks).collect(), Role::Unsaid)?])
}

/// Whether most of them are.
pub(super) fn are_cells(items: &[Value]) -> bool {
    2 * items.iter().filter(|item| mark(item).is_flaw()).count() <= items.len()
}
