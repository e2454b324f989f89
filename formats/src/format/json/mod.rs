//! JSON: one value, a value on each line, or an array of any length.

mod arrays;
mod cells;
mod clues;
mod fpuzzles;
mod objects;
mod remarks;
mod syntax;
mod value;

pub(crate) use fpuzzles::is_added_by_script;
pub(super) use syntax::{starts, starts_object, take_value};
pub(super) use value::{drafts, drafts_of_link};

use std::collections::VecDeque;

use serde_json::Value;
use twodecks_puzzle::SIZES;

use crate::{
    draft::{Draft, Expected, Scanner},
    error::{ErrorKind, ReadError},
    text::Input,
};

/// Room for the longest row, with each cell indented on a line of its own.
const MAX_ROW_BYTES: usize = 8 << 10;

/// The values of a file. Those of an outermost array are taken one at a time.
pub(super) struct Values<'a> {
    input: Input<'a>,
    expected: Expected,
    in_array: bool,
}

impl<'a> Values<'a> {
    pub(super) fn new(input: Input<'a>, expected: Expected) -> Self {
        Self { input, expected, in_array: false }
    }

    fn next_symbol(&mut self) -> Result<Option<char>, ReadError> {
        self.input.take_until(|piece| piece.find(|c: char| !c.is_whitespace()))?;
        Ok(self.input.peek()?.chars().next())
    }

    /// Takes an element of the array, and the comma or bracket after it.
    fn take_element(&mut self) -> Result<(usize, Value, usize), ReadError> {
        self.next_symbol()?;
        let line = self.input.line;
        let (value, bytes) = take_value(&mut self.input)?;
        self.in_array = match self.next_symbol()? {
            Some(symbol @ (',' | ']')) => symbol == ',',
            _ => {
                let (column, cause) = (self.input.column, "expected `,` or `]`".into());
                return Err(ErrorKind::Json { column, cause }.on(self.input.line));
            }
        };
        self.input.skip(1);
        Ok((line, value, bytes))
    }

    /// Takes an array's first elements, until it is clear whether they are the cells or rows of
    /// one grid, or grids of their own.
    fn open_array(&mut self) -> Result<Vec<(usize, Value)>, ReadError> {
        let (start, mut held) = (self.input.line, Vec::new());
        self.input.skip(1);
        if self.next_symbol()? == Some(']') {
            return Err(ErrorKind::NoGrid.on(start));
        }
        loop {
            let (line, value, bytes) = self.take_element()?;
            let is_cell = arrays::mark(&value).is_some() || cells::is_one(&value);
            let is_row =
                (arrays::is_row(&value) || cells::is_one(&value[0])) && bytes <= MAX_ROW_BYTES;
            held.push((line, value));
            if !(is_cell || is_row && held.len() <= *SIZES.end()) {
                return Ok(held);
            } else if !self.in_array {
                return Ok(vec![(start, held.into_iter().map(|(_, value)| value).collect())]);
            }
        }
    }
}

impl Scanner for Values<'_> {
    fn scan(&mut self, found: &mut VecDeque<Draft>) -> Result<bool, ReadError> {
        let values = match self.next_symbol()? {
            _ if self.in_array => {
                self.take_element().map(|(line, value, _)| vec![(line, value)])?
            }
            None => return Ok(false),
            Some('[') => self.open_array()?,
            Some(_) => vec![(self.input.line, take_value(&mut self.input)?.0)],
        };
        for (line, value) in values {
            found.extend(drafts(&value, line, &self.expected)?);
        }
        self.input.end_record();
        Ok(true)
    }
}
