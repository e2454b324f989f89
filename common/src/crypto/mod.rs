//! The cryptographic table: commitments for face-down cards, and an argument for every shuffle.
//!
//! [`prove`] and [`verify`] each play one side of a run. Underneath, the prover's `MoveProver` makes
//! the message for each move and the verifier's [`MoveVerifier`] checks it. Nothing here sends or
//! receives anything.
//!
//! There are two arguments for a claim: `multiset`, about cards that lie on the table, and `short`,
//! which commits to all its cards in one point.

mod answer;
mod claim;
mod commitment;
mod encoding;
mod generators;
mod move_prover;
mod move_verifier;
mod multiscalar;
mod multiset;
mod parallel;
mod proving;
mod relation;
mod short;
#[cfg(test)]
mod tests;
mod transcript;
mod trick;
mod verifying;

pub use answer::{Answer, Dealt, Matched, Revealed, Shuffled};
pub use commitment::Commitment;
pub use trick::Trick;

pub use move_verifier::{MoveVerifier, Pending};
pub use proving::{Requests, prove};

pub use verifying::{Answers, verify};

use crate::{Game, Name};

/// The version of the transcript and of the messages, for a Sudoku with no clues.
pub const VERSION: u32 = 1;

/// The version for a Sudoku with clues, so that a program which would pass over them refuses it.
pub const VERSION_WITH_CLUES: u32 = 2;

/// The version for any other kind of puzzle.
pub const VERSION_WITH_BOARD: u32 = 3;

/// The version for `short`, whatever the puzzle.
pub const VERSION_OF_SHORT: u32 = 4;

/// What a run proves, to whom and by whom. Every challenge depends on all of it.
#[derive(Clone, Copy, Debug)]
pub struct Statement<'a> {
    pub game: &'a Game,
    /// The verifier's fresh nonce, so that a recorded run cannot be played again.
    pub nonce: &'a [u8; 32],
    /// Who gets the credit, so that a relayed run stays its maker's.
    pub prover: &'a Name,
}
