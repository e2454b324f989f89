//! The card protocols and the cryptography of twodecks, with no runtime, socket or clock.
//!

//! Each [`Protocol`] is written once. A [`Game`] plays it with a [`Player`], which is one side's
//! way to make a move: the prover makes commitments and arguments, and the verifier checks them.

mod card;
pub mod crypto;
mod game;
mod name;
pub mod narration;
mod protocols;
mod quoting;
mod rejection;
mod rng;
mod table;

pub use card::Face;

pub use game::Game;
pub use name::{Name, ParseNameError};
pub use protocols::{ParseProtocolError, Protocol, Unsupported};
pub use quoting::quoted;
pub use rejection::{Direction, Rejection, Violation};
pub use rng::{RngError, SecureRng};
pub use table::{Deal, Matching, Move, MoveKind, Piles, Player, Tally};

#[cfg(test)]
mod fixtures;
