//! The puzzles and solutions that the arguments name.

mod source;

use std::path::Path;

use twodecks_common::{Grid, Puzzle, Record, read_grids, read_puzzles};

use crate::{args::Reading, exit::Complaint};
use source::Source;

/// A puzzle, and the grid that was given for it.
pub(crate) struct Entry {
    /// The file and, in a collection, which puzzle of it.
    pub(crate) origin: String,
    pub(crate) puzzle: Puzzle,
    /// Not yet checked against the puzzle.
    pub(crate) grid: Option<Grid>,
}

/// Every puzzle of the file, or the one that `--index` picks.
pub(crate) fn all(
    puzzles: &Path,
    solutions: Option<&Path>,
    reading: &Reading,
) -> Result<Vec<Entry>, Complaint> {
    read(Source::of_puzzle(puzzles)?, solutions, reading)
}

/// The only puzzle of the file, or the one that `--index` picks.
pub(crate) fn one(
    puzzles: &Path,
    solutions: Option<&Path>,
    reading: &Reading,
) -> Result<Entry, Complaint> {
    let source = Source::of_puzzle(puzzles)?;
    let [entry] = read(source, solutions, reading)?.try_into().map_err(|entries: Vec<Entry>| {
        let count = entries.len();
        let may_be_rows = count <= 36 && count == entries[0].puzzle.givens().len();
        let or_else = if may_be_rows { ", or give --box if they are one grid's rows" } else { "" };
        let words = format_args!("it holds {count} puzzles; pick one with --index N{or_else}");
        Complaint::about(source, words)
    })?;
    Ok(entry)
}

fn read(
    source: Source,
    solutions: Option<&Path>,
    reading: &Reading,
) -> Result<Vec<Entry>, Complaint> {
    let solutions = solutions.map(Source::of_solution).transpose()?;
    if source == Source::StandardInput && solutions == Some(source) {
        return Err(Complaint::new(
            "standard input can be read only once; leave --solution out, and send the solution \
             after the puzzle",
        ));
    }
    let records = read_puzzles(&source.read()?, reading.boxes);
    let records = records.map_err(|error| Complaint::about(source, error))?;
    let count = records.len();
    let entry = |(record, index): (Record, usize)| Entry {
        origin: match count {
            1 => source.to_string(),
            _ => format!("{source}, puzzle {index} (line {})", record.line),
        },
        puzzle: record.puzzle,
        grid: record.grid,
    };
    let records = picked(records.into_iter().zip(1..), reading);
    let mut entries: Vec<_> = records.into_iter().map(entry).collect();
    if entries.is_empty() {
        let words = format_args!("it holds {}, so --index is 1 to {count}", some(count, "puzzle"));
        return Err(Complaint::about(source, words));
    }
    if let Some(solutions) = solutions {
        attach(&mut entries, count, solutions, reading)?;
    }
    Ok(entries)
}

/// The file has a solution for each of `count` puzzles, or just for the one that was picked.
fn attach(
    entries: &mut [Entry],
    count: usize,
    source: Source,
    reading: &Reading,
) -> Result<(), Complaint> {
    let mut grids = read_grids(&source.read()?).map_err(|error| Complaint::about(source, error))?;
    if grids.len() == count {
        grids = picked(grids.into_iter(), reading);
    }
    if grids.len() != entries.len() {
        let (grids, puzzles) = (some(grids.len(), "solution"), some(count, "puzzle"));
        let words = format_args!(
            "it holds {grids} for {puzzles}; give one for each, in the same order, or pick a \
             puzzle with --index N"
        );
        return Err(Complaint::about(source, words));
    }
    for (entry, grid) in entries.iter_mut().zip(grids) {
        entry.origin = format!("{} with {source}", entry.origin);
        entry.grid = Some(grid);
    }
    Ok(())
}

fn picked<T>(mut items: impl Iterator<Item = T>, reading: &Reading) -> Vec<T> {
    match reading.index {
        Some(index) => items.nth(index.get() - 1).into_iter().collect(),
        None => items.collect(),
    }
}

fn some(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
