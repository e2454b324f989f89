//! One side's way to make the moves.

use super::{Deal, Matching, Piles, Reveal};
use crate::{Face, Move, Rejection};

/// One side's cards, and how that side makes or checks a move with them.
///
/// A player knows no protocol. It is told which cards each move concerns, and it never takes a
/// position from its peer.
pub trait Player {
    /// What this side knows of a face-down card.
    type Card;
    /// Why this side can end a run early.
    type Stop: From<Rejection>;

    /// A face-down card whose face everyone knows.
    fn place(&mut self, face: Face) -> Self::Card;

    /// As many new cards as the deal counts.
    fn deal(&mut self, step: Move, deal: &Deal<Self::Card>) -> Result<Vec<Self::Card>, Self::Stop>;

    /// The same piles in another order, as new cards, pile after pile.
    fn shuffle(
        &mut self,
        step: Move,
        piles: &Piles<&Self::Card>,
    ) -> Result<Vec<Self::Card>, Self::Stop>;

    /// The face of each card.
    fn reveal(&mut self, step: Move, reveal: &Reveal<Self::Card>) -> Result<Vec<Face>, Self::Stop>;

    /// Passes if each set of cards holds its faces, and each clue holds.
    fn matching(&mut self, step: Move, matching: &Matching<Self::Card>) -> Result<(), Self::Stop>;

    /// Random bytes that both sides share, and that the prover could not foresee when it made the
    /// moves so far.
    fn challenge(&mut self) -> [u8; 64];
}
