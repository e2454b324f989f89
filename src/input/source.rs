//! Where an argument says that text comes from.

use std::{
    fmt,
    fs::File,
    io::{self, Read},
    path::Path,
};

use twodecks_common::{MOST_TEXT_BYTES, read_grids, read_puzzles};
use twodecks_transport::printable;
use zeroize::Zeroizing;

use crate::exit::Complaint;

/// The cells of the smallest grid.
const LEAST_CELLS: usize = 16;

/// Text of unknown length gets this much room at once, since growing leaves copies unwiped.
const USUAL_BYTES: u64 = 64 << 10;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source<'a> {
    File(&'a Path),
    StandardInput,
    Argument(&'a str),
}

impl<'a> Source<'a> {
    pub(crate) fn of_puzzle(argument: &'a Path) -> Result<Self, Complaint> {
        match Self::of(argument, |text| read_puzzles(text, None).is_ok()) {
            // A second line could be a solution.
            Self::Argument(text) if text.trim().contains(['\n', '\r']) => Err(Complaint::new(
                "a grid in an argument must be one line; give anything longer as a file, or as - \
                 on standard input",
            )),
            source => Ok(source),
        }
    }

    pub(crate) fn of_solution(argument: &'a Path) -> Result<Self, Complaint> {
        match Self::of(argument, |text| read_grids(text).is_ok()) {
            Self::Argument(_) => Err(Complaint::new(
                "--solution names no file, and it never takes a grid, which other users could see \
                 there; give a file, or - for standard input",
            )),
            source => Ok(source),
        }
    }

    pub(crate) fn read(self) -> Result<Zeroizing<Vec<u8>>, Complaint> {
        let text = match self {
            Self::Argument(text) => read_capped(text.as_bytes(), 0),
            Self::StandardInput => read_capped(io::stdin(), 0),
            Self::File(path) => {
                File::open(path).and_then(|file| read_capped(&file, file.metadata()?.len()))
            }
        };
        text.map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => Complaint::about(self, "no such file; check its name"),
            io::ErrorKind::IsADirectory => Complaint::about(self, "it is a folder; name a file"),
            _ => Complaint::about(self, format_args!("cannot read it: {error}")),
        })
    }

    /// A file comes first. Text that is no file, and is a grid or nearly one, is taken for a grid.
    fn of(argument: &'a Path, is_grid: impl Fn(&[u8]) -> bool) -> Self {
        let is_cell = |c: &char| c.is_ascii_digit() || *c == '.';
        let is_nearly_grid = |text: &str| {
            let cells = text.chars().filter(is_cell).count();
            cells >= LEAST_CELLS - 1
                && 2 * cells > text.replace(' ', "").len()
                && !text.contains('/')
        };
        match argument.to_str() {
            Some("-") => Self::StandardInput,
            Some(text)
                if !argument.exists() && (is_nearly_grid(text) || is_grid(text.as_bytes())) =>
            {
                Self::Argument(text)
            }
            _ => Self::File(argument),
        }
    }
}

impl fmt::Display for Source<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::File(path) => f.write_str(&printable(&path.to_string_lossy())),
            Self::StandardInput => f.write_str("standard input"),
            Self::Argument(_) => f.write_str("the argument (no file has that name)"),
        }
    }
}

/// Reads one byte more than the reader takes, so that it refuses the text and never a part of it.
fn read_capped(from: impl Read, length: u64) -> io::Result<Zeroizing<Vec<u8>>> {
    let cap = MOST_TEXT_BYTES as u64 + 1;
    let mut text = Zeroizing::new(Vec::with_capacity(length.clamp(USUAL_BYTES, cap) as usize));
    from.take(cap).read_to_end(&mut text)?;
    Ok(text)
}
