//! What the user sees. Results go to standard output, and everything else to standard error.

mod clues;
mod drawing;
pub(crate) mod grid;
pub(crate) mod listing;
pub(crate) mod plan;
mod progress;
pub(crate) mod recount;
pub(crate) mod table;
pub(crate) mod units;
pub(crate) mod verdict;

pub(crate) use progress::ProgressBar;

use std::{
    io::{self, Write},
    path::Path,
    sync::atomic::{AtomicBool, Ordering::Relaxed},
};

use anstyle::{AnsiColor, Style};
use serde::Serialize;
use twodecks_common::printable;

use crate::exit::{CommandError, Result};

pub(crate) const BOLD: Style = Style::new().bold();
const GOOD: Style = AnsiColor::Green.on_default().bold();
const BAD: Style = AnsiColor::Red.on_default().bold();
const UNSURE: Style = AnsiColor::Yellow.on_default().bold();

/// Whether every line of standard error must be JSON.
pub(crate) static IS_LOG_JSON: AtomicBool = AtomicBool::new(false);

/// A path as it is safe to print.
pub(crate) fn display_path(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

/// Breaks text into lines that fit any terminal, all indented as far as `lead` is long.
pub(crate) fn wrap(lead: &str, text: &str) -> String {
    let indent = " ".repeat(lead.len());
    textwrap::fill(text, textwrap::Options::new(79).initial_indent(lead).subsequent_indent(&indent))
}

/// Prints a line or more. A reader that has gone, as `head` does, is no failure.
pub(crate) fn print(text: &str) -> Result<()> {
    match writeln!(anstream::stdout(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(CommandError::about("cannot write to standard output", error))
        }
        _ => Ok(()),
    }
}

pub(crate) fn print_json(value: &impl Serialize) -> Result<()> {
    print(&printable_json(&serde_json::to_string(value)?))
}

/// The same JSON, with an escape for whatever could move a cursor, reorder text or hide. JSON itself
/// asks for that only below U+0020.
pub(crate) fn printable_json(json: &str) -> String {
    let mut shown = String::with_capacity(json.len());
    for c in json.chars() {
        if c < '\x7f' || c.escape_debug().len() == 1 {
            shown.push(c);
        } else {
            shown.extend(c.encode_utf16(&mut [0; 2]).iter().map(|unit| format!("\\u{unit:04x}")));
        }
    }
    shown
}

/// Says something about a result, without becoming a part of it.
pub(crate) fn remark(message: &str) {
    writeln!(anstream::stderr(), "{message}").ok();
}

pub(crate) fn warn(message: &str) {
    if IS_LOG_JSON.load(Relaxed) {
        tracing::warn!("{message}");
    } else {
        remark(&format!("{UNSURE}warning:{UNSURE:#} {message}"));
    }
}

pub(crate) fn print_error(error: &CommandError) {
    // If standard error is closed, the exit status is all that is left to say it.
    writeln!(anstream::stderr(), "{BAD}error:{BAD:#} {error}").ok();
}
