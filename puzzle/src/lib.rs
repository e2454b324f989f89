//! Puzzles, their rules and their solutions, with no cryptography and no file format.
//!
//! A [`Puzzle`] is checked when it is made, so it cannot be malformed. Each kind of puzzle is one file
//! in `kinds`, which states its rules as a [`system`].

mod board;
mod boxes;
mod clue;
mod english;
mod error;
#[cfg(test)]
mod fixtures;
pub mod geometry;
mod grid;
mod input;
mod kind;
mod kinds;
mod lattice;
pub mod lookup;
mod pencil;
mod picture;
mod puzzle;
mod region;
mod rules;
mod sudoku;
mod summary;
pub mod system;
mod witness;

pub use board::{Board, Cell, KindName};
pub use boxes::BoxShape;
pub use clue::{Clue, ClueKind};
pub use english::{counted, list};
pub use error::{Position, PuzzleError, SIZES};
pub use grid::{Grid, SolutionError};
pub use input::{Input, Mark};
pub use lattice::{Lattice, SIDES, Step};
pub use pencil::Pencil;
pub use picture::{Picture, wall_joint};
pub use puzzle::Puzzle;
pub use region::{Region, RegionName};
pub use rules::Rules;
pub use sudoku::Sudoku;
pub use witness::Witness;
