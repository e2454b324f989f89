//! Puzzles and grids in forms that the reader reads back.

mod json;
mod text;

pub use json::{PuzzleJson, SudokuJson};
pub use text::{cell, line, solution};
