//! Makes and checks twodecks proofs, with no runtime, socket or clock. It builds for WebAssembly.
//!
//! [`make`] writes a proof file and [`check`] reads one. A live run has the same messages: [`wire`]
//! turns them to and from answers, and [`verify`] decides on them, wherever they come from.
//!
//! ```
//! use twodecks_common::{SecureRng, Game, Protocol, crypto::Statement, read_grids, read_puzzles};
//!
//! let puzzle = read_puzzles(b"..3........3...1", None)?.remove(0).puzzle;
//! let solution = read_grids(b"1234341221434321")?.remove(0);
//! let statement = Statement {
//!     game: &Game::new(Protocol::Fast, puzzle.clone())?,
//!     nonce: &SecureRng::from_os()?.nonce(),
//!     prover: &"team 7".parse()?,
//! };
//! let mut file = Vec::new();
//! twodecks_proof::make(statement, &solution, &mut file)?;
//!
//! let checked = twodecks_proof::check(&puzzle, &file[..], None, |_, _| {})?;
//! assert!(checked.outcome.is_ok());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod check;
mod file;
mod make;
mod verify;
pub mod wire;

pub use check::{Checked, check};
pub use file::{FileError, MAX_MESSAGE_BYTES, Reader, Writer};
pub use make::{make, make_unchecked};
pub use verify::{Accepted, Decision, Messages, verify};
