//! Why a text is refused. Each message names its cause and the way out, and quotes no cell.

use std::fmt;

pub(crate) type Result<T, E = ReadError> = std::result::Result<T, E>;

macro_rules! error {
    ($($message:tt)*) => { $crate::error::ReadError::new(format_args!($($message)*)) };
}

macro_rules! bail {
    ($($message:tt)*) => { return Err(error!($($message)*)) };
}

macro_rules! ensure {
    ($condition:expr, $($message:tt)*) => { if $condition {} else { bail!($($message)*) } };
}

/// A line of a text, or a row of a workbook's sheet. Both count from 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Line {
    pub sheet: Option<usize>,
    pub number: usize,
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.sheet {
            Some(sheet) => write!(f, "row {} of sheet {sheet}", self.number),
            None => write!(f, "line {}", self.number),
        }
    }
}

/// Why a text was refused, and on which line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{message}", line.map(|line| format!("{line}: ")).unwrap_or_default())]
pub struct ReadError {
    line: Option<Line>,
    message: String,
}

impl ReadError {
    pub(crate) fn new(message: impl fmt::Display) -> Self {
        Self { line: None, message: message.to_string() }
    }

    /// The first line that is named is kept, since it is the most exact.
    pub(crate) fn on(self, line: Line) -> Self {
        Self { line: self.line.or(Some(line).filter(|line| line.number > 0)), ..self }
    }

    pub(crate) fn within(self, place: impl fmt::Display) -> Self {
        Self { message: format!("in {place}: {}", self.message), ..self }
    }

    pub(crate) fn in_element(self, number: usize) -> Self {
        self.within(format_args!("element {number}"))
    }

    pub(crate) fn damaged(what: &str) -> Self {
        Self::new(twodecks_answers::AnswerError::damaged(what))
    }
}
