//! One item of an f-puzzles rule, such as a cage, and the names of its cells.

use serde_json::{Map, Value};

use crate::{
    draft::{Draft, Note},
    error::ErrorKind,
};

/// How an item looks, which says nothing of its rule.
const LOOKS: [&str; 7] = ["baseC", "outlineC", "fontC", "width", "height", "size", "angle"];

/// A row and a column, from 1. Those just outside the grid are 0 and one more than its size.
type Place = (isize, isize);

pub(super) struct Item<'a> {
    key: &'static str,
    fields: &'a Map<String, Value>,
    pub(super) size: usize,
}

impl<'a> Item<'a> {
    pub(super) fn all(
        key: &'static str,
        list: &'a Value,
        size: usize,
    ) -> Result<Vec<Self>, ErrorKind> {
        let item = |value: &'a Value| Some(Self { key, fields: value.as_object()?, size });
        let items = list.as_array().and_then(|items| items.iter().map(item).collect());
        items.ok_or(ErrorKind::BadRule { key, need: "must be an array of objects" })
    }

    pub(super) fn error(&self, need: &'static str) -> ErrorKind {
        ErrorKind::BadRule { key: self.key, need }
    }

    /// Any other field may change its rule.
    pub(super) fn note_fields_besides(&self, known: &[&str], draft: &mut Draft) {
        let is_known = |name: &str| known.contains(&name) || LOOKS.contains(&name);
        if self.fields.keys().any(|name| !is_known(name) && self.get(name).is_some()) {
            let note = Note::Unread(format!("an unknown field of a \"{}\"", self.key));
            draft.notes.add(note, draft.cells.line);
        }
    }

    pub(super) fn cell(&self) -> Result<usize, ErrorKind> {
        let cell = self.get("cell").and_then(|name| self.inside(place(name)?));
        cell.ok_or(self.error("must name a \"cell\" of the grid, such as R1C2"))
    }

    pub(super) fn cells(&self, field: &str) -> Result<Vec<usize>, ErrorKind> {
        let cells = self.get(field).and_then(|names| self.list(names));
        cells.ok_or(self.error("must list cells of the grid, such as R1C2"))
    }

    /// A line of one cell is only begun, and means nothing.
    pub(super) fn lines(&self) -> Result<Vec<Vec<usize>>, ErrorKind> {
        let lines = self.get("lines").and_then(Value::as_array);
        let lines = lines.and_then(|all| all.iter().map(|line| self.list(line)).collect());
        let mut lines: Vec<_> = lines
            .ok_or(self.error("must have \"lines\" that list cells of the grid, such as R1C2"))?;
        lines.retain(|line: &Vec<_>| line.len() > 1);
        Ok(lines)
    }

    /// The row or column that a clue outside the grid looks along.
    pub(super) fn line_of_sight(&self) -> Result<Vec<usize>, ErrorKind> {
        let from = self.outside()?;
        let mut ways =
            [(0, 1), (0, -1), (1, 0), (-1, 0)].into_iter().map(|way| self.ray(from, way));
        ways.find(|cells| !cells.is_empty())
            .ok_or(self.error("must stand beside a row or a column"))
    }

    /// The diagonal that a clue outside the grid points along.
    pub(super) fn diagonal(&self) -> Result<Vec<usize>, ErrorKind> {
        let way = match self.get("direction").and_then(Value::as_str) {
            Some("UL") => (-1, -1),
            Some("UR") => (-1, 1),
            Some("DL") => (1, -1),
            Some("DR") => (1, 1),
            _ => return Err(self.error("must have a \"direction\" of UL, UR, DL or DR")),
        };
        let cells = self.ray(self.outside()?, way);
        let differs = self.get("cells").is_some() && self.cells("cells")? != cells;
        if differs || cells.is_empty() {
            return Err(self.error("has \"cells\" that are not the diagonal that it points along"));
        }
        Ok(cells)
    }

    pub(super) fn value(&self) -> Result<Option<u32>, ErrorKind> {
        let bad = self.error("has a \"value\" that is no whole number");
        self.get("value").map(|value| number(value).ok_or(bad)).transpose()
    }

    /// A field, unless it is missing, `null` or blank.
    pub(super) fn get(&self, field: &str) -> Option<&'a Value> {
        let is_blank = |value: &Value| value.as_str().is_some_and(|text| text.trim().is_empty());
        self.fields.get(field).filter(|value| !value.is_null() && !is_blank(value))
    }

    fn list(&self, names: &Value) -> Option<Vec<usize>> {
        names.as_array()?.iter().map(|name| self.inside(place(name)?)).collect()
    }

    fn inside(&self, (row, column): Place) -> Option<usize> {
        let index = |at: isize| usize::try_from(at - 1).ok().filter(|&at| at < self.size);
        Some(index(row)? * self.size + index(column)?)
    }

    fn outside(&self) -> Result<Place, ErrorKind> {
        let place = self.get("cell").and_then(place).filter(|&it| self.inside(it).is_none());
        place.ok_or(self.error("must name a \"cell\" just outside the grid, such as R0C2"))
    }

    fn ray(&self, (row, column): Place, (down, across): Place) -> Vec<usize> {
        (1..)
            .map_while(|steps| self.inside((row + steps * down, column + steps * across)))
            .collect()
    }
}

pub(super) fn numbers(list: &Value) -> Option<Vec<u32>> {
    list.as_array()?.iter().map(number).collect()
}

fn number(value: &Value) -> Option<u32> {
    match value {
        Value::String(text) => text.trim().parse().ok(),
        _ => value.as_u64()?.try_into().ok(),
    }
}

fn place(name: &Value) -> Option<Place> {
    let (row, column) = name.as_str()?.strip_prefix(['R', 'r'])?.split_once(['C', 'c'])?;
    Some((row.parse::<u8>().ok()?.into(), column.parse::<u8>().ok()?.into()))
}
