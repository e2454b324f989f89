//! Where an argument says that text comes from.

use std::{
    fmt,
    fs::File,
    io::{self, Read},
    path::Path,
};

use twodecks_common::printable;
use twodecks_formats::{ReadError, ReadOptions, is_pencil_text};

use crate::exit::{CommandError, Result};

/// The cells of the smallest grid.
const MIN_CELLS: usize = 16;

pub(crate) fn is_standard_input(argument: &Path) -> bool {
    argument.as_os_str() == "-"
}

/// A file, or standard input for `-`.
pub(crate) fn open_file(argument: &Path) -> Result<Box<dyn Read + Send + '_>> {
    Source::of_file(argument).open()
}

/// All of a file of settings, in UTF-8 or as its byte-order mark says.
pub(crate) fn read_small_text(argument: &Path) -> Result<String> {
    const MAX_BYTES: u64 = 1 << 20;
    let (source, mut bytes) = (Source::of_file(argument), Vec::new());
    let read = source.open()?.take(MAX_BYTES + 1).read_to_end(&mut bytes);
    if read.map_err(|error| source.refuse(format_args!("cannot read it: {error}")))? as u64
        > MAX_BYTES
    {
        return Err(source.refuse("it is larger than 1 MiB; is it the right file?"));
    }
    match encoding_rs::UTF_8.decode(&bytes) {
        (text, _, false) => Ok(text.into()),
        _ => Err(source.refuse("it is not text in UTF-8; save it as that")),
    }
}

/// Whether an argument that has been read as a puzzle was the puzzle itself.
pub(crate) fn was_given_as_text(argument: &Path) -> bool {
    !is_standard_input(argument) && !argument.exists()
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source<'a> {
    File(&'a Path),
    StandardInput,
    Argument(&'a str),
}

impl<'a> Source<'a> {
    pub(super) fn of_puzzle(argument: &'a Path, options: &ReadOptions) -> Result<Self> {
        let source = Self::of(argument, options);
        let Self::Argument(text) = source else { return Ok(source) };
        // A second line could be a solution.
        if text.trim().contains(['\n', '\r']) {
            return Err(CommandError::new(
                "a grid in an argument must be one line; give anything longer as a file, or as - \
                 on standard input",
            ));
        }
        let mut records = options.puzzles(text.as_bytes()).flatten();
        if records.any(|record| record.grid.is_some() && !record.puzzle.is_full()) {
            return Err(CommandError::new(
                "the argument carries a solution, which other users could see there; give it in a \
                 file, or as - on standard input",
            ));
        }
        Ok(source)
    }

    fn of_file(argument: &'a Path) -> Self {
        if is_standard_input(argument) { Self::StandardInput } else { Self::File(argument) }
    }

    pub(super) fn of_solution(argument: &'a Path, options: &ReadOptions) -> Result<Self> {
        // The answer of a small KenKen is shorter than any Sudoku.
        let is_digits = |text: &str| text.chars().all(|c| c.is_numeric() || " ,".contains(c));
        let is_small_grid = !argument.exists() && argument.to_str().is_some_and(is_digits);
        match Self::of(argument, options) {
            source @ (Self::File(_) | Self::StandardInput) if !is_small_grid => Ok(source),
            _ => Err(CommandError::new(
                "--solution names no file, and it never takes a grid, which other users could see \
                 there; give a file, or - for standard input",
            )),
        }
    }

    pub(super) fn open(self) -> Result<Box<dyn Read + Send + 'a>> {
        match self {
            Self::Argument(text) => Ok(Box::new(text.as_bytes())),
            Self::StandardInput => Ok(Box::new(io::stdin())),
            Self::File(path) if path.is_dir() => Err(self.refuse("it is a folder; name a file")),
            Self::File(path) => match File::open(path) {
                Ok(file) => Ok(Box::new(file)),
                Err(error) if error.kind() == io::ErrorKind::NotFound => {
                    Err(self.refuse("no such file; check its name"))
                }
                Err(error) => Err(self.refuse(format_args!("cannot read it: {error}"))),
            },
        }
    }

    /// Whether it can be opened again from its start, as a pipe cannot.
    pub(super) fn can_be_reread(self) -> bool {
        match self {
            Self::File(path) => path.is_file() && !path.starts_with("/dev"),
            Self::StandardInput => false,
            Self::Argument(_) => true,
        }
    }

    /// As it was given.
    pub(super) fn argument(self) -> &'a Path {
        match self {
            Self::File(path) => path,
            Self::StandardInput => "-".as_ref(),
            Self::Argument(text) => text.as_ref(),
        }
    }

    /// The same, but never a grid, which may be a solution.
    pub(super) fn argument_or(self, placeholder: &'a str) -> &'a Path {
        if matches!(self, Self::Argument(_)) { placeholder.as_ref() } else { self.argument() }
    }

    pub(super) fn refuse(self, message: impl fmt::Display) -> CommandError {
        CommandError::about(self, message)
    }

    /// An argument that is not read as a grid may have been meant as a file's name.
    pub(super) fn misread(self, error: ReadError) -> CommandError {
        match self {
            Self::Argument(_) => CommandError::about("the argument (no file has that name)", error),
            _ => self.refuse(error),
        }
    }

    /// A file comes first. Text that is no file, and is a grid or nearly one, is taken for a grid.
    fn of(argument: &'a Path, options: &ReadOptions) -> Self {
        let is_cell = |c: &char| c.is_numeric() || "._*".contains(*c);
        let is_nearly_grid = |text: &str| {
            let cells = text.chars().filter(is_cell).count();
            let symbols = text.chars().filter(|c| !" ,|".contains(*c)).count();
            cells >= MIN_CELLS - 1 && 2 * cells > symbols && !text.contains('/')
        };
        let is_text = |text: &str| {
            is_nearly_grid(text)
                || text.contains("://")
                || text.contains('\n')
                || is_pencil_text(text)
                || text.starts_with("{\"")
                || text.starts_with("[[")
                || options.puzzles(text.as_bytes()).flatten().next().is_some()
                || options.grids(text.as_bytes()).flatten().next().is_some()
        };
        match argument.to_str() {
            _ if is_standard_input(argument) => Self::StandardInput,
            Some(text) if !argument.exists() && is_text(text) => Self::Argument(text),
            _ => Self::File(argument),
        }
    }
}

impl fmt::Display for Source<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path) => f.write_str(&printable(&path.to_string_lossy())),
            Self::StandardInput => f.write_str("standard input"),
            Self::Argument(_) => f.write_str("the argument"),
        }
    }
}
