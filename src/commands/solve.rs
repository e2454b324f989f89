use std::time::Duration;

use twodecks_prover::{Uniqueness, Unsolved, solve_and_count};

use crate::{
    args::Solve,
    exit::{CommandError, Exit},
    input::{self, Entry, FullGridPolicy},
    output::{self, grid},
};

/// About as long as a person waits for a command that prints nothing.
pub(super) const PATIENCE: Duration = Duration::from_secs(60);

/// Ruling out a second solution can take far longer than finding the first, which has to wait.
const COUNTING: Duration = Duration::from_secs(8);

pub(crate) fn solve(args: &Solve) -> Result<Exit, CommandError> {
    let Entry { origin, puzzle, .. } =
        input::one(&args.puzzle, None, &args.reading, FullGridPolicy::NONE)?;
    let [patience, counting] = [PATIENCE, COUNTING].map(|usual| args.timeout.unwrap_or(usual));
    let (solution, uniqueness) = match solve_and_count(&puzzle, patience, counting) {
        Ok((solution, uniqueness)) => (solution.into_parts().1, uniqueness),
        Err(late @ Unsolved::OutOfTime(_)) => {
            output::print_error(&CommandError::about(
                origin,
                format_args!("{late}; raise --timeout"),
            ));
            return Ok(Exit::Inconclusive);
        }
        Err(unsolved) => return Err(CommandError::about(origin, unsolved)),
    };
    let (count, words) = match uniqueness {
        Uniqueness::Unique => ("one", "The puzzle has exactly one solution."),
        Uniqueness::Several => ("several", "The puzzle has several solutions, and this is one."),
        _ => {
            ("unknown", "This is a solution. To learn whether it is the only one, raise --timeout.")
        }
    };
    if args.json {
        output::print_json(&grid::json(&puzzle).solved(&solution, count))?;
    } else {
        output::print(&grid::rows(puzzle.size(), &solution))?;
        output::remark(words);
    }
    Ok(Exit::Done)
}
