//! A contest's record: lines of JSON, of which the last signs all the others.

mod error;
mod file;
mod lines;

pub use error::{Fault, RecordError};
pub(crate) use file::Reader;
pub use file::{MAX_PROOF_BYTES, Writer};
pub use lines::{Action, ActionKind, Contest, Line, Puzzle, Round};
