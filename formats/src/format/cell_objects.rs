//! Grids whose cells are objects, as in saved games and in setters' tools.

use std::slice;

use serde_json::Value;
use twodecks_puzzle::BoxShape;

use super::arrays::{self, is_set};
use crate::{
    draft::{Cells, Draft, Mark, Role, cells, names},
    error::Result,
};

/// The fields of a cell that are no rule or are read elsewhere, besides those whose names have a role.
const SETTINGS: &str =
    "region position row col column centerpencilmarks cornerpencilmarks earmarks notes";

const COLOURS: &str = "c carray highlight highlightarray color colors colour colours";

/// Whether the items are cells, or rows of them. A record may have a `value` too.
pub(super) fn are_among(items: &[Value]) -> bool {
    let is_grid = |(name, it): (&String, &Value)| {
        arrays::holds_grids(it) && names::puzzle_rank(name).is_some()
    };
    let mut objects = items.iter().flat_map(row).filter_map(Value::as_object);
    objects.any(|it| (it.is_empty() || it.contains_key("value")) && !it.iter().any(is_grid))
}

pub(super) fn read(items: &[Value]) -> Result<Draft> {
    let (mut draft, cells) = read_givens(items, "")?;
    let regions = regions(&cells, draft.cells.size)?;
    if regions.marks != usual_regions(draft.cells.size) {
        draft.set_map(&regions)?;
    }
    draft.check_clues().and(Ok(draft))
}

/// The givens, and the cells in reading order. The caller reads their regions and their `own_field`.
pub(super) fn read_givens<'a>(
    items: &'a [Value],
    own_field: &str,
) -> Result<(Draft, Vec<&'a Value>)> {
    let cells = arranged(items).ok_or(error!(
        "the cells do not fill a square; give each row as many objects as there are rows, or each \
         cell a \"position\" of its own"
    ))?;
    let mut draft = Draft::new(cells.iter().map(|cell| given(cell)).collect(), Role::Givens)?;
    let fields = cells.iter().filter_map(|cell| cell.as_object()).flatten();
    for (name, _) in fields
        .filter(|&(name, value)| !["value", "given", own_field].contains(&&**name) && is_set(value))
    {
        if names::is_among(COLOURS, &names::key(name)) {
            draft.notes.add_unread("the colours of cells");
        } else if Role::of(name) == Role::Unsaid && !names::is_among(SETTINGS, &names::key(name)) {
            draft.notes.add_field_unless_clues(name, true)?;
        }
    }
    Ok((draft, cells))
}

/// Only a cell that is not in its usual box names its region.
pub(super) fn regions(cells: &[&Value], size: usize) -> Result<Cells> {
    let region = |(cell, usual): (&&Value, _)| cell.get("region").map_or(usual, arrays::mark);
    let marks = cells.iter().zip(usual_regions(size)).map(region).collect();
    Cells::flat(marks).map_err(|error| error.within("the regions"))
}

/// The box of each cell. Sizes with no boxes start as rows.
pub(super) fn usual_regions(size: usize) -> Vec<Mark> {
    let (rows, columns) = BoxShape::customary(size).map_or((1, size), |b| (b.rows(), b.columns()));
    (0..size * size)
        .map(|at| Mark::Number((at / size / rows * rows + at % size / columns) as u8))
        .collect()
}

fn row(item: &Value) -> &[Value] {
    item.as_array().map_or(slice::from_ref(item), Vec::as_slice)
}

/// The cells in reading order. A list of cells with positions may leave some out.
fn arranged(items: &[Value]) -> Option<Vec<&Value>> {
    let is_square =
        items.iter().all(|item| item.as_array().is_none_or(|it| it.len() == items.len()));
    let listed = Some(Vec::from_iter(items.iter().flat_map(row)));
    let listed =
        listed.filter(|all| is_square && all.iter().all(|it| it.is_object() || it.is_null()))?;
    let position = |cell: &&Value| {
        let pair = cell.get("position").map(|pair| [&pair[0], &pair[1]]);
        let [row, column] =
            pair.unwrap_or([&cell["row"], cell.get("col").unwrap_or(&cell["column"])]);
        Some([row.as_u64()?.min(255) as usize, column.as_u64()?.min(255) as usize])
    };
    let Some(places) = listed.iter().map(position).collect::<Option<Vec<_>>>() else {
        return Some(listed);
    };
    // Rows and columns count from 0 or from 1, and the size is seen only from the last of them.
    let first = *places.iter().flatten().min().filter(|&&first| first <= 1)?;
    let size = places.iter().flatten().max()? + 1 - first;
    let is_sure = size * size == listed.len() || cells::is_usual(size);
    let mut cells = vec![&Value::Null; is_sure.then_some(size * size)?];
    for (cell, [row, column]) in listed.into_iter().zip(places) {
        std::mem::replace(&mut cells[(row - first) * size + column - first], cell).as_null()?;
    }
    Some(cells)
}

/// A value that no flag marks as given is a player's, or the setter's solution.
fn given(cell: &Value) -> Mark {
    let is_flag = |(name, flag): &(&String, &Value)| match &***name {
        "value" => false,
        _ if *name == "given" || Role::of(name) == Role::Givens => is_set(flag),
        _ => names::key(name).ends_with("editable") && **flag == false,
    };
    match (cell.as_object().and_then(|fields| fields.iter().find(is_flag)), &cell["value"]) {
        // The flag is itself the digit, in a layout that is not known.
        (Some((_, Value::Number(_))), value) if !is_set(value) => Mark::TEXT,
        (Some(_), value) => arrays::mark(value),
        (None, value) if is_set(value) => Mark::Entered,
        _ => Mark::Empty,
    }
}
