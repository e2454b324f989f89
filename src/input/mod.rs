//! The puzzles and solutions that the arguments name.

mod entries;
mod full_grid;
pub(crate) mod rules;
mod source;

pub(crate) use entries::Entries;
pub(crate) use full_grid::FullGridPolicy;
pub(crate) use source::{is_standard_input, was_given_as_text};

use std::path::Path;

use twodecks_formats::{ReadOptions, RegionMap};
use twodecks_puzzle::{Grid, Puzzle};
use twodecks_transport::printable;

use crate::{args::Reading, exit::CommandError, output};
use source::Source;

/// The most cells that are held at once: over a million 9×9 puzzles, in about 500 MB.
const MAX_HELD_CELLS: usize = 100_000_000;
/// Each word that clues add to a proof takes about as much memory as so many cells.
const CELLS_PER_WORD: usize = 50;

/// A puzzle, and the grid that was given for it.
pub(crate) struct Entry {
    /// The file and, in a collection, which puzzle of it.
    pub(crate) origin: String,
    /// Its place in the file, from 1.
    pub(crate) index: usize,
    /// As the file has it, so not yet safe to show.
    pub(crate) title: Option<String>,
    pub(crate) puzzle: Puzzle,
    /// Not yet checked against the puzzle.
    pub(crate) grid: Option<Grid>,
    /// Whether the grid is from `--solution`, and not from the puzzle's own file.
    pub(crate) has_solution_file: bool,
    /// Whether the puzzle has been shown to have exactly one solution.
    is_unique: bool,
}

impl Entry {
    /// Its title, made safe to show.
    pub(crate) fn title_or(&self, otherwise: String) -> String {
        self.title.as_deref().map_or(otherwise, printable)
    }

    /// For a puzzle that is handed to players. It refuses one with no solution, and warns of several.
    pub(crate) fn check_solvable(&self) -> Result<(), CommandError> {
        let checked = if self.is_unique { Ok(None) } else { rules::check_solvable(&self.puzzle) };
        let warning = checked.map_err(|error| CommandError::about(&self.origin, error))?;
        warning.inspect(|message| output::warn(&format!("{}: {message}", self.origin)));
        Ok(())
    }
}

/// Every puzzle of the file, or the one that `--index` picks, one at a time.
///
/// Files are first read through, so that a bad record is refused before any work starts. A pipe
/// cannot be, and then its error is the last item.
pub(crate) fn each<'a>(
    puzzles: &'a Path,
    solutions: Option<&'a Path>,
    reading: &Reading,
    full_grids: FullGridPolicy,
) -> Result<Entries<'a>, CommandError> {
    open(puzzles, solutions, reading, full_grids)?.counted()
}

/// Every puzzle of the file, or the one that `--index` picks.
pub(crate) fn all(
    puzzles: &Path,
    solutions: Option<&Path>,
    reading: &Reading,
    full_grids: FullGridPolicy,
) -> Result<Vec<Entry>, CommandError> {
    let mut cells = 0;
    let mut hold = |entry: Entry| {
        let for_clues = entry.puzzle.rules().lookups().map_or(0, |it| CELLS_PER_WORD * it.words());
        cells += entry.puzzle.givens().len() + for_clues;
        if cells <= MAX_HELD_CELLS {
            return Ok(entry);
        }
        let message = format!(
            "at most {MAX_HELD_CELLS} cells, or fewer with clues, can be held at once; split the file"
        );
        Err(CommandError::about(entry.origin, message))
    };
    open(puzzles, solutions, reading, full_grids)?.map(|entry| hold(entry?)).collect()
}

/// The only puzzle of the file, or the one that `--index` picks.
pub(crate) fn one(
    puzzles: &Path,
    solutions: Option<&Path>,
    reading: &Reading,
    full_grids: FullGridPolicy,
) -> Result<Entry, CommandError> {
    one_or(puzzles, solutions, reading, full_grids, None)
}

/// As [`one`], for a command that has an option, such as `--all`, to take a whole collection.
pub(crate) fn one_or(
    puzzles: &Path,
    solutions: Option<&Path>,
    reading: &Reading,
    full_grids: FullGridPolicy,
    option_for_all: Option<&str>,
) -> Result<Entry, CommandError> {
    open(puzzles, solutions, reading, full_grids)?.only(option_for_all)
}

/// As [`each`], for a caller that stops early and does no work until then.
pub(crate) fn open<'a>(
    puzzles: &'a Path,
    solutions: Option<&'a Path>,
    reading: &Reading,
    full_grids: FullGridPolicy,
) -> Result<Entries<'a>, CommandError> {
    let options = options(reading)?;
    let puzzles = Source::of_puzzle(puzzles, &options)?;
    let solutions = solutions.map(|path| Source::of_solution(path, &options)).transpose()?;
    if puzzles == Source::StandardInput && solutions == Some(puzzles) {
        return Err(CommandError::new(
            "standard input can be read only once; leave --solution out, and send the solution \
             after the puzzle",
        ));
    }
    Entries::new(puzzles, solutions, options, reading.index, full_grids)
}

fn options(reading: &Reading) -> Result<ReadOptions, CommandError> {
    let map = |path: &Path| {
        let source = Source::File(path);
        RegionMap::read(source.open()?).map_err(|error| source.misread(error))
    };
    let mut options = ReadOptions::default();
    options.boxes = reading.boxes;
    options.alphabet = reading.alphabet.clone();
    options.regions = reading.regions.as_deref().map(map).transpose()?;
    options.extra_regions = reading.extra_regions.as_deref().map(map).transpose()?;
    options.diagonals = reading.diagonals;
    options.windoku = reading.windoku;
    options.ignore_notes = reading.ignore_notes;
    Ok(options)
}
