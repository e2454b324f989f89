use std::time::Duration;

use serde::Serialize;
use serde_json::Value;
use twodecks_formats::write::{self, PuzzleJson};
use twodecks_solver::{Count, SolveError, solve_and_count};

use crate::{
    args::Solve,
    exit::{CommandError, Exit, Result},
    input::{Entry, Inputs},
    output,
};

/// About as long as a person waits for a command that prints nothing.
pub(super) const TIMEOUT: Duration = Duration::from_secs(60);

/// Ruling out a second solution can take far longer than finding the first, which has to wait.
const COUNT_TIMEOUT: Duration = Duration::from_secs(8);

#[derive(Serialize)]
struct Solved<'a> {
    #[serde(flatten)]
    puzzle: PuzzleJson,
    solution: Value,
    solutions: &'a str,
}

pub(crate) fn solve(args: &Solve) -> Result<Exit> {
    let Entry { origin, puzzle, .. } = Inputs::new(&args.puzzle, &args.reading).one()?;
    let [timeout, counting] = [TIMEOUT, COUNT_TIMEOUT].map(|usual| args.timeout.unwrap_or(usual));
    let (solution, uniqueness) = match solve_and_count(&puzzle, timeout, counting) {
        Ok(found) => found,
        Err(none) if none.is_impossible() => return Err(CommandError::about(origin, none)),
        Err(gave_up) => {
            let longer = if gave_up == SolveError::TooLarge { "" } else { "raise --timeout, or " };
            let message = format!("{gave_up}; {longer}give `prove` your own with --solution FILE");
            output::print_error(&CommandError::about(origin, message));
            return Ok(Exit::Inconclusive);
        }
    };
    let (count, message) = match uniqueness {
        Count::One => ("one", "The puzzle has exactly one solution."),
        Count::Several => ("several", "The puzzle has several solutions, and this is one."),
        _ => {
            ("unknown", "This is a solution. To learn whether it is the only one, raise --timeout.")
        }
    };
    if args.json {
        let solution = match puzzle.sudoku() {
            Some(_) => solution.expose_numbers().into(),
            None => write::solution(&puzzle, &solution).into(),
        };
        output::print_json(&Solved {
            puzzle: PuzzleJson::new(&puzzle),
            solution,
            solutions: count,
        })?;
    } else {
        output::print(&write::solution(&puzzle, &solution))?;
        output::remark(message);
    }
    Ok(Exit::Done)
}
