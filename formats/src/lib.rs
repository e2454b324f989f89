//! Puzzles and solutions in the forms that people save, told by their content.
//!
//! A file passes one way through four stages, which this module wires together:
//!
//! 1. `text` gives the characters, a bounded piece at a time. A `workbook` becomes CSV.
//! 2. `format` tells the format, whose scanner finds the grids.
//! 3. `draft` is what every scanner gives: a grid as it was written, and the words around it.
//! 4. `record` joins the drafts that belong together, and settles their rules.
//!
//! That is how Sudoku is read. A text with a `pencil` puzzle in it goes to `mixed` after stage 1.
//!
//! Whatever is not understood is refused, because a verifier that misreads vouches for another
//! puzzle. No error quotes the text, which may be a solution.

#[macro_use]
mod error;
mod characters;
mod draft;
mod format;
mod mixed;
mod pencil;
mod record;
mod solutions;
mod tatham_walls;
#[cfg(test)]
mod tests;
mod text;
mod workbook;
pub mod write;

pub use draft::{Alphabet, ParseAlphabetError, RegionMap};
pub use error::{Line, ReadError};
pub use record::{ReadOptions, Record, Unproven};
pub use solutions::{Solutions, Written};

use std::{io::Read, iter};

use twodecks_puzzle::{Grid, Puzzle};

use draft::{Draft, Expected};
use error::Result;
use mixed::Mixed;
use pencil::{Item, Items};
use record::{Drafts, RecordMaker, Wanted};
use solutions::Form;
use text::Input;

type Stream<'a, T> = Box<dyn Iterator<Item = Result<T>> + Send + 'a>;

/// The puzzles of a text. It gives at least one item, and none after an error.
pub struct Puzzles<'a> {
    records: Stream<'a, Record>,
    has_pencil_puzzles: bool,
}

impl Iterator for Puzzles<'_> {
    type Item = Result<Record>;

    fn next(&mut self) -> Option<Self::Item> {
        self.records.next()
    }
}

impl ReadOptions {
    /// Reads puzzles as they are asked for, in little memory. A full grid next to a puzzle is
    /// that puzzle's solution.
    pub fn puzzles<'a>(&self, text: impl Read + Send + 'a) -> Puzzles<'a> {
        let mut input = Input::open(text);
        let head = input.as_mut().map_err(|error| error.clone()).and_then(Input::peek);
        let has_pencil_puzzles = head.clone().is_ok_and(pencil::starts);
        let input = head.map(drop).and(input);
        let records = if has_pencil_puzzles {
            let sudokus = |options: &Self, item: &Item| {
                let mut input = Input::open(item.text.as_bytes())?;
                input.line = item.line;
                options.sudokus(Ok(input)).collect()
            };
            let mixed = input.and_then(Items::new).map(|it| Mixed::new(it, self.clone(), sudokus));
            stream(mixed, Mixed::next_record)
        } else {
            self.sudokus(input)
        };
        Puzzles { records, has_pencil_puzzles }
    }

    /// Reads solutions as they are asked for, and checks no rule.
    pub fn solutions<'a>(&self, of: &Puzzles<'_>, text: impl Read + Send + 'a) -> Solutions<'a> {
        match of.has_pencil_puzzles {
            true => Solutions::of_any_kind(text),
            false => Solutions::of_sudoku(self.grids(text)),
        }
    }

    /// What a solution says, given its puzzle.
    pub fn grid_of(&self, puzzle: &Puzzle, Written(written): Written) -> Result<Grid> {
        let Item { line, text } = match written {
            Form::Grid(grid) => return Ok(grid),
            Form::Text(item) => item,
        };
        let read = match puzzle {
            Puzzle::Sudoku(_) => self.grid(text.as_bytes()),
            Puzzle::Pencil(pencil) => pencil::answer_of(pencil, &text).map(Grid::of_slots),
        };
        read.map_err(|error| error.on(line))
    }

    /// The one solution in a text.
    pub fn solution_of(&self, puzzle: &Puzzle, text: &[u8]) -> Result<Grid> {
        if puzzle.sudoku().is_some() {
            return self.grid(text);
        }
        let mut solutions = Solutions::of_any_kind(text);
        let written = only(iter::from_fn(|| solutions.next(true).transpose()), "solution")?;
        self.grid_of(puzzle, written)
    }

    /// Reads full grids as they are asked for, and checks no rule. Where a puzzle comes with its
    /// solution, the solution is taken.
    pub fn grids<'a>(&self, text: impl Read + Send + 'a) -> Stream<'a, Grid> {
        let alphabet = self.alphabet.clone();
        let grid = move |draft: Draft| draft.solution.unwrap_or(draft.cells).grid(&alphabet);
        self.read(Input::open(text), Wanted::Solutions, grid)
    }

    pub fn puzzle(&self, text: &[u8]) -> Result<Record> {
        only(self.puzzles(text), "puzzle")
    }

    pub fn grid(&self, text: &[u8]) -> Result<Grid> {
        only(self.grids(text), "grid")
    }

    fn sudokus<'a>(&self, input: Result<Input<'a>>) -> Stream<'a, Record> {
        let mut maker = RecordMaker::new(self.clone());
        self.read(input, Wanted::Puzzles, move |draft| maker.record(draft))
    }

    fn read<'a, T>(
        &self,
        input: Result<Input<'a>>,
        wanted: Wanted,
        mut finish: impl FnMut(Draft) -> Result<T> + Send + 'a,
    ) -> Stream<'a, T> {
        let (are_public, alphabet) = (wanted == Wanted::Puzzles, self.alphabet.clone());
        let expected = Expected { are_public, size: self.size().filter(|_| are_public), alphabet };
        let scanner = input.and_then(|text| format::scanner(text, expected));
        let drafts = scanner.map(|it| Drafts::new(it, self.alphabet.clone(), wanted));
        stream(drafts, move |drafts| drafts.next_record()?.map(&mut finish).transpose())
    }
}

/// Whether a text looks like a pencil puzzle or a sum's answer, even a damaged one.
pub fn is_pencil_text(text: &str) -> bool {
    pencil::starts(text)
}

/// What `next` gives, up to its first error.
fn stream<'a, R: Send + 'a, T>(
    reader: Result<R>,
    mut next: impl FnMut(&mut R) -> Result<Option<T>> + Send + 'a,
) -> Stream<'a, T> {
    let mut reader = Some(reader);
    let mut next = move || {
        let Some(mut rest) = reader.take().transpose()? else { return Ok(None) };
        let item = next(&mut rest)?;
        reader = Some(Ok(rest));
        Ok(item)
    };
    Box::new(iter::from_fn(move || next().transpose()))
}

impl RegionMap {
    /// Reads one grid in any form. An empty cell is in no region.
    pub fn read(text: impl Read + Send) -> Result<Self> {
        only(
            ReadOptions::default().read(Input::open(text), Wanted::Maps, |it| Self::of(&it.cells)),
            "map",
        )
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
    ensure!(!items.is_empty(), "it holds no {noun}; give one");
    let [item] = items.try_into().or(Err(error!("that is more than one {noun}; give just one")))?;
    Ok(item)
}
