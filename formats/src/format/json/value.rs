//! The grids of one value. It may hold objects and links, and they may hold values again.

use serde_json::Value;

use super::objects;
use crate::{
    characters,
    draft::{Draft, Expected, Role},
    error::{ReadError, Result},
    format::{
        arrays, cell_objects,
        link::{self, Payload},
        packed,
        row::{MIN_WIDTH, Row},
        setter, words,
    },
    text::{MAX_DEPTH, too_deep},
};

pub(crate) fn drafts(value: &Value, expected: &Expected) -> Result<Vec<Draft>> {
    Walk { expected, depth: 0 }.drafts(value)
}

/// The grid of a field that may be a link, a game's id or plain cells.
pub(crate) fn drafts_of_text(text: &str, expected: &Expected) -> Result<Vec<Draft>> {
    Walk { expected, depth: 0 }.text(text)
}

/// The grids that a link carries, if any.
pub(crate) fn drafts_of_link(link: &str, expected: &Expected) -> Result<Vec<Draft>> {
    Walk { expected, depth: 0 }.link(link)
}

#[derive(Clone, Copy)]
struct Walk<'a> {
    expected: &'a Expected,
    /// How many packed links hold the value.
    depth: usize,
}

impl Walk<'_> {
    fn drafts(self, value: &Value) -> Result<Vec<Draft>> {
        ensure!(depth(value) <= MAX_DEPTH, "{}", too_deep());
        match value {
            Value::Object(fields) => match (setter::read(fields), objects::numbered(fields)) {
                (Some(draft), _) => Ok(vec![draft?]),
                (_, Some(values)) => self.each(values),
                _ => objects::read(fields, self.expected, |it| self.drafts(it)),
            },
            Value::String(text) => self.text(&characters::plain(text)),
            Value::Array(items) if cell_objects::are_among(items) => {
                Ok(vec![cell_objects::read(items)?])
            }
            Value::Array(items) if arrays::is_list(items) => self.each(items),
            _ => arrays::grids(arrays::items(value), self.expected),
        }
    }

    fn each<'a>(self, values: impl IntoIterator<Item = &'a Value>) -> Result<Vec<Draft>> {
        let mut found = Vec::new();
        for (value, number) in values.into_iter().zip(1..) {
            found.extend(self.drafts(value).map_err(|error| error.in_element(number))?);
        }
        Ok(found)
    }

    fn text(self, text: &str) -> Result<Vec<Draft>> {
        if link::is_link(text) {
            return Some(self.link(text)?)
                .filter(|it| !it.is_empty())
                .ok_or_else(|| error!("{}", link::EMPTY));
        } else if text.contains(':')
            && let Some(draft) = packed::read(text, false)?
        {
            return Ok(vec![draft]);
        }
        let row = Row::parse(&words::digits(text, false)?);
        ensure!(row.width() > MIN_WIDTH, "{}", arrays::NO_GRID);
        Ok(vec![Draft::new(row.marks, Role::Unsaid)?])
    }

    /// A redirect's own parts hold no puzzle, so the innermost link comes first.
    fn link(self, link: &str) -> Result<Vec<Draft>> {
        let links = link::unwrappings(link);
        let mut each = links.iter().rev().map(|link| self.payload(link));
        match each.find(|found| !found.as_ref().is_ok_and(Vec::is_empty)).unwrap_or(Ok(Vec::new()))
        {
            Ok(found) if !found.is_empty() => Ok(found),
            _ if links.last().is_some_and(|innermost| link::is_wrapper(innermost)) => bail!(
                "the link is wrapped in another, as mail services do; open it, and copy the \
                 address that the browser ends up at"
            ),
            other => other,
        }
    }

    fn payload(self, link: &str) -> Result<Vec<Draft>> {
        match link::unpack(link)? {
            Payload::Words(parts) => words::read(&parts, true, self.expected),
            // Each level could multiply the size of what is unpacked.
            Payload::Json(_) if self.depth > 0 => {
                bail!("a link holds another; give the inner one alone")
            }
            Payload::Json(text) => {
                let value = serde_json::from_str(&text).or(Err(ReadError::damaged("link")))?;
                Self { depth: 1, ..self }.drafts(&value)
            }
        }
    }
}

fn depth(value: &Value) -> usize {
    match value {
        Value::Array(items) => 1 + items.iter().map(depth).max().unwrap_or(0),
        Value::Object(fields) => 1 + fields.values().map(depth).max().unwrap_or(0),
        _ => 0,
    }
}
