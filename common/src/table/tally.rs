//! What a run counts.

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
