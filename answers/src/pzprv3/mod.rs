//! The files of puzz.link, which hold a puzzle and a player's answer.

mod lists;
mod names;
mod reader;
mod writer;

pub use lists::{clues_of, set_sums};
pub use names::{ARUKONE, kind_named, names_of, variant};
pub use reader::{HEADER, Saved, read, starts};
pub(crate) use writer::write;
