//! A puzzle as a command takes it.

use twodecks_common::printable;
use twodecks_puzzle::{Grid, Puzzle};

use super::rules;
use crate::{
    exit::{Context, Result},
    output,
};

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
    pub(super) is_unique: bool,
}

impl Entry {
    /// Its title, made safe to show.
    pub(crate) fn title_or(&self, otherwise: String) -> String {
        self.title.as_deref().map_or(otherwise, printable)
    }

    /// For a puzzle that is handed to players. It refuses one with no solution, and warns of several.
    pub(crate) fn check_solvable(&self) -> Result<()> {
        let checked = if self.is_unique { Ok(None) } else { rules::check_solvable(&self.puzzle) };
        let warning = checked.context(&self.origin)?;
        warning.inspect(|message| output::warn(&format!("{}: {message}", self.origin)));
        Ok(())
    }
}
