//! A puzzle's rules as cards and shared pieces.
//!
//! A kind states its rules here. The check of an answer and the solver read the pieces whole, and
//! `lower` turns them into the holdings and lookups that a proof shows.

mod bounds;
mod check;
mod fault;
mod graph;
mod helpers;
mod lower;
mod piece;
mod progress;
mod rules;

pub(crate) use fault::{Fault, at, at_clue, in_line};
pub use graph::{Anchor, Edge, Forest, Graph};
pub use lower::{Holding, Lowered};
pub use piece::{Piece, Set};
pub use progress::Progress;
pub(crate) use rules::Answer;
pub use rules::{Slot, System};
