use std::time::Duration;

use twodecks_prover::Unsolved;

use crate::{
    args::Solve,
    exit::{Complaint, Exit},
    input::{self, Entry},
    output::{self, grid},
};

/// About as long as a person waits for a command that prints nothing.
pub(super) const PATIENCE: Duration = Duration::from_secs(60);

pub(crate) fn solve(args: &Solve) -> Result<Exit, Complaint> {
    let Entry { origin, puzzle, .. } = input::one(&args.puzzle, None, &args.reading)?;
    let (puzzle, solution) = match twodecks_prover::solve(&puzzle, args.timeout.unwrap_or(PATIENCE))
    {
        Ok(solution) => solution.into_parts(),
        Err(late @ Unsolved::OutOfTime(_)) => {
            output::complain(&Complaint::about(origin, format_args!("{late}; raise --timeout")));
            return Ok(Exit::Inconclusive);
        }
        Err(unsolved) => return Err(Complaint::about(origin, unsolved)),
    };
    if args.json {
        output::print_json(&grid::json(&puzzle, Some(&solution)))?;
    } else {
        output::print(&grid::rows(puzzle.size(), &solution))?;
    }
    Ok(Exit::Done)
}
