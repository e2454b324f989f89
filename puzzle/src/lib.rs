//! Sudoku puzzles, their rules and their solutions, with no cryptography.
//!
//! A [`Puzzle`] and a [`Solution`] are checked when they are made, so neither can be malformed. The
//! default feature `reader` reads both from the forms that people save them in.
//!
//! ```
//! use twodecks_puzzle::{BoxShape, Grid, Puzzle, Rules, Solution};
//!
//! let rules = Rules::classic(BoxShape::new(2, 2)?);
//! let puzzle = Puzzle::new(rules, vec![1, 0, 0, 4, 0, 4, 0, 0, 0, 0, 4, 0, 4, 0, 0, 1])?;
//! let grid = Grid::new(4, vec![1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1])?;
//! Solution::new(puzzle, grid)?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#![cfg_attr(not(feature = "reader"), allow(dead_code, reason = "the reader uses the rest"))]

mod boxes;
mod clue;
mod error;
mod grid;
#[doc(hidden)]
pub mod lookup;
mod puzzle;
#[cfg(feature = "reader")]
mod read;
mod region;
mod rules;
mod variants;

pub use boxes::BoxShape;
pub use clue::{Clue, ClueKind};
pub use error::PuzzleError;
pub use grid::{Grid, Solution, SolutionError};
pub use puzzle::Puzzle;
#[cfg(feature = "reader")]
pub use read::{
    Alphabet, Grids, MAX_TEXT_BYTES, ParseAlphabetError, Puzzles, ReadError, ReadOptions, Record,
    RegionMap, Unproven, read_grids, read_puzzles,
};
pub use region::{Region, RegionName};
pub use rules::Rules;

#[cfg(test)]
mod fixtures;
