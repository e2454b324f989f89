//! All that a prover knows.

use std::fmt;

use zeroize::Zeroizing;

use crate::{Grid, Puzzle, SolutionError};

/// A grid, right or wrong, with what a proof needs besides. It is wiped when dropped.
///
/// Finding the rest is not constant-time. So it is done once, on loading, and never in a run.
pub struct Witness {
    grid: Grid,
    helpers: Zeroizing<Vec<i32>>,
    counts: Zeroizing<Vec<u32>>,
}

impl Witness {
    /// A wrong grid gets helpers too, which meet every lookup that its faults leave alone. It is
    /// refused only if the puzzle's cards cannot spell it.
    pub fn new(puzzle: &Puzzle, grid: Grid) -> Result<Self, SolutionError> {
        match puzzle {
            Puzzle::Pencil(pencil) => pencil.system().check_slots(grid.answer()?)?,
            Puzzle::Sudoku(sudoku) => grid.check_size(sudoku)?,
        }
        if puzzle.sudoku().is_some_and(|it| it.rules().clues().is_empty()) {
            return Ok(Self { grid, helpers: Vec::new().into(), counts: Vec::new().into() });
        }
        let (system, lowered) = (puzzle.system(), puzzle.lowered());
        let cards = system.all_cards(grid.expose_numbers(), lowered.cards());
        let helpers = Zeroizing::new(cards[lowered.answer.len()..].to_vec());
        Ok(Self { grid, helpers, counts: lowered.lookups.counts(&cards) })
    }

    pub fn grid(&self) -> &Grid {
        &self.grid
    }

    /// The secret cards that follow those of the answer.
    pub fn expose_helpers(&self) -> &[i32] {
        &self.helpers
    }

    /// For each member of each set, the secret number of lookups that equal it.
    pub fn expose_counts(&self) -> &[u32] {
        &self.counts
    }
}

impl fmt::Debug for Witness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Witness").finish_non_exhaustive()
    }
}
