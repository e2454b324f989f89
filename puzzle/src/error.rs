//! What makes a size, a region or a cell malformed.

use std::{fmt, ops::RangeInclusive};

use crate::{RegionName, counted};

pub const SIZES: RangeInclusive<usize> = 4..=100;

/// Why a box shape, some rules or clues, a puzzle or a grid cannot exist.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum PuzzleError {
    #[error("a grid has {} to {} rows, not {size}", SIZES.start(), SIZES.end())]
    Size { size: usize },
    #[error("a box has at least 2 rows and 2 columns, written like 2x3")]
    BoxShape,
    #[error("{}, where a {size}×{size} grid has {}", counted(*found, "cell"), size * size)]
    CellCount { found: usize, size: usize },
    #[error("{number} at {at} is outside 1 to {size}")]
    OutOfRange { number: u8, at: Position, size: usize },
    #[error("{at} is empty, but a solution fills every cell")]
    Empty { at: Position },
    #[error("{number} is given twice in {region}, at {first} and at {second}; correct one of them")]
    Clash { number: u8, region: RegionName, first: Position, second: Position },
    #[error("every region must have {size} different cells of the grid")]
    RegionCells { size: usize },
    #[error("the blocks must cover every cell once")]
    BlocksOverlap,
    #[error("a {size}×{size} puzzle may have at most {max} extra regions")]
    TooManyRegions { size: usize, max: usize },
    #[error("the {clue} {need}; correct or remove it")]
    Clue { clue: String, need: &'static str },
    #[error(
        "programs disagree on what the negative ratio rule bans beside a black dot whose ratio is \
         not 2; remove the rule or those dots"
    )]
    DisputedRatio,
    #[error("a puzzle may have at most {max} {what}; remove some clues, or use a smaller grid")]
    PastLimit { what: &'static str, max: usize },
    /// A pencil puzzle's own words.
    #[error("{0}")]
    Board(String),
}

impl PuzzleError {
    /// The row, from 0, of the cell that is to blame.
    pub fn row(&self) -> Option<usize> {
        match self {
            Self::OutOfRange { at, .. } | Self::Empty { at } | Self::Clash { second: at, .. } => {
                Some(at.row - 1)
            }
            _ => None,
        }
    }

    pub(crate) fn check_limit(what: &'static str, count: usize, max: usize) -> Result<(), Self> {
        if count <= max { Ok(()) } else { Err(Self::PastLimit { what, max }) }
    }
}

/// A cell as people count it, from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    row: usize,
    column: usize,
}

impl Position {
    pub fn of(cell: usize, size: usize) -> Self {
        Self::new(cell / size, cell % size)
    }

    /// From a row and a column that are counted from 0.
    pub fn new(row: usize, column: usize) -> Self {
        Self { row: row + 1, column: column + 1 }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "row {}, column {}", self.row, self.column)
    }
}

pub(crate) fn check_size(size: usize) -> Result<(), PuzzleError> {
    if SIZES.contains(&size) { Ok(()) } else { Err(PuzzleError::Size { size }) }
}

pub(crate) fn check_cells(size: usize, cells: &[u8], least: u8) -> Result<(), PuzzleError> {
    check_size(size)?;
    if cells.len() != size * size {
        return Err(PuzzleError::CellCount { found: cells.len(), size });
    }
    for (cell, &number) in cells.iter().enumerate() {
        let at = || Position::of(cell, size);
        if number < least {
            return Err(PuzzleError::Empty { at: at() });
        }
        if usize::from(number) > size {
            return Err(PuzzleError::OutOfRange { number, at: at(), size });
        }
    }
    Ok(())
}
