//! The card protocols and the cryptography of twodecks, with no runtime, socket or clock.
//!

//! Each [`Protocol`] is written once. A [`Game`] plays it with a [`Player`](table::Player), which is one side's
//! way to make a move: the prover makes commitments and arguments, and the verifier checks them.

mod card;
pub mod crypto;
#[cfg(test)]
mod fixtures;
mod game;
mod moves;
mod name;
mod protocols;
mod rejection;
mod rng;
pub mod table;
mod text;

pub use card::{Face, Set};
pub use game::Game;
pub use moves::{Move, MoveKind};
pub use name::{Name, ParseNameError};
pub use protocols::{ParseProtocolError, Protocol, Unsupported};
pub use rejection::{Direction, Rejection, Stop, Violation};
pub use rng::{RngError, SecureRng, random_bytes};
pub use table::Tally;
pub use text::{printable, quoted};
