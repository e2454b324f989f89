//! JSON: one value, a value on each line, or an array of any length.

mod objects;
mod remarks;
mod value;

pub(super) use value::{drafts, drafts_of_link, drafts_of_text};

use std::io::BufRead;

use regex::regex;
use serde_json::{Deserializer, Value};
use twodecks_puzzle::SIZES;

use crate::{
    draft::{Draft, Expected, Scanner, located, mark::Flaw},
    error::{Line, Result},
    format::{arrays, cell_objects},
    text::{Input, MAX_RECORD_BYTES, too_deep},
};

/// Whether a text is JSON. Arrays that are not, as in source code, are read as rows of text.
pub(super) fn starts(head: &str) -> bool {
    let Some(inside) = head.trim_start().strip_prefix('[') else { return starts_object(head) };
    let mut values = Deserializer::from_str(head).into_iter::<Value>();
    let is_row = |first: Value| first.as_array().is_some_and(|it| !it.iter().any(Value::is_array));
    starts_object(inside)
        || values.next().is_some_and(|first| match first {
            Ok(first) => values
                .next()
                .is_none_or(|it| (it.is_ok() || head.len() > MAX_RECORD_BYTES) && !is_row(first)),
            Err(error) => error.is_eof() || error.to_string().contains("recursion"),
        })
}

pub(super) fn starts_object(head: &str) -> bool {
    head.trim_start().starts_with('{')
        && regex!(r#"^[ \t\n]*\{[ \t\n]*"[^"]*"[ \t\n]*:"#).is_match(head)
}

/// Takes the value that comes next.
pub(super) fn take_value(input: &mut Input) -> Result<Value> {
    let (line, column, ahead) = (input.line, input.column, input.peek()?);
    let mut values = Deserializer::from_str(ahead).into_iter();
    let error = match values.next().unwrap_or_else(|| serde_json::from_str("")) {
        Ok(value) => {
            let length = values.byte_offset();
            return input.check_length(length).map(|()| input.consume(length)).and(Ok(value));
        }
        Err(error) => error,
    };
    let below = error.line().saturating_sub(1);
    let (column, message) =
        (error.column() + if below == 0 { column } else { 0 }, error.to_string());
    // A syntax error names what was expected, and quotes nothing.
    let cause = if error.is_eof() {
        "it is cut short"
    } else {
        message.split(" at line ").next().unwrap_or_default()
    };
    let is_garbled =
        ahead.lines().nth(below).is_some_and(|it| it.contains(char::REPLACEMENT_CHARACTER));
    let length = if error.is_eof() { ahead.len() } else { 0 };
    input.check_length(length)?;
    let error = match cause {
        _ if is_garbled => Flaw::NotUtf8.error(format_args!("column {column}")),
        "recursion limit exceeded" => too_deep(),
        _ => error!(
            "the JSON is malformed at column {column}: {cause}; correct it, or export it again"
        ),
    };
    Err(error.on(Line { number: line.number + below, ..line }))
}

/// The values of a file. Those of an outermost array of puzzles are taken one at a time.
pub(super) struct Values<'a> {
    input: Input<'a>,
    expected: Expected,
    /// How many elements of such an array have been taken.
    elements: Option<usize>,
    is_first: bool,
}

impl<'a> Values<'a> {
    pub(super) fn new(input: Input<'a>, expected: Expected) -> Self {
        Self { input, expected, elements: None, is_first: true }
    }

    /// Passes over spaces, and then over one of these symbols, which it gives.
    fn take_symbol(&mut self, symbols: &str) -> Result<Option<char>> {
        let ahead = self.input.peek()?;
        let symbol = ahead.trim_start().chars().next().filter(|&it| symbols.contains(it));
        let length = ahead.len() - ahead.trim_start().len() + usize::from(symbol.is_some());
        self.input.consume(length);
        Ok(symbol)
    }
}

impl Scanner for Values<'_> {
    fn scan(&mut self) -> Result<Option<Vec<Draft>>> {
        if std::mem::take(&mut self.is_first) && is_collection(self.input.peek()?) {
            self.elements = self.take_symbol("[")?.and(Some(0));
        }
        self.take_symbol("")?;
        if self.input.peek()?.is_empty() && self.elements.is_none() {
            return Ok(None);
        }
        let line = self.input.line;
        let mut found = drafts(&take_value(&mut self.input)?, &self.expected);
        if let Some(count) = self.elements.map(|count| count + 1) {
            found = found.map_err(|error| error.in_element(count));
            let (end, column) = (self.take_symbol(",]")?, self.input.column + 1);
            let error = || {
                error!("the JSON is malformed at column {column}: expected `,` or `]`; correct it")
            };
            self.elements =
                (end.ok_or_else(|| error().on(self.input.line))? == ',').then_some(count);
        }
        self.input.end_record();
        located(found, line).map(Some)
    }
}

/// Whether the text starts with an array whose elements are puzzles, and no rows or cells of one.
fn is_collection(head: &str) -> bool {
    let first = |text| Deserializer::from_str(text).into_iter::<Value>().next()?.ok();
    let Some(element) = head.trim_start().strip_prefix('[').and_then(first) else { return false };
    let is_long = || {
        first(head).map_or(head.len() > MAX_RECORD_BYTES, |all| all.get(*SIZES.end() + 1).is_some())
    };
    let element = std::slice::from_ref(&element);
    !cell_objects::are_among(element)
        && !arrays::are_cells(element)
        && (arrays::is_list(element) || is_long())
}
