//! Puzzles and solutions in the forms that people save, told by their content.
//!
//! Bytes become text (`input`), a scanner for the text's form finds grids in it (`text`, `json`,
//! `xml`), a puzzle is joined with its solution and region map (`drafts`), and its rules are
//! settled (`statement`).
//!
//! Whatever is not understood is refused, because a verifier that misreads vouches for another
//! puzzle. No error quotes the text, which may be a solution.

mod alphabet;
mod cells;
mod drafts;
mod encoding;
mod error;
mod input;
mod json;
mod link;
mod lz_string;
mod mark;
mod names;
mod prose;
mod region_map;
mod statement;
#[cfg(test)]
mod tests;
mod text;
mod xml;

pub use alphabet::{Alphabet, BadAlphabet};
pub use error::ReadError;
pub use region_map::RegionMap;

use std::io::Read;

use crate::{BoxShape, Grid, Puzzle};
use drafts::{Drafts, Wanted};
use error::Fault;
use statement::Statements;

/// The longest text that [`read_puzzles`] and [`read_grids`] take, in bytes: about 200,000
/// one-line 9×9 puzzles. The streams of [`ReadOptions`] may be of any length.
pub const MOST_TEXT_BYTES: usize = 16 << 20;

/// The longest record, as UTF-8 and decompressed. A 100×100 grid with borders takes a fifth of it.
const MOST_RECORD_BYTES: usize = 1 << 20;

/// How deep JSON and XML may nest. An f-puzzles file needs 5 levels.
const MOST_DEPTH: usize = 32;

/// A puzzle as it was found in a text.
#[derive(Debug)]
#[non_exhaustive]
pub struct Record {
    /// The line that it starts on, from 1.
    pub line: usize,
    /// What the text calls it. This is other people's text, so escape it before showing it.
    pub title: Option<String>,
    /// The puzzle.
    pub puzzle: Puzzle,
    /// The full grid that came with it. It keeps the givens, but may break a rule.
    pub grid: Option<Grid>,
}

/// What a text may leave unsaid. By default, everything is told from the text.
///
/// Reading opens no file and follows no link. To read a text in memory, pass its bytes:
///
/// ```
/// use twodecks_puzzle::ReadOptions;
///
/// let mut options = ReadOptions::default();
/// options.diagonals = true;
/// let pasted = "Monday\n1,,,\n,,,2\n,3,,\n,,,\n";
/// let records = options.puzzles(pasted.as_bytes()).collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(records[0].title.as_deref(), Some("Monday"));
/// assert_eq!(records[0].puzzle.rules().to_string(), "4×4 with boxes of 2×2 and both diagonals");
/// # Ok::<(), twodecks_puzzle::ReadError>(())
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The shape of the boxes. Without it they follow the borders, or else are as square as can be,
    /// and wide unless the givens fit only tall ones.
    pub boxes: Option<BoxShape>,
    /// The symbols that the numbers are written with.
    pub alphabet: Option<Alphabet>,
    /// Jigsaw regions, in place of boxes.
    pub regions: Option<RegionMap>,
    /// Regions that are added to the others.
    pub extra_regions: Option<RegionMap>,
    /// Adds both diagonals.
    pub diagonals: bool,
    /// Adds a Windoku's windows.
    pub windoku: bool,
    /// Reads on where a title, a description or an unknown field seems to state another rule.
    pub ignore_notes: bool,
}

impl ReadOptions {
    /// Reads puzzles as they are asked for, in little memory. A full grid that follows a puzzle is
    /// that puzzle's solution.
    pub fn puzzles<'a>(&self, text: impl Read + Send + 'a) -> Puzzles<'a> {
        let drafts = Drafts::new(Box::new(text), self, Wanted::Puzzles);
        Puzzles { drafts, statements: Statements::new(self.clone()) }
    }

    /// Reads full grids as they are asked for, and checks no rule. Where a puzzle comes with its
    /// solution, the solution is taken.
    pub fn grids<'a>(&self, text: impl Read + Send + 'a) -> Grids<'a> {
        let drafts = Drafts::new(Box::new(text), self, Wanted::Solutions);
        Grids { drafts, alphabet: self.alphabet.clone() }
    }
}

/// The puzzles of a text. It gives at least one item, and none after an error.
pub struct Puzzles<'a> {
    drafts: Drafts<'a>,
    statements: Statements,
}

impl Iterator for Puzzles<'_> {
    type Item = Result<Record, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.drafts.next_as(|draft| self.statements.record(draft))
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

/// Reads one or more puzzles. A full grid that follows a puzzle is that puzzle's solution.
///
/// Without `boxes`, boxes follow the borders, or else are as square as can be, and wide unless the
/// givens fit only tall ones.
pub fn read_puzzles(text: &[u8], boxes: Option<BoxShape>) -> Result<Vec<Record>, ReadError> {
    ReadOptions { boxes, ..ReadOptions::default() }.puzzles(capped(text)?).collect()
}

/// Reads one or more full grids, and checks no rule.
pub fn read_grids(text: &[u8]) -> Result<Vec<Grid>, ReadError> {
    ReadOptions::default().grids(capped(text)?).collect()
}

fn capped(text: &[u8]) -> Result<&[u8], Fault> {
    if text.len() > MOST_TEXT_BYTES { Err(Fault::TextTooLong) } else { Ok(text) }
}
