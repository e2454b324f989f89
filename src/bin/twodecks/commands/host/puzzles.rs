//! The puzzles in a host's files.

use std::path::Path;

use twodecks_puzzle::Puzzle;
use twodecks_verifier::Room;
use twodecks_web::check_fits_page;

use crate::{
    args::{BrowserProtocol, HostRoom, Reading},
    commands::{demo::FIGURE_1, page::game_of},
    exit::{CommandError, Result},
    input::{Entry, Inputs},
    output,
};

/// Each puzzle that the arguments name, with its title.
pub(super) fn of_arguments(args: &HostRoom) -> Result<Vec<(String, Puzzle)>> {
    let mut files: Vec<&Path> = args.puzzles.iter().map(AsRef::as_ref).collect();
    files.extend(args.puzzles.is_empty().then_some(Path::new(FIGURE_1)));
    let title = |(entry, number): (Entry, usize)| match args.puzzles[..] {
        [] => titled(entry, "The paper's puzzle".into()),
        _ => numbered(entry, number),
    };
    entries(&files, &args.reading, &args.protocol)?.into_iter().zip(1..).map(title).collect()
}

/// With no title of its own, it is called by its kind, or if it is a Sudoku by its number.
pub(super) fn numbered(entry: Entry, number: usize) -> Result<(String, Puzzle)> {
    let otherwise = entry.puzzle.pencil().map_or(format!("Puzzle {number}"), ToString::to_string);
    titled(entry, otherwise)
}

/// A puzzle that players can solve in a page. A solution goes no further than here.
fn titled(entry: Entry, otherwise: String) -> Result<(String, Puzzle)> {
    let title = entry.title_or(otherwise);
    check_fits_page(&title, &entry.puzzle)?;
    entry.check_solvable()?;
    Ok((title, entry.puzzle))
}

/// Each puzzle once, and no full grid.
pub(super) fn entries(
    files: &[&Path],
    reading: &Reading,
    protocol: &BrowserProtocol,
) -> Result<Vec<Entry>> {
    // Room for each puzzle's solution after it, and for repeats.
    const MAX_GRIDS: usize = 10 * Room::MAX_PUZZLES;
    let (mut puzzles, mut full_grids) = (Vec::<Entry>::new(), Vec::new());
    for file in files {
        let entries = Inputs::new(file, reading).open()?;
        for (entry, count) in entries.zip(1..) {
            let entry = entry?;
            let origin = entry.origin.clone();
            if entry.puzzle.is_full() {
                full_grids.push(entry.origin);
            } else if puzzles.iter().all(|earlier| earlier.puzzle != entry.puzzle) {
                game_of(&entry, protocol)?;
                puzzles.push(entry);
            }
            if puzzles.len() > Room::MAX_PUZZLES || count > MAX_GRIDS {
                let max = Room::MAX_PUZZLES;
                let message =
                    format!("a room holds {max} puzzles; give fewer, or one with --index");
                return Err(CommandError::about(origin, message));
            }
        }
    }
    let Some(first) = full_grids.first() else { return Ok(puzzles) };
    let found = format!("{first} has no empty cell, so it looks like a solution");
    if puzzles.is_empty() {
        return Err(CommandError::new(format!("{found}; give the puzzle, with its empty cells")));
    }
    output::warn(&format!("{found}. Every such grid is left out of the room."));
    Ok(puzzles)
}
