use std::time::Duration;

use twodecks_solver::{Count, SolveError, solve_and_count};

use crate::{
    args::Solve,
    exit::{CommandError, Exit},
    input::{self, Entry, FullGridPolicy},
    output::{self, grid},
};

/// About as long as a person waits for a command that prints nothing.
pub(super) const TIMEOUT: Duration = Duration::from_secs(60);

/// Ruling out a second solution can take far longer than finding the first, which has to wait.
const COUNT_TIMEOUT: Duration = Duration::from_secs(8);

pub(crate) fn solve(args: &Solve) -> Result<Exit, CommandError> {
    let Entry { origin, puzzle, .. } =
        input::one(&args.puzzle, None, &args.reading, FullGridPolicy::NONE)?;
    let [timeout, counting] = [TIMEOUT, COUNT_TIMEOUT].map(|usual| args.timeout.unwrap_or(usual));
    let (solution, uniqueness) = match solve_and_count(&puzzle, timeout, counting) {
        Ok((solution, uniqueness)) => (solution.into_parts().1, uniqueness),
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
        output::print_json(&grid::json(&puzzle).solved(&solution, count))?;
    } else {
        output::print(&grid::rows(puzzle.size(), &solution))?;
        output::remark(message);
    }
    Ok(Exit::Done)
}
