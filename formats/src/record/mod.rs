//! From drafts to puzzles: first what belongs together, and then under which rules.

mod join;
mod maker;
mod rules;
mod unproven;

pub(crate) use join::{Drafts, Wanted};
pub use maker::Record;
pub(crate) use maker::RecordMaker;
pub use rules::ReadOptions;
pub use unproven::Unproven;
