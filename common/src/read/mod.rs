//! Puzzles and solutions as text: one line for a grid, or one line for each row.
//!
//! Whatever is not understood is refused, because a verifier that misreads vouches for another
//! puzzle. No error quotes the text, which may be a solution.

mod alphabet;
mod layout;
mod lines;
#[cfg(test)]
mod tests;

use std::{collections::HashMap, fmt};

use crate::{BoxShape, Grid, Puzzle, PuzzleError, Rules, SolutionError, puzzle::Position};
use layout::Cells;

/// The longest text that is read, in bytes: about 200,000 one-line 9×9 puzzles.
pub const MOST_TEXT_BYTES: usize = 16 << 20;

/// A puzzle as it was found in a text.
#[derive(Debug)]
#[non_exhaustive]
pub struct Record {
    /// The line that it starts on, from 1.
    pub line: usize,
    /// The puzzle.
    pub puzzle: Puzzle,
    /// The full grid that came with it. It keeps the givens, but may break a rule.
    pub grid: Option<Grid>,
}

/// Reads one or more puzzles. A full grid that follows a puzzle is that puzzle's solution.
///
/// Without `boxes`, boxes are as square as can be, and wide unless the givens fit only tall ones.
pub fn read_puzzles(text: &[u8], boxes: Option<BoxShape>) -> Result<Vec<Record>, ReadError> {
    let mut records: Vec<Record> = Vec::new();
    let mut rules = HashMap::new();
    for cells in layout::grids(text, boxes.map(BoxShape::size))? {
        let grid = if cells.numbers.contains(&0) { None } else { Some(cells.to_grid()?) };
        match (records.last_mut(), grid) {
            (Some(unsolved @ Record { grid: None, .. }), Some(grid)) => {
                let fits = grid.check_givens(&unsolved.puzzle);
                fits.map_err(|error| Fault::NotItsSolution(error).on(cells.line))?;
                unsolved.grid = Some(grid);
            }
            (_, grid) => {
                let puzzle = classic_puzzle(&cells, boxes, &mut rules)?;
                records.push(Record { line: cells.line, puzzle, grid });
            }
        }
    }
    Ok(records)
}

/// Reads one or more full grids, and checks no rule.
pub fn read_grids(text: &[u8]) -> Result<Vec<Grid>, ReadError> {
    layout::grids(text, None)?.iter().map(Cells::to_grid).collect()
}

fn classic_puzzle(
    cells: &Cells,
    boxes: Option<BoxShape>,
    rules: &mut HashMap<BoxShape, Rules>,
) -> Result<Puzzle, ReadError> {
    let mut with = |shape| {
        let rules = rules.entry(shape).or_insert_with(|| Rules::classic(shape));
        Puzzle::new(rules.clone(), cells.numbers.to_vec())
    };
    let puzzle = match (boxes, BoxShape::customary(cells.size)) {
        (Some(shape), _) => with(shape),
        (None, Some(wide)) => with(wide).or_else(|error| with(wide.transposed()).or(Err(error))),
        (None, None) => return Err(Fault::NoBoxes { size: cells.size }.on(cells.line)),
    };
    puzzle.map_err(|error| Fault::Puzzle(error).on(cells.line))
}

/// Why a text was refused, and on which line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct ReadError {
    line: Option<usize>,
    fault: Fault,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        self.fault.fmt(f)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
enum Fault {
    #[error("it is longer than {} MiB; split it", MOST_TEXT_BYTES >> 20)]
    TooLong,
    #[error("it is not UTF-8 text; save it as plain text in UTF-8")]
    NotText,
    #[error("it holds no grid; write one on a line, or a row on each line")]
    NoGrid,
    #[error(
        "character {column} is not a cell; use digits or letters, . or 0 for an empty cell, and # \
         before a comment"
    )]
    NotACell { column: usize },
    #[error("it has more than the {most} cells of the largest grid; put each grid on its own line")]
    TooManyCells { most: usize },
    #[error(
        "{found} cell{}, but a {size}×{size} grid has {} on one line or {size} in each row; an \
         empty cell is . or 0, and a title starts with #",
        if *found == 1 { "" } else { "s" },
        size * size
    )]
    LineLength { found: usize, size: usize },
    #[error(
        "the first row, on line {first}, has {size} cells, but this one has {found}; an empty cell \
         is . or 0, and a title starts with #"
    )]
    RowLength { found: usize, first: usize, size: usize },
    #[error(
        "the grid has {size} cells in a row, so it needs {size} rows, but it has {found}{}",
        if matches!(size, 16 | 36) { "; if each line is a puzzle, a number is too large" } else { "" }
    )]
    RowsMissing { found: usize, size: usize },
    #[error("it gives the size {found}, but the boxes asked for make a {size}×{size} grid")]
    OtherSize { found: usize, size: usize },
    #[error("it gives a size, but no grid follows")]
    SizeAlone,
    #[error("no boxes tile a {size}×{size} grid; check that no cell is missing")]
    NoBoxes { size: usize },
    #[error("the letter at {at} is no number of a {size}×{size} grid; an empty cell is . or 0")]
    Letter { at: Position, size: usize },
    #[error("the grid has both . and 0, so 0 may be a number; count from 1, and use one of them")]
    TwoBlanks,
    #[error("a full grid after a puzzle must be its solution, but {0}")]
    NotItsSolution(SolutionError),
    #[error(transparent)]
    Puzzle(PuzzleError),
}

impl Fault {
    fn on(self, line: usize) -> ReadError {
        ReadError { line: Some(line), fault: self }
    }
}

impl From<Fault> for ReadError {
    fn from(fault: Fault) -> Self {
        Self { line: None, fault }
    }
}
