//! What the benchmark prints.

use std::{
    error::Error,
    io::{self, Write},
};

pub(crate) type Fallible<T = ()> = Result<T, Box<dyn Error + Send + Sync>>;

pub(crate) fn say(line: &str) -> Fallible {
    Ok(writeln!(io::stdout(), "{line}")?)
}

/// Starts a Markdown table.
pub(crate) fn heading(columns: &[&str]) -> Fallible {
    say(&format!("\n| {} |\n{}|", columns.join(" | "), "|---".repeat(columns.len())))
}

pub(crate) fn row(cells: &[&str]) -> Fallible {
    say(&format!("| {} |", cells.join(" | ")))
}
