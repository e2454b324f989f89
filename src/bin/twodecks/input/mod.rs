//! The puzzles and solutions that the arguments name.

mod entries;
mod entry;
mod full_grid;
pub(crate) mod rules;
mod source;

pub(crate) use entries::Entries;
pub(crate) use entry::Entry;
pub(crate) use source::{is_standard_input, open_file, read_small_text, was_given_as_text};

use std::path::Path;

use twodecks_formats::{ReadOptions, RegionMap};

use crate::{
    args::{PublicPuzzle, Reading},
    exit::{CommandError, Context, Result},
};
use full_grid::FullGridPolicy;
use source::Source;

/// The most cells that are held at once: over a million 9×9 puzzles, in about 500 MB.
const MAX_HELD_CELLS: usize = 100_000_000;
/// Each word that clues add to a proof takes about as much memory as so many cells.
const CELLS_PER_WORD: usize = 50;

/// What a command was told to read.
#[derive(Clone, Copy)]
pub(crate) struct Inputs<'a> {
    pub(crate) puzzles: &'a Path,
    pub(crate) solutions: Option<&'a Path>,
    pub(crate) reading: &'a Reading,
    pub(crate) full_grids: FullGridPolicy,
}

impl<'a> Inputs<'a> {
    /// For a command that gives nothing away, or that never takes a full grid.
    pub(crate) fn new(puzzles: &'a Path, reading: &'a Reading) -> Self {
        let full_grids = FullGridPolicy { is_allowed: true, proves: false };
        Self { puzzles, solutions: None, reading, full_grids }
    }

    /// For a command that makes its puzzles public.
    pub(crate) fn public(puzzles: &'a Path, args: &'a PublicPuzzle) -> Self {
        let full_grids = FullGridPolicy { is_allowed: args.allow_full_grid, proves: false };
        Self { full_grids, ..Self::new(puzzles, &args.reading) }
    }

    /// For a command that proves.
    pub(crate) fn with_solutions(self, solutions: Option<&'a Path>) -> Self {
        Self { solutions, full_grids: FullGridPolicy { proves: true, ..self.full_grids }, ..self }
    }

    /// Every puzzle of the file, or the one that `--index` picks, as they are asked for.
    pub(crate) fn open(self) -> Result<Entries<'a>> {
        let options = options(self.reading)?;
        let puzzles = Source::of_puzzle(self.puzzles, &options)?;
        let solutions =
            self.solutions.map(|path| Source::of_solution(path, &options)).transpose()?;
        if puzzles == Source::StandardInput && solutions == Some(puzzles) {
            return Err(CommandError::new(
                "standard input can be read only once; leave --solution out, and send the solution \
                 after the puzzle",
            ));
        }
        Entries::new(puzzles, solutions, options, self.reading.index, self.full_grids)
    }

    /// The only puzzle of the file, or the one that `--index` picks.
    pub(crate) fn one(self) -> Result<Entry> {
        self.open()?.only(None)
    }

    pub(crate) fn all(self) -> Result<Vec<Entry>> {
        let mut cells = 0;
        let mut hold = |entry: Entry| {
            cells += entry.puzzle.lattice().area() + CELLS_PER_WORD * entry.puzzle.words();
            if cells <= MAX_HELD_CELLS {
                return Ok(entry);
            }
            let message = format!(
                "at most {MAX_HELD_CELLS} cells, or fewer with clues, can be held at once; split the file"
            );
            Err(CommandError::about(entry.origin, message))
        };
        self.open()?.map(|entry| hold(entry?)).collect()
    }
}

fn options(reading: &Reading) -> Result<ReadOptions> {
    let map = |path: &Path| RegionMap::read(Source::File(path).open()?).context(Source::File(path));
    Ok(ReadOptions {
        boxes: reading.boxes,
        alphabet: reading.alphabet.clone(),
        regions: reading.regions.as_deref().map(map).transpose()?,
        extra_regions: reading.extra_regions.as_deref().map(map).transpose()?,
        diagonals: reading.diagonals,
        windoku: reading.windoku,
        ignore_notes: reading.ignore_notes,
    })
}
