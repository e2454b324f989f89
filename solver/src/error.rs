//! Why there is no solution to give.

use std::time::Duration;

/// What counting may spend. The hardest of 123 published variants needs an eighth of it.
pub const MAX_STEPS: u32 = 300_000;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SolveError {
    #[error("the puzzle has no solution; check its givens and any clues")]
    Impossible,
    #[error("the puzzle has no solution, since no numbers fit the {0}; check it and the givens")]
    ImpossibleClue(String),
    #[error("no solution was found within {0:?}")]
    OutOfTime(Duration),
    #[error("the solver gave up after {MAX_STEPS} steps")]
    OutOfSteps,
    #[error("the solver gave up, since the puzzle's clues are too many or too long for it")]
    TooLarge,
}

impl SolveError {
    /// Whether the puzzle is known to have no solution. If not, the solver gave up.
    pub fn is_impossible(&self) -> bool {
        matches!(self, Self::Impossible | Self::ImpossibleClue(_))
    }
}
