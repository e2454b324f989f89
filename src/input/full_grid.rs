//! A grid with no empty cell where a puzzle belongs. It is most likely a solution, and puzzles are
//! public.

use std::{
    io::{self, IsTerminal},
    path::Path,
};

use super::source::Source;
use crate::{
    args::{CommandLine, PublicPuzzle},
    exit::CommandError,
    output,
};

/// What a command does about one.
#[derive(Clone, Copy)]
pub(crate) struct FullGridPolicy {
    response: Response,
    /// Whether the command has a `--solution`.
    proves: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Response {
    GoOn,
    Warn,
    Stop,
}

impl FullGridPolicy {
    /// For a command that gives nothing away.
    pub(crate) const NONE: Self = Self { response: Response::GoOn, proves: false };

    /// Stops a person, who would read a warning too late. A script goes on, as it always has.
    pub(crate) fn new(args: &PublicPuzzle) -> Self {
        let response = match (args.allow_full_grid, io::stderr().is_terminal()) {
            (true, _) => Response::GoOn,
            (false, true) => Response::Stop,
            (false, false) => Response::Warn,
        };
        Self { response, proves: false }
    }

    pub(crate) fn for_a_prover(args: &PublicPuzzle) -> Self {
        Self { proves: true, ..Self::new(args) }
    }

    pub(crate) fn only_warning(self) -> Self {
        self.replacing(Response::Stop, Response::Warn)
    }

    pub(super) fn without_warning(self) -> Self {
        self.replacing(Response::Warn, Response::GoOn)
    }

    /// `origin` names the grid. A collection gets one warning, however many it has.
    pub(super) fn apply(
        &mut self,
        origin: &str,
        source: Source,
        is_among_puzzles: bool,
    ) -> Result<(), CommandError> {
        let found = format_args!("{origin} has no empty cell, so it looks like a solution");
        let or_else = "If you mean it as a puzzle, add --allow-full-grid.";
        match self.response {
            Response::GoOn => {}
            Response::Warn => output::warn(&format!(
                "{found}. It is taken as a puzzle, and every digit of a puzzle is public.\n{}\n\
                 {or_else}",
                self.way_out(source, is_among_puzzles)
            )),
            Response::Stop => {
                return Err(CommandError::new(format_args!(
                    "{found}. Every digit of a puzzle is public, so it was not used.\n{}\n{or_else}",
                    self.way_out(source, is_among_puzzles)
                )));
            }
        }
        *self = self.without_warning();
        Ok(())
    }

    /// More lines for a refusal of a file that holds both puzzles and full grids.
    pub(super) fn about_mixed(self, source: Source) -> String {
        let found = "A grid in it has no empty cell, so it looks like a solution.";
        format!("\n{found} {}", self.way_out(source, true))
    }

    fn way_out(self, source: Source, is_among_puzzles: bool) -> String {
        let (words, puzzle, solution) = match is_among_puzzles {
            true => ("Move the solutions to a file of their own", "PUZZLES", "SOLUTIONS".as_ref()),
            false => {
                ("Give the puzzle, with its empty cells", "PUZZLE", source.argument_or("SOLUTION"))
            }
        };
        let command = CommandLine::as_typed().with_puzzle(source.argument(), Path::new(puzzle));
        let command = if self.proves { command.with("--solution", solution) } else { command };
        format!("{words}:{command}")
    }

    fn replacing(self, old: Response, response: Response) -> Self {
        if self.response == old { Self { response, ..self } } else { self }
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
