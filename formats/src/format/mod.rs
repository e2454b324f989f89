//! The formats. Each has a test of how a text starts, and a scanner that finds its grids.
//!
//! `xml`, `json`, `document`, `pzpr` and `plain` are whole files. The others are parts that they share.

mod arrays;
mod cell_objects;
mod document;
mod fields;
mod json;
mod link;
mod lz_string;
mod packed;
mod plain;
mod pzpr;
mod row;
mod setter;
mod solo;
mod words;
mod xml;

pub(crate) use link::unwrappings;
pub(crate) use setter::is_added_by_script;

use crate::{
    draft::{Expected, Scanner, located},
    error::Result,
    text::{Input, MAX_RECORD_BYTES},
};

/// The scanner of the first format that the text starts like. A new format is one more arm.
pub(crate) fn scanner<'a>(
    mut text: Input<'a>,
    expected: Expected,
) -> Result<Box<dyn Scanner + 'a>> {
    let (line, head) = (text.line, text.peek()?);
    ensure!(
        !head.is_empty(),
        "it holds no grid, as it is empty; write one on a line, or a row on each line"
    );
    let whole = if head.len() <= MAX_RECORD_BYTES { head } else { "" };
    Ok(match head {
        _ if line.sheet.is_some() => Box::new(plain::Lines::new(text, expected)),
        _ if xml::starts(head) => Box::new(xml::Games::new(text)),
        _ if json::starts(head) => Box::new(json::Values::new(text, expected)),
        _ if pzpr::starts(whole) => Box::new(Some(located(pzpr::read(whole), line)?)),
        _ => match document::parse(whole) {
            Some(value) => Box::new(Some(located(json::drafts(&value, &expected), line)?)),
            None => Box::new(plain::Lines::new(text, expected)),
        },
    })
}
