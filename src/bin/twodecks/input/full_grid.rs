//! A grid with no empty cell where a puzzle belongs. It is most likely a solution, and puzzles are
//! public.

use std::path::Path;

use super::source::Source;
use crate::{
    args::CommandLine,
    exit::{CommandError, Result},
};

/// What a command does about one.
#[derive(Clone, Copy)]
pub(crate) struct FullGridPolicy {
    pub(super) is_allowed: bool,
    /// Whether the command has a `--solution`.
    pub(super) proves: bool,
}

impl FullGridPolicy {
    /// `origin` names the grid.
    pub(super) fn apply(self, origin: &str, source: Source, is_among_puzzles: bool) -> Result<()> {
        if self.is_allowed {
            return Ok(());
        }
        Err(CommandError::new(format_args!(
            "{origin} has no empty cell, so it looks like a solution. Every digit of a puzzle is \
             public, so it was not used.\n{}\nIf you mean it as a puzzle, add --allow-full-grid.",
            self.way_out(source, is_among_puzzles)
        )))
    }

    /// More lines for a refusal of a file that holds both puzzles and full grids.
    pub(super) fn about_mixed(self, source: Source) -> String {
        let found = "A grid in it has no empty cell, so it looks like a solution.";
        format!("\n{found} {}", self.way_out(source, true))
    }

    fn way_out(self, source: Source, is_among_puzzles: bool) -> String {
        let (message, puzzle, solution) = match is_among_puzzles {
            true => ("Move the solutions to a file of their own", "PUZZLES", "SOLUTIONS".as_ref()),
            false => {
                ("Give the puzzle, with its empty cells", "PUZZLE", source.argument_or("SOLUTION"))
            }
        };
        let command = CommandLine::as_typed().with_puzzle(source.argument(), Path::new(puzzle));
        let command = if self.proves { command.with("--solution", solution) } else { command };
        format!("{message}:{command}")
    }
}

/// The `puzzle` was a full grid, and the `solution` was refused for that `cause`.
pub(super) fn swapped(puzzle: Source, solution: Source, cause: &CommandError) -> CommandError {
    let command = CommandLine::as_typed()
        .with_puzzle(puzzle.argument(), solution.argument())
        .with("--solution", puzzle.argument_or("SOLUTION"));
    CommandError::new(format_args!(
        "{cause}\nAnd {puzzle} has no empty cell, so the puzzle and the solution look swapped. \
         Exchange them:{command}"
    ))
}
