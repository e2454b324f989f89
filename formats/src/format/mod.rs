//! The formats. Each has a test of how a text starts, and a scanner that finds its grids.
//!
//! `xml`, `json`, `pzpr` and `plain` are whole files. The other modules are parts that they share.

mod fields;
mod json;
mod link;
mod lz_string;
mod markup;
mod packed;
mod plain;
mod pzpr;
mod row;
mod words;
mod xml;

pub(super) use json::is_added_by_script;

use super::{
    draft::{Expected, Scanner},
    error::{ErrorKind, ReadError},
    text::Input,
};

/// The scanner of the first format that the text starts like. A new format is one more arm.
pub(super) fn scanner<'a>(
    mut text: Input<'a>,
    expected: Expected,
) -> Result<Box<dyn Scanner + 'a>, ReadError> {
    Ok(match text.peek()? {
        "" => return Err(ErrorKind::Empty.into()),
        head if xml::starts(head) => Box::new(xml::Games::new(text)),
        head if json::starts(head) => Box::new(json::Values::new(text, expected)),
        head if pzpr::starts(head) => Box::new(pzpr::Game(text)),
        _ => Box::new(plain::Lines::new(text, expected)),
    })
}
