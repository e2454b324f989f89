//! Where a JSON value starts and ends, and parsing it within the limit on depth.

use serde_json::{Deserializer, Value, error::Category};

use crate::{
    characters::Text,
    error::{ErrorKind, ReadError},
    limits::MAX_DEPTH,
    text::Input,
};

/// Whether a text is JSON. Arrays that are not, as in source code, are read as rows of text.
pub(crate) fn starts(head: &str) -> bool {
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

pub(crate) fn starts_object(head: &str) -> bool {
    let key =
        head.trim_start().strip_prefix('{').and_then(|rest| rest.trim_start().strip_prefix('"'));
    key.and_then(|key| key.split_once('"'))
        .is_some_and(|(_, rest)| rest.trim_start().starts_with(':'))
}

/// Parses one value, which starts at a line and a column of its file.
pub(super) fn parse(text: &str, line: usize, column: usize) -> Result<Value, ReadError> {
    if Nesting::is_too_deep(text) {
        return Err(ErrorKind::TooDeep.on(line));
    }
    serde_json::from_str(text).map_err(|error| {
        // A syntax error names what was expected, and quotes nothing.
        let cause = match error.classify() {
            Category::Eof => "it is cut short".into(),
            _ => error.to_string().split(" at line ").next().unwrap_or_default().into(),
        };
        let column = error.column() + if error.line() <= 1 { column - 1 } else { 0 };
        ErrorKind::Json { column, cause }.on(line + error.line().saturating_sub(1))
    })
}

/// Takes the value that comes next, and gives its length in bytes too.
pub(crate) fn take_value(input: &mut Input) -> Result<(Value, usize), ReadError> {
    let (line, column, mut nesting) = (input.line, input.column, Nesting::default());
    let text: Text = input.take_until(|piece| nesting.find_end(piece))?;
    Ok((parse(&text, line, column)?, text.len()))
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
        nesting.deepest > MAX_DEPTH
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
            if self.deepest > MAX_DEPTH {
                return Some(at + 1);
            }
        }
        None
    }
}
