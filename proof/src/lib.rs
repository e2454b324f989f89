//! Makes and checks twodecks proofs, with no runtime, socket or clock. It builds for WebAssembly.
//!
//! [`make`] writes a proof file and [`check`] reads one. A live run has the same messages: [`wire`]
//! turns them to and from answers, and [`verify`] decides on them, wherever they come from.
//! [`to_text`] writes a file as text, for a chat.

mod check;
mod file;
mod make;
mod puzzles;
pub mod record;
mod text;
mod verify;
pub mod wire;

pub use check::{Expected, check};
pub use file::{FileError, MAX_MESSAGE_BYTES, MAX_TEXT_BYTES, Reader, Writer, framed};
pub use make::{make, make_unchecked, make_with_progress};
pub use text::{check_file_or_text, is_block, to_text};
pub use verify::{Accepted, Messages, Report, verify};
