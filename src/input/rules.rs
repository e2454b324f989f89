//! Rules that are not proven must not let a wrong grid win.

use twodecks_common::{Puzzle, Unproven};
use twodecks_solver::{Count, SolveError, count};

use crate::exit::CommandError;

/// The puzzle, if a proof of its regions and clues shows the setter's answer.
///
/// That is so if it says no more than those, or if they leave exactly one grid, which agrees with any
/// solution in its file. No added rule can then make another grid the answer.
pub(crate) fn check(puzzle: Puzzle, unproven: Option<&Unproven>) -> Result<Puzzle, CommandError> {
    let Some(unproven) = unproven else { return check_givens(&puzzle).map(|()| puzzle) };
    let cause = match count(&puzzle, &unproven.expose_solutions()) {
        Ok(Count::One) => return Ok(puzzle.with_unproven_rules(false)),
        Ok(Count::Several) => {
            "several grids fit the rules that can be proven, so a wrong one could be accepted".into()
        }
        Ok(Count::OneUnexpected) => {
            "the one grid that fits the rules that can be proven is not the solution in the file".into()
        }
        Err(SolveError::Impossible) => "no grid fits the rules that can be proven".into(),
        Err(SolveError::ImpossibleClue(clue)) => format!("no grid fits the givens and the {clue}"),
        Ok(Count::Unknown) | Err(_) => {
            "the solver gave up before it could show that just one grid fits the rules that can be proven"
                .into()
        }
    };
    let way_out = unproven
        .option
        .map_or("State every rule as a region or a clue".into(), |option| format!("Add {option}"));
    Err(CommandError::new(format_args!(
        "{cause}.\nNot proven: {}.\n{way_out}, or pass --ignore-notes to take the puzzle as it was read.",
        unproven.notes.join(", ")
    )))
}

/// Refuses a puzzle that no player could solve, and gives a warning for one that is loosely set.
pub(super) fn check_solvable(puzzle: &Puzzle) -> Result<Option<&'static str>, CommandError> {
    match count(puzzle, &[]) {
        Ok(Count::One | Count::OneUnexpected) => Ok(None),
        Ok(Count::Several) => Ok(Some("it has several solutions, and any of them is accepted")),
        Ok(Count::Unknown) => {
            Ok(Some("the solver could not tell whether it has just one solution"))
        }
        Err(none) if none.is_impossible() => check_givens(puzzle).and(Err(CommandError::new(none))),
        Err(_) => Ok(Some("the solver could not tell whether it has a solution")),
    }
}

fn check_givens(puzzle: &Puzzle) -> Result<(), CommandError> {
    let broken_clues =
        puzzle.rules().lookups().map(|lookups| lookups.broken_clues(puzzle.givens()));
    let Some(broken) = broken_clues.iter().flatten().next() else { return Ok(()) };
    let clue = broken.describe(puzzle.rules());
    Err(CommandError::new(format_args!("the givens break the {clue}; correct them or the clue")))
}
