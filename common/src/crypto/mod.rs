//! The cryptographic table: commitments for face-down cards, and an argument for every shuffle.
//!
//! The prover's [`Dealer`] makes the message for each move, and the verifier's [`Inspector`]
//! checks it. Neither sends or receives anything.

mod commitment;
mod dealer;
mod encoding;
mod generators;
mod inspector;
mod multiset;
#[cfg(test)]
mod tests;
mod transcript;

pub use commitment::{Commitment, SecretCard};
pub use dealer::Dealer;
pub use inspector::Inspector;

use crate::{Face, Game, Name};

/// The version of the transcript and of the messages.
pub const VERSION: u32 = 1;

/// What a run proves, to whom and by whom. Every challenge depends on all of it.
#[derive(Clone, Copy, Debug)]
pub struct Statement<'a> {
    /// The protocol and the puzzle.
    pub game: &'a Game,
    /// The verifier's fresh nonce, so that a recorded run cannot be played again.
    pub nonce: &'a [u8; 32],
    /// Who gets the credit, so that a relayed run stays its maker's.
    pub prover: &'a Name,
}

/// The prover's message for a deal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dealt {
    /// 32 bytes for each card.
    pub commitments: Vec<u8>,
}

/// The prover's message for a shuffle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shuffled {
    /// 32 bytes for each new card, pile after pile.
    pub commitments: Vec<u8>,
    /// The multiset argument that the new piles are the old ones.
    pub argument: Vec<u8>,
}

/// The prover's message for a reveal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Revealed {
    /// The face of each card.
    pub faces: Vec<Face>,
    /// 32 bytes for each card.
    pub blindings: Vec<u8>,
}
