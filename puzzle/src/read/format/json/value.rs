//! The grids of one value. It may hold objects and links, and they may hold values again.

use serde_json::Value;

use super::{arrays, cells, fpuzzles, objects, syntax};
use crate::read::{
    draft::{Draft, Expected, names::Role},
    error::{Fault, ReadError},
    format::{
        link::{self, Payload},
        words,
    },
};

pub(crate) fn drafts(
    value: &Value,
    line: usize,
    expected: &Expected,
) -> Result<Vec<Draft>, ReadError> {
    let loose =
        |grids: Vec<_>| grids.into_iter().map(|grid| Draft::new(grid, Role::Unsaid)).collect();
    match value {
        Value::Object(fields) if fpuzzles::is_one(fields) => {
            Ok(vec![fpuzzles::read(fields, line)?])
        }
        Value::Object(fields) => {
            objects::read(fields, line, &expected.alphabet, |inner| drafts(inner, line, expected))
        }
        Value::String(text) if link::is_link(text) => {
            let carried = drafts_of_link(text, line, expected)?;
            if carried.is_empty() { Err(Fault::EmptyLink.on(line)) } else { Ok(carried) }
        }
        Value::Array(items) if cells::are_among(items) => {
            let draft = cells::read(items, line)?;
            draft.check_clues().map(|()| vec![draft])
        }
        Value::Array(items) if arrays::is_list(items) => {
            let each = items.iter().map(|item| drafts(item, line, expected));
            Ok(each.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect())
        }
        _ => arrays::grids(value, line, expected).map(loose),
    }
}

/// The grids that a link carries, if any.
pub(crate) fn drafts_of_link(
    link: &str,
    line: usize,
    expected: &Expected,
) -> Result<Vec<Draft>, ReadError> {
    match link::unpack(link).map_err(|fault| fault.on(line))? {
        Payload::Words(parts) => words::read(&parts, line, expected),
        Payload::Json(text) => match syntax::parse(&text, line, 1) {
            Ok(value) => drafts(&value, line, expected),
            Err(error) if error.fault == Fault::TooDeep => Err(error),
            Err(_) => Err(Fault::DAMAGED_LINK.on(line)),
        },
    }
}
