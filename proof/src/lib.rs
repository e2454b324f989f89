//! Makes and checks twodecks proofs, with no runtime, socket or clock. It builds for WebAssembly.
//!
//! [`make`] writes a proof file and [`check`] reads one. A live run has the same messages: [`wire`]
//! turns them to and from answers, and [`verify`] decides on them, wherever they come from.

mod check;
mod file;
mod make;
mod puzzles;
pub mod record;
mod verify;
pub mod wire;

pub use check::{Expected, check};
pub use file::{FileError, MAX_MESSAGE_BYTES, Reader, Writer, framed};
pub use make::{make, make_unchecked};
pub use verify::{Accepted, Messages, Report, verify};
