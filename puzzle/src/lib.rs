//! Sudoku puzzles, their rules and their solutions, with no cryptography and no file format.
//!
//! A [`Puzzle`] and a [`Grid`] are checked when they are made, so neither can be malformed.

mod boxes;
mod clue;
mod english;
mod error;
#[cfg(test)]
mod fixtures;
pub mod geometry;
mod grid;
pub mod lookup;
mod puzzle;
mod region;
mod rules;
mod summary;

pub use boxes::BoxShape;
pub use clue::{Clue, ClueKind};
pub use english::{counted, list};
pub use error::{Position, PuzzleError, SIZES};
pub use grid::{Grid, SolutionError};
pub use puzzle::Puzzle;
pub use region::{Region, RegionName};
pub use rules::Rules;
