//! Grids whose cells are objects, as in saved games and f-puzzles.

use std::slice;

use serde_json::{Map, Value};
use twodecks_puzzle::BoxShape;

use super::arrays::{self, is_set};
use crate::{
    draft::{Cells, Draft, Mark, Marks, Note, Role, cells, mark, names},
    error::{ErrorKind, ReadError},
};

const BAD_CELLS: ErrorKind = ErrorKind::JsonShape(
    "cells that are objects fill a square, or each have a \"position\" of their own in one, and a \
     \"value\" is a whole number",
);

/// The fields of a cell that are no rule, besides those whose names have a role.
const SETTINGS: &str =
    "region position row col column centerpencilmarks cornerpencilmarks earmarks notes";

const COLOURS: &str = "c carray highlight highlightarray color colors colour colours";

pub(super) type Cell = Map<String, Value>;

/// Whether the value is an object that stands for one cell. A record may have a `value` too.
pub(super) fn is_one(value: &Value) -> bool {
    value.as_object().is_some_and(|cell| {
        let is_grid = |(name, it): (&String, &Value)| {
            names::puzzle_rank(name).is_some() && arrays::holds_grids(it)
        };
        (cell.is_empty() || cell.contains_key("value")) && !cell.iter().any(is_grid)
    })
}

/// Whether the items are cells, or rows of them.
pub(super) fn are_among(items: &[Value]) -> bool {
    let is_row = |item: &Value| item.as_array().is_some_and(|row| row.iter().any(is_one));
    items.iter().any(is_one) || items.iter().any(is_row)
}

pub(super) fn read(items: &[Value], line: usize) -> Result<Draft, ReadError> {
    let (mut draft, cells) = read_givens(items, line, "region")?;
    let regions = regions(&cells, draft.cells.size).map_err(|error| error.on(line))?;
    if !regions.iter().copied().eq(usual_regions(draft.cells.size)) {
        draft.set_map(&Cells::flat(regions, line)?)?;
    }
    Ok(draft)
}

/// The givens, and the cells in reading order. The caller reads their regions and their `own_field`.
pub(super) fn read_givens<'a>(
    items: &'a [Value],
    line: usize,
    own_field: &str,
) -> Result<(Draft, Vec<Option<&'a Cell>>), ReadError> {
    let cells = arranged(items).ok_or(BAD_CELLS.on(line))?;
    let givens = cells.iter().map(|cell| cell.map_or(Some(Mark::Empty), given));
    let givens = mark::collect(cells.len(), givens).ok_or(BAD_CELLS.on(line))?;
    let mut draft = Draft::new(Cells::flat(givens, line)?, Role::Givens);
    let fields = cells.iter().copied().flatten().flatten();
    for (name, _) in fields.filter(|&(name, value)| name != own_field && is_set(value)) {
        let key = names::key(name);
        if names::is_among(COLOURS, &key) {
            draft.notes.add(Note::unread("the colours of cells"), line);
        } else if Role::of(name) == Role::Unsaid && !names::is_among(SETTINGS, &key) {
            let noted = draft.notes.add_field_unless_clues(name, Note::MayMarkDigits, line);
            noted.map_err(|error| error.on(line))?;
        }
    }
    Ok((draft, cells))
}

/// Only a cell that is not in its usual box names its region.
pub(super) fn regions(cells: &[Option<&Cell>], size: usize) -> Result<Marks, ErrorKind> {
    let regions = cells.iter().zip(usual_regions(size)).map(|(cell, usual)| {
        cell.and_then(|cell| cell.get("region")).map_or(Some(usual), arrays::mark)
    });
    mark::collect(cells.len(), regions).filter(|it| it.len() == cells.len()).ok_or(BAD_CELLS)
}

/// The box of each cell. Sizes with no boxes start as rows.
pub(super) fn usual_regions(size: usize) -> impl Iterator<Item = Mark> {
    let (rows, columns) = BoxShape::customary(size).map_or((1, size), |b| (b.rows(), b.columns()));
    let region = move |at| at / size / rows * rows + at % size / columns;
    (0..size * size).map(move |at| Mark::Number(region(at) as u8))
}

/// The cells in reading order. A list of cells with positions may leave some out.
fn arranged(items: &[Value]) -> Option<Vec<Option<&Cell>>> {
    let mut listed = Vec::new();
    for item in items {
        let row = item.as_array().filter(|row| row.len() == items.len());
        for cell in row.map_or(slice::from_ref(item), Vec::as_slice) {
            listed.push(cell.as_object()?);
        }
    }
    let Some(places) = listed.iter().map(|cell| position(cell)).collect::<Option<Vec<_>>>() else {
        return Some(listed.into_iter().map(Some).collect());
    };
    // Rows and columns count from 0 or from 1, and the size is seen only from the last of them.
    let first = *places.iter().flatten().min().filter(|&&first| first <= 1)?;
    let size = places.iter().flatten().max()? + 1 - first;
    let is_sure = size * size == listed.len() || cells::is_usual(size);
    let mut cells = vec![None; cells::side(size * size).filter(|_| is_sure)?.pow(2)];
    for (cell, [row, column]) in listed.into_iter().zip(places) {
        if cells[(row - first) * size + column - first].replace(cell).is_some() {
            return None;
        }
    }
    Some(cells)
}

fn position(cell: &Cell) -> Option<[usize; 2]> {
    let number = |value: &Value| u8::try_from(value.as_u64()?).ok().map(usize::from);
    match cell.get("position") {
        Some(pair) => Some([number(&pair[0])?, number(&pair[1])?]),
        None => Some([number(cell.get("row")?)?, number(cell.get("col").or(cell.get("column"))?)?]),
    }
}

/// A value that no flag marks as given is a player's.
fn given(cell: &Cell) -> Option<Mark> {
    let is_flag = |(name, flag): (&String, &Value)| match Role::of(name) {
        Role::Givens => is_set(flag),
        _ => names::key(name).ends_with("editable") && *flag == false,
    };
    let flag = cell.iter().find(|&field| is_flag(field)).map(|(_, flag)| flag);
    match cell.get("value") {
        // The flag is itself the digit, in a layout that is not known.
        value if flag.is_some_and(Value::is_number) && !value.is_some_and(is_set) => None,
        Some(value) if flag.is_some() => arrays::mark(value),
        Some(value) if is_set(value) => Some(Mark::Entered),
        _ => Some(Mark::Empty),
    }
}
