//! The grids of one value. It may hold objects and links, and they may hold values again.

use serde_json::Value;

use super::{arrays, cells, fpuzzles, objects, syntax};
use crate::{
    draft::{Draft, Expected, Note, Role},
    error::{ErrorKind, ReadError},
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
        Value::Object(fields) => match objects::numbered(fields) {
            Some(values) => drafts_of_each(values, line, expected),
            None => {
                objects::read(fields, line, &expected.alphabet, |it| drafts(it, line, expected))
            }
        },
        Value::String(text) if link::is_link(text) => {
            let carried = drafts_of_link(text, line, expected)?;
            if carried.is_empty() { Err(ErrorKind::EmptyLink.on(line)) } else { Ok(carried) }
        }
        Value::Array(items) if cells::are_among(items) => {
            let draft = cells::read(items, line)?;
            draft.check_clues().map(|()| vec![draft])
        }
        Value::Array(items) if arrays::is_list(items) => drafts_of_each(items, line, expected),
        _ => arrays::grids(value, line, expected).map(loose),
    }
}

fn drafts_of_each<'a>(
    values: impl IntoIterator<Item = &'a Value>,
    line: usize,
    expected: &Expected,
) -> Result<Vec<Draft>, ReadError> {
    let each = values.into_iter().map(|value| drafts(value, line, expected));
    Ok(each.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect())
}

/// The grids that a link carries, if any.
pub(crate) fn drafts_of_link(
    link: &str,
    line: usize,
    expected: &Expected,
) -> Result<Vec<Draft>, ReadError> {
    match link::unpack(link).map_err(|error| error.on(line))? {
        Payload::Words(parts) => {
            let mut found = words::read(&parts, line, expected)?;
            // The words of an address are no setter's text.
            found.iter_mut().for_each(|it| it.notes.list.retain(|(_, note)| *note != Note::Text));
            Ok(found)
        }
        Payload::Json(text) => match syntax::parse(&text, line, 1) {
            Ok(value) => drafts(&value, line, expected),
            Err(error) if error.kind == ErrorKind::TooDeep => Err(error),
            Err(_) => Err(ErrorKind::DAMAGED_LINK.on(line)),
        },
    }
}
