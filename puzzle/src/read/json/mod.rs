//! JSON: one value, a value on each line, or an array of any length.

mod arrays;
mod fpuzzles;
mod objects;

use std::collections::VecDeque;

use serde_json::{Deserializer, Value, error::Category};

use super::{
    Fault, MOST_DEPTH, ReadError,
    drafts::{Draft, Expected, Scanner},
    encoding::Text,
    input::Input,
    link,
    names::Role,
};
use crate::error::SIZES;

/// Room for the longest row, with each cell indented on a line of its own.
const MOST_ROW_BYTES: usize = 8 << 10;

/// Whether a text is JSON. Arrays that are not, as in source code, are read as rows of text.
pub(super) fn starts(head: &str) -> bool {
    let Some(inside) = head.trim_start().strip_prefix('[') else { return starts_object(head) };
    let mut values = Deserializer::from_str(head).into_iter::<Value>();
    starts_object(inside)
        || match values.next() {
            Some(Ok(first)) => {
                let is_row =
                    first.as_array().is_some_and(|cells| !cells.iter().any(Value::is_array));
                values.next().is_none_or(|second| second.is_ok() && !is_row)
            }
            Some(Err(error)) => error.is_eof() || Nesting::is_too_deep(head),
            None => false,
        }
}

pub(super) fn starts_object(head: &str) -> bool {
    let key =
        head.trim_start().strip_prefix('{').and_then(|rest| rest.trim_start().strip_prefix('"'));
    key.and_then(|key| key.split_once('"'))
        .is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

/// Parses one value, which starts at a line and a column of its file.
pub(super) fn parse(text: &str, line: usize, column: usize) -> Result<Value, ReadError> {
    if Nesting::is_too_deep(text) {
        return Err(Fault::TooDeep.on(line));
    }
    serde_json::from_str(text).map_err(|error| {
        // A syntax error names what was expected, and quotes nothing.
        let cause = match error.classify() {
            Category::Eof => "it is cut short".into(),
            _ => error.to_string().split(" at line ").next().unwrap_or_default().into(),
        };
        let column = error.column() + if error.line() <= 1 { column - 1 } else { 0 };
        Fault::Json { column, cause }.on(line + error.line().saturating_sub(1))
    })
}

/// The grids of a value.
pub(super) fn drafts(
    value: &Value,
    line: usize,
    expected: &Expected,
) -> Result<Vec<Draft>, ReadError> {
    let loose =
        |grids: Vec<_>| grids.into_iter().map(|cells| Draft::new(cells, Role::Unsaid)).collect();
    match value {
        Value::Object(fields) if fpuzzles::is_one(fields) => {
            Ok(vec![fpuzzles::read(fields, line)?])
        }
        Value::Object(fields) => objects::read(fields, line, expected),
        Value::String(text) if link::is_link(text) => {
            let carried = link::read(text, line, expected)?;
            if carried.is_empty() { Err(Fault::EmptyLink.on(line)) } else { Ok(carried) }
        }
        Value::Array(items) if arrays::is_list(items) => {
            let each = items.iter().map(|item| drafts(item, line, expected));
            Ok(each.collect::<Result<Vec<_>, _>>()?.into_iter().flatten().collect())
        }
        _ => arrays::grids(value, line, expected).map(loose),
    }
}

/// Takes the value that comes next, and gives its length in bytes too.
pub(super) fn take_value(input: &mut Input) -> Result<(Value, usize), ReadError> {
    let (line, column, mut nesting) = (input.line, input.column, Nesting::default());
    let text: Text = input.take_until(|piece| nesting.find_end(piece))?;
    Ok((parse(&text, line, column)?, text.len()))
}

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
                return Err(Fault::Json { column, cause }.on(self.input.line));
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
            return Err(Fault::NoGrid.on(start));
        }
        loop {
            let (line, value, bytes) = self.take_element()?;
            let is_cell = arrays::mark(&value).is_some();
            let is_row = arrays::is_row(&value) && bytes <= MOST_ROW_BYTES;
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

/// Follows brackets and strings far enough to tell where a value ends and how deep it goes.
#[derive(Default)]
struct Nesting {
    depth: usize,
    deepest: usize,
    in_string: bool,
    escaped: bool,
}

impl Nesting {
    fn is_too_deep(text: &str) -> bool {
        let mut nesting = Self::default();
        nesting.find_end(text);
        nesting.deepest > MOST_DEPTH
    }

    fn find_end(&mut self, piece: &str) -> Option<usize> {
        for (at, byte) in piece.bytes().enumerate() {
            match byte {
                _ if self.escaped => self.escaped = false,
                b'"' => self.in_string = !self.in_string,
                _ if self.in_string => self.escaped = byte == b'\\',
                b'[' | b'{' => self.depth += 1,
                b']' | b'}' | b',' if self.depth == 0 => return Some(at),
                b']' | b'}' if self.depth == 1 => return Some(at + 1),
                b']' | b'}' => self.depth -= 1,
                _ => {}
            }
            self.deepest = self.deepest.max(self.depth);
            if self.deepest > MOST_DEPTH {
                return Some(at + 1);
            }
        }
        None
    }
}
