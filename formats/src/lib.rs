//! Puzzles and solutions in the forms that people save, told by their content.
//!
//! A file passes one way through four stages, which this module wires together:
//!
//! 1. `text` gives the characters, a bounded piece at a time. A `workbook` becomes CSV.
//! 2. `format` tells the format, whose scanner finds the grids.
//! 3. `draft` is what every scanner gives: a grid as it was written, and the words around it.
//! 4. `record` joins the drafts that belong together, and settles their rules.
//!
//! Whatever is not understood is refused, because a verifier that misreads vouches for another
//! puzzle. No error quotes the text, which may be a solution.

#[macro_use]
mod error;
mod characters;
mod draft;
mod format;
mod record;
#[cfg(test)]
mod tests;
mod text;
mod workbook;
pub mod write;

pub use draft::{Alphabet, ParseAlphabetError, RegionMap};
pub use error::{Line, ReadError};
pub use record::{ReadOptions, Record, Unproven};

use std::io::Read;

use twodecks_puzzle::{Grid, Puzzle};

use draft::{Draft, Expected};
use error::Result;
use record::{Drafts, RecordMaker, Wanted};

/// The puzzles of a text. It gives at least one item, and none after an error.
pub type Puzzles<'a> = Box<dyn Iterator<Item = Result<Record>> + Send + 'a>;

/// The full grids of a text, likewise.
pub type Grids<'a> = Box<dyn Iterator<Item = Result<Grid>> + Send + 'a>;

impl ReadOptions {
    /// Reads puzzles as they are asked for, in little memory. A full grid next to a puzzle is
    /// that puzzle's solution.
    pub fn puzzles<'a>(&self, text: impl Read + Send + 'a) -> Puzzles<'a> {
        let mut maker = RecordMaker::new(self.clone());
        self.read(text, Wanted::Puzzles, move |draft| maker.record(draft))
    }

    /// Reads full grids as they are asked for, and checks no rule. Where a puzzle comes with its
    /// solution, the solution is taken.
    pub fn grids<'a>(&self, text: impl Read + Send + 'a) -> Grids<'a> {
        let alphabet = self.alphabet.clone();
        let grid = move |draft: Draft| draft.solution.unwrap_or(draft.cells).grid(&alphabet);
        self.read(text, Wanted::Solutions, grid)
    }

    pub fn puzzle(&self, text: &[u8]) -> Result<Record> {
        only(self.puzzles(text), "puzzle")
    }

    pub fn grid(&self, text: &[u8]) -> Result<Grid> {
        only(self.grids(text), "grid")
    }

    fn read<'a, T>(
        &self,
        bytes: impl Read + Send + 'a,
        wanted: Wanted,
        mut finish: impl FnMut(Draft) -> Result<T> + Send + 'a,
    ) -> Box<dyn Iterator<Item = Result<T>> + Send + 'a> {
        let (are_public, alphabet) = (wanted == Wanted::Puzzles, self.alphabet.clone());
        let expected = Expected { are_public, size: self.size().filter(|_| are_public), alphabet };
        let scanner = text::Input::open(bytes).and_then(|text| format::scanner(text, expected));
        let mut drafts = Some(scanner.map(|it| Drafts::new(it, self.alphabet.clone(), wanted)));
        let mut next = move || {
            let Some(mut rest) = drafts.take().transpose()? else { return Ok(None) };
            let item = rest.next_record()?.map(&mut finish).transpose()?;
            drafts = Some(Ok(rest));
            Ok(item)
        };
        Box::new(std::iter::from_fn(move || next().transpose()))
    }
}

impl RegionMap {
    /// Reads one grid in any form. An empty cell is in no region.
    pub fn read(text: impl Read + Send) -> Result<Self> {
        only(ReadOptions::default().read(text, Wanted::Maps, |it| Self::of(&it.cells)), "map")
    }
}

/// The one puzzle of a text, read with no options. Rules that it states in words are not looked into.
pub fn read_puzzle(text: impl AsRef<[u8]>) -> Result<Puzzle> {
    Ok(ReadOptions::default().puzzle(text.as_ref())?.puzzle)
}

pub fn read_grid(text: impl AsRef<[u8]>) -> Result<Grid> {
    ReadOptions::default().grid(text.as_ref())
}

/// It reads no further than a second item, since a short text can unpack into many.
fn only<T>(items: impl Iterator<Item = Result<T>>, noun: &str) -> Result<T> {
    let items: Vec<_> = items.take(2).collect::<Result<_>>()?;
    let [item] = items.try_into().or(Err(error!("that is more than one {noun}; give just one")))?;
    Ok(item)
}
