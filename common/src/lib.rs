//! The card protocols and the cryptography of twodecks, with no runtime, socket or clock.
//!
//! Puzzles come from [`twodecks_puzzle`], and are re-exported here. So is their reader, under the
//! default feature `reader`. Without it no parser is built.
//!
//! Each [`Protocol`] is written once. A [`Game`] plays it with a [`Player`], which is one side's
//! way to make a move: the prover makes commitments and arguments, and the verifier checks them.
//!
//! ```
//! use twodecks_common::{Game, MoveKind, Protocol, read_puzzles};
//!
//! let puzzle = read_puzzles(b"1..4.4....4.4..1", None)?.remove(0).puzzle;
//! let moves = Game::new(Protocol::MethodB, puzzle)?.schedule();
//! assert_eq!(moves.iter().filter(|&&kind| kind == MoveKind::Shuffle).count(), 32);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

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
use card::HiddenFace;
pub use game::Game;
pub use name::{Name, ParseNameError};
pub use protocols::{ParseProtocolError, Protocol, Unsupported};
pub use quoting::quoted;
pub use rejection::{Direction, Rejection, Violation};
pub use rng::{RngError, SecureRng};
pub use table::{Deal, Matching, Move, MoveKind, Piles, Player, Tally};
#[doc(hidden)]
pub use twodecks_puzzle::lookup;
#[cfg(feature = "reader")]
pub use twodecks_puzzle::{
    Alphabet, Grids, MAX_TEXT_BYTES, ParseAlphabetError, Puzzles, ReadError, ReadOptions, Record,
    RegionMap, Unproven, read_grids, read_puzzles,
};
pub use twodecks_puzzle::{
    BoxShape, Clue, ClueKind, Grid, Puzzle, PuzzleError, Region, RegionName, Rules, Solution,
    SolutionError,
};

#[cfg(test)]
mod fixtures;
