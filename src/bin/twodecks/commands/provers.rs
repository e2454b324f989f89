//! Giving a prover its grids.

use std::sync::Once;

use twodecks_common::{Game, Name, Protocol};
use twodecks_prover::{
    Prover,
    cheat::{Cheat, HoldError},
};
use twodecks_puzzle::{Grid, Puzzle, Rules, Sudoku};

use crate::{
    exit::{CommandError, Context, Result},
    input::Entry,
    output,
};

/// A prover that holds the entry's grid, and can play the game.
pub(super) fn for_game(
    name: Name,
    game: &Game,
    entry: Entry,
    cheat: Option<Cheat>,
) -> Result<Prover> {
    let mut prover = Prover::new(name);
    hold_entry(&mut prover, entry, cheat)?;
    prover.witness_for(game)?;
    Ok(prover)
}

/// As [`Prover::hold`], with warnings and advice for whoever gave the files.
pub(super) fn hold_entry(
    prover: &mut Prover,
    Entry { origin, puzzle, grid, has_solution_file, .. }: Entry,
    cheat: Option<Cheat>,
) -> Result<()> {
    // The puzzle's own file holds its solution, or nearly that, and a wrong grid shows as it is caught.
    let grid = grid.filter(|_| has_solution_file || cheat.is_none_or(Cheat::needs_solution));
    if let Some(grid) = &grid {
        // First, so that a grid of another size gets no advice about givens or boxes.
        puzzle.sudoku().map_or(Ok(()), |it| grid.check_size(it)).context(&origin)?;
        if cheat == Some(Cheat::WrongGrid) {
            warn_that_it_shows();
            warn_if_it_may_pass(&origin, &puzzle, grid);
        }
    }
    let rules = puzzle.sudoku().map(Sudoku::rules);
    let oblong = rules.and_then(Rules::classic_boxes).filter(|it| it.rows() != it.columns());
    let has_clues = rules.is_some_and(|it| !it.clues().is_empty());
    prover.hold(puzzle, grid, cheat).map_err(|error| match (&error, oblong) {
        // A setter may have changed a link's clues after its solution.
        (HoldError::NoSolution(_), _) if has_clues => CommandError::about(
            &origin,
            format_args!("{error}; give a right one with --solution FILE"),
        ),
        (HoldError::NoSolution(_), Some(shape)) => {
            CommandError::about(&origin, format_args!("{error}; the boxes are {shape} (see --box)"))
        }
        _ => CommandError::about(&origin, error),
    })
}

fn warn_that_it_shows() {
    static FOR_A_WHOLE_COLLECTION: Once = Once::new();
    FOR_A_WHOLE_COLLECTION.call_once(|| {
        output::warn("wrong-grid may show some of the grid as it is caught, so use no secret one");
    });
}

/// A cheat that is accepted would look like a broken proof.
fn warn_if_it_may_pass(origin: &str, puzzle: &Puzzle, grid: &Grid) {
    if puzzle.sudoku().is_some_and(|it| grid.check_givens(it).is_err()) {
        output::warn(&format!(
            "{origin}: the grid changes a given, but givens are placed in public (except in \
             piles), so only its other cells are played"
        ));
    } else if puzzle.check(grid).is_ok() {
        let is_numberlink = Protocol::for_board(puzzle) == Some(Protocol::Links);
        let unless = if is_numberlink { ", but by links only if it covers every cell" } else { "" };
        output::warn(&format!("{origin}: the grid is a solution, so it will be accepted{unless}"));
    }
}
