//! From drafts to puzzles: first what belongs together, and then under which rules.

mod exposure;
mod join;
mod maker;
mod unproven;

pub(super) use join::{Drafts, Wanted};
pub use maker::Record;
pub(super) use maker::RecordMaker;
pub use unproven::Unproven;
