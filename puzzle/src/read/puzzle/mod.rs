//! From drafts to puzzles: first what belongs together, and then under which rules.

mod exposure;
mod join;
mod record;
mod unproven;

pub(super) use join::{Drafts, Wanted};
pub use record::Record;
pub(super) use record::RecordMaker;
pub use unproven::Unproven;
