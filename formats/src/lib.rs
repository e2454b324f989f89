//! Puzzles and solutions in the forms that people save, told by their content.
//!
//! A file passes one way through five stages, which this module wires together:
//!
//! 1. `bytes` tells the encoding, and refuses what is not text.
//! 2. `text` gives the characters, a bounded piece at a time.
//! 3. `format` tells the format, whose scanner finds the grids.
//! 4. `draft` is what every scanner gives: a grid as it was written, and the words around it.
//! 5. `record` joins the drafts that belong together, and settles their rules.
//!
//! Whatever is not understood is refused, because a verifier that misreads vouches for another
//! puzzle. No error quotes the text, which may be a solution.

mod bytes;
mod characters;
mod draft;
mod error;
mod format;
mod limits;
mod options;
mod record;
#[cfg(test)]
mod tests;
mod text;
pub mod write;

pub use draft::{Alphabet, ParseAlphabetError, RegionMap};
pub use error::ReadError;

pub use options::ReadOptions;
pub use record::{Record, Unproven};

use std::io::Read;

use twodecks_puzzle::{Grid, Puzzle};

use draft::Expected;
use error::ErrorKind;
use record::{Drafts, RecordMaker, Wanted};
use text::Input;

impl ReadOptions {
    /// Reads puzzles as they are asked for, in little memory. A full grid next to a puzzle is
    /// that puzzle's solution.
    pub fn puzzles<'a>(&self, text: impl Read + Send + 'a) -> Puzzles<'a> {
        Puzzles {
            drafts: self.drafts(text, Wanted::Puzzles),
            maker: RecordMaker::new(self.clone()),
        }
    }

    /// Reads full grids as they are asked for, and checks no rule. Where a puzzle comes with its
    /// solution, the solution is taken.
    pub fn grids<'a>(&self, text: impl Read + Send + 'a) -> Grids<'a> {
        Grids { drafts: self.drafts(text, Wanted::Solutions), alphabet: self.alphabet.clone() }
    }

    pub fn puzzle(&self, text: &[u8]) -> Result<Record, ReadError> {
        only(self.puzzles(text), "puzzle")
    }

    pub fn grid(&self, text: &[u8]) -> Result<Grid, ReadError> {
        only(self.grids(text), "grid")
    }

    fn drafts<'a>(&self, bytes: impl Read + Send + 'a, wanted: Wanted) -> Drafts<'a> {
        let size = self.size().filter(|_| wanted == Wanted::Puzzles);
        let expected = Expected { size, alphabet: self.alphabet.clone() };
        let scanner = Input::open(Box::new(bytes)).and_then(|text| format::scanner(text, expected));
        Drafts::new(scanner, self.alphabet.clone(), wanted)
    }
}

impl RegionMap {
    /// Reads one grid in any form. An empty cell is in no region.
    pub fn read(text: impl Read + Send) -> Result<Self, ReadError> {
        let mut drafts = ReadOptions::default().drafts(text, Wanted::Maps);
        let map = drafts.next_as(|draft| Self::of(&draft.cells)).ok_or(ErrorKind::NoGrid)??;
        drafts.next_as(|draft| Err(ErrorKind::SecondMap.on(draft.cells.line))).unwrap_or(Ok(map))
    }
}

/// The puzzles of a text. It gives at least one item, and none after an error.
pub struct Puzzles<'a> {
    drafts: Drafts<'a>,
    maker: RecordMaker,
}

impl Iterator for Puzzles<'_> {
    type Item = Result<Record, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.drafts.next_as(|draft| self.maker.record(draft))
    }
}

/// The full grids of a text. It gives at least one item, and none after an error.
pub struct Grids<'a> {
    drafts: Drafts<'a>,
    alphabet: Option<Alphabet>,
}

impl Iterator for Grids<'_> {
    type Item = Result<Grid, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.drafts.next_as(|draft| draft.solution.unwrap_or(draft.cells).grid(&self.alphabet))
    }
}

/// The one puzzle of a text, read with no options. Rules that it states in words are not looked into.
pub fn read_puzzle(text: impl AsRef<[u8]>) -> Result<Puzzle, ReadError> {
    Ok(ReadOptions::default().puzzle(text.as_ref())?.puzzle)
}

pub fn read_grid(text: impl AsRef<[u8]>) -> Result<Grid, ReadError> {
    ReadOptions::default().grid(text.as_ref())
}

/// It reads no further than a second item, since a short text can unpack into many.
fn only<T>(
    items: impl Iterator<Item = Result<T, ReadError>>,
    noun: &'static str,
) -> Result<T, ReadError> {
    let items: Vec<_> = items.take(2).collect::<Result<_, _>>()?;
    let [item] = items.try_into().map_err(|_| ErrorKind::Several(noun))?;
    Ok(item)
}
