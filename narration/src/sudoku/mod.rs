//! The story of every protocol for Sudoku.

pub(crate) mod deck;
pub(crate) mod event;
mod sentences;
mod story;

pub(crate) use story::SudokuStory;
