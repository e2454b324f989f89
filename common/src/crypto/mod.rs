//! The cryptographic table: commitments for face-down cards, and an argument for every shuffle.
//!
//! [`prove`] and [`verify`] each play one side of a run. Underneath, the prover's [`MoveProver`] makes
//! the message for each move and the verifier's [`MoveVerifier`] checks it. Nothing here sends or
//! receives anything.

mod cheat;
mod commitment;
mod encoding;
mod generators;
mod move_prover;
mod move_verifier;
mod multiset;
mod parallel;
mod proving;
mod relation;
mod stepwise;
#[cfg(test)]
mod tests;
mod transcript;
mod verifying;

pub use cheat::Trick;
pub use commitment::{Commitment, SecretCard};
pub use move_prover::MoveProver;
pub use move_verifier::MoveVerifier;
pub use proving::{Requests, prove};
pub(crate) use stepwise::{Abort, Coverage, StepwiseVerifier};
pub use verifying::{Answers, verify};

use crate::{Face, Game, Name};

/// The version of the transcript and of the messages, for a puzzle with no clues.
pub const VERSION: u32 = 1;

/// The version for a puzzle with clues, so that a program which would pass over them refuses it.
pub const VERSION_WITH_CLUES: u32 = 2;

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

/// The prover's message for one move.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// For a deal.
    Dealt(Dealt),
    /// For a shuffle.
    Shuffled(Shuffled),
    /// For a reveal.
    Revealed(Revealed),
    /// For a match.
    Matched(Matched),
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

/// The prover's message for a match.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matched {
    /// The multiset argument that each set of cards holds its faces.
    pub argument: Vec<u8>,
}
