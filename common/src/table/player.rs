//! One side's way to make the moves.

use std::fmt;

use super::{Deal, Matching, Piles};
use crate::{Face, Rejection, Violation};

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
    fn deal(
        &mut self,
        step: Move,
        deal: &Deal<'_, Self::Card>,
    ) -> Result<Vec<Self::Card>, Self::Stop>;

    /// The same piles in another order, as new cards, pile after pile.
    fn shuffle(
        &mut self,
        step: Move,
        piles: &Piles<&Self::Card>,
    ) -> Result<Vec<Self::Card>, Self::Stop>;

    /// The face of each card.
    fn reveal(&mut self, step: Move, cards: &[&Self::Card]) -> Result<Vec<Face>, Self::Stop>;

    /// Passes if each set of cards holds its faces, and each clue holds. Only `fast` needs it.
    fn matching(&mut self, step: Move, _: &Matching<'_, Self::Card>) -> Result<(), Self::Stop> {
        Err(Violation::UnknownMove.at(step.index).into())
    }

    /// Random bytes that both sides share, and that the prover could not foresee until it had made
    /// so many `moves`. Only `gradwohl` needs them.
    fn challenge(&mut self, moves: u32) -> Result<[u8; 64], Self::Stop> {
        Err(Violation::UnknownMove.at(moves).into())
    }
}

/// One move of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    /// Its place in the run, from 1.
    pub index: u32,
    /// What happens in it.
    pub kind: MoveKind,
}

/// The moves that send something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MoveKind {
    /// The prover puts cards of its choice face-down.
    Deal,
    /// The prover scrambles piles.
    Shuffle,
    /// The prover turns cards over.
    Reveal,
    /// The prover shows what sets of cards hold, and turns none over.
    Match,
}

impl MoveKind {
    /// The transcript absorbs these names, so they cannot change.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Deal => "deal",
            Self::Shuffle => "shuffle",
            Self::Reveal => "reveal",
            Self::Match => "match",
        }
    }
}

impl fmt::Display for MoveKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}
