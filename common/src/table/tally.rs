//! What a run counts.

use twodecks_puzzle::system::Lowered;

/// What a run counted as it went.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// The most cards that lay on the table at once.
    pub cards: usize,
    pub shuffles: usize,
    /// Moves begun, so the index of the last one.
    pub moves: u32,
    pub cards_turned: usize,
    /// Rows, columns and blocks that were shown to hold every number, once for each round.
    pub regions_verified: usize,
    /// Chosen cuts that found one number of several blocks in different rows or columns.
    pub cuts_verified: usize,
}

impl Tally {
    /// `short` lays no card, and has one move.
    pub(crate) fn of_short(system: &Lowered) -> Self {
        Self { moves: 1, regions_verified: system.holdings.len(), ..Self::default() }
    }
}
