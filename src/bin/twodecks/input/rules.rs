//! Rules that are not proven must not let a wrong grid win.

use twodecks_formats::Unproven;
use twodecks_puzzle::Puzzle;
use twodecks_solver::{Count, check_provable, count};

use crate::exit::{CommandError, Result};

/// The puzzle, if a proof of its regions and clues shows the setter's answer.
pub(crate) fn check(puzzle: Puzzle, unproven: Option<&Unproven>) -> Result<Puzzle> {
    let checked = check_provable(&puzzle, unproven.map(Unproven::expose_solutions).as_deref());
    let Some(Unproven { notes, option, .. }) = unproven else {
        return checked.map(|()| puzzle).map_err(CommandError::new);
    };
    let Err(cause) = checked else { return Ok(puzzle.with_unproven_rules(false)) };
    let way_out = option
        .map_or("State every rule as a region or a clue".into(), |option| format!("Add {option}"));
    Err(CommandError::new(format_args!(
        "{cause}.\nNot proven: {}.\n{way_out}, or pass --ignore-notes to take the puzzle as it was read.",
        notes.join(", ")
    )))
}

/// Refuses a puzzle that no player could solve, and gives a warning for one that is loosely set.
pub(super) fn check_solvable(puzzle: &Puzzle) -> Result<Option<&'static str>> {
    match count(puzzle, &[]) {
        Ok(Count::One | Count::OneUnexpected) => Ok(None),
        Ok(Count::Several) => Ok(Some("it has several solutions, and any of them is accepted")),
        Ok(Count::Unknown) => {
            Ok(Some("the solver could not tell whether it has just one solution"))
        }
        Err(none) if none.is_impossible() => {
            Err(CommandError::new(check_provable(puzzle, None).err().unwrap_or(none.to_string())))
        }
        Err(_) => Ok(Some("the solver could not tell whether it has a solution")),
    }
}
