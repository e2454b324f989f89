//! One grid as it was written, before its marks have a meaning.

use twodecks_puzzle::{BoxShape, Grid, PuzzleError, SIZES};
use zeroize::Zeroizing;

use super::{
    Mark, Marks,
    alphabet::{self, Alphabet},
    mark,
};
use crate::error::{ErrorKind, ReadError};

pub(crate) struct Cells {
    pub(crate) line: usize,
    /// The line of each row, if they have their own.
    pub(crate) row_lines: Vec<usize>,
    pub(crate) size: usize,
    pub(crate) marks: Marks,
    pub(crate) boxes: Boxes,
    /// Bold may mark the givens, or the answers.
    pub(crate) is_partly_bold: bool,
}

/// What the text shows of a grid's boxes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Boxes {
    Unsaid,
    /// Spaces part each row into groups of this many cells.
    Grouped(usize),
    Drawn(BoxShape),
    Irregular,
}

impl Cells {
    /// A whole grid, row after row.
    pub(crate) fn flat(mut marks: Marks, line: usize) -> Result<Self, ReadError> {
        let found = marks.len();
        if let Some(size) = size_before_lost_zeros(&marks) {
            return Err(ErrorKind::LostZeros { found, size }.on(line));
        }
        let wrong_length = || ErrorKind::LineLength { found, size: nearest_size(found) }.on(line);
        let size = side(found).or_else(|| drop_row_ends(&mut marks)).ok_or_else(wrong_length)?;
        if is_candidate_list(&marks) {
            return Err(ErrorKind::PencilMarks.on(line));
        }
        Ok(Self {
            line,
            row_lines: Vec::new(),
            size,
            marks,
            boxes: Boxes::Unsaid,
            is_partly_bold: false,
        })
    }

    /// The number in each cell, 0 where it is empty.
    pub(crate) fn numbers(
        &self,
        alphabet: &Option<Alphabet>,
    ) -> Result<Zeroizing<Vec<u8>>, ReadError> {
        alphabet::numbers(&self.marks, self.size, alphabet.as_ref())
            .map_err(|(cell, error)| error.on(self.line_of(cell / self.size)))
    }

    /// A solution may be in its puzzle's alphabet, or in plain numbers as `solve` prints it.
    pub(crate) fn grid(&self, alphabet: &Option<Alphabet>) -> Result<Grid, ReadError> {
        let written_in = |alphabet| {
            Grid::new(self.size, self.numbers(alphabet)?.to_vec()).map_err(|e| self.blame(e))
        };
        written_in(alphabet).or_else(|error| written_in(&None).or(Err(error)))
    }

    /// How many cells hold a number.
    pub(crate) fn filled(&self) -> usize {
        mark::filled(&self.marks)
    }

    pub(crate) fn is_full(&self, alphabet: &Option<Alphabet>) -> Result<bool, ReadError> {
        Ok(!self.numbers(alphabet)?.contains(&0))
    }

    /// Whether some cell holds one number here and another there.
    pub(crate) fn clashes_with(&self, other: &Self) -> bool {
        let clash =
            |pair| matches!(pair, (&Mark::Number(a @ 1..), &Mark::Number(b @ 1..)) if a != b);
        self.marks.iter().zip(other.marks.iter()).any(clash)
    }

    pub(crate) fn blame(&self, error: PuzzleError) -> ReadError {
        let line = self.line_of(error.row().unwrap_or(0));
        ErrorKind::Puzzle(error).on(line)
    }

    fn line_of(&self, row: usize) -> usize {
        self.row_lines.get(row).copied().unwrap_or(self.line)
    }
}

/// The size of the grid that has this many cells.
pub(crate) fn side(cells: usize) -> Option<usize> {
    Some(cells.isqrt()).filter(|side| side * side == cells && SIZES.contains(side))
}

/// Whether grids of this size are common enough to be assumed.
pub(crate) fn is_usual(size: usize) -> bool {
    size == 6 || size.isqrt().pow(2) == size
}

/// Takes out a mark that stands between the rows and nowhere else, and gives the grid's size.
fn drop_row_ends(marks: &mut Marks) -> Option<usize> {
    let size = side(marks.len() - marks.len().isqrt().saturating_sub(1))?;
    let end = *marks.get(size).filter(|mark| matches!(mark, Mark::Blank(_)))?;
    let is_placed = |(at, &mark): (usize, &Mark)| (mark == end) == (at % (size + 1) == size);
    marks.iter().enumerate().all(is_placed).then(|| marks.retain(|&mark| mark != end))?;
    Some(size)
}

/// The size of the grid that these digits would be with some zeros before them, if they are none.
fn size_before_lost_zeros(marks: &[Mark]) -> Option<usize> {
    let size = [4, 6, 9]
        .into_iter()
        .find(|size| (size * size * 2 / 3..size * size).contains(&marks.len()))?;
    let are_up_to =
        |max: usize| marks.iter().all(|it| matches!(it, Mark::Number(_)) && it.least() <= max);
    let is_a_number = marks[0] != Mark::Number(0) && marks.contains(&Mark::Number(0));
    // 64 digits are an 8×8 grid, unless there is a 9 among them.
    let is_grid = side(marks.len()).is_some_and(|side| side != 8 || are_up_to(side));
    (is_a_number && are_up_to(size) && !is_grid).then_some(size)
}

fn nearest_size(cells: usize) -> usize {
    let usual = SIZES.filter(|&size| BoxShape::customary(size).is_some());
    usual.min_by_key(|size| cells.abs_diff(size * size)).unwrap_or(*SIZES.start())
}

/// The candidates of a 9×9 grid, nine places to a cell, are as long as a 27×27 grid.
fn is_candidate_list(marks: &[Mark]) -> bool {
    [4, 9, 16].into_iter().any(|size: usize| {
        let in_place = |(mark, place): (&Mark, usize)| {
            let after_nine = if matches!(mark, Mark::Letter(_)) { mark.least() + 9 } else { 0 };
            [0, place].contains(&mark.least()) || after_nine == place
        };
        let is_list = |cell: &[Mark]| {
            cell.iter().zip(1..).all(in_place) && cell.iter().any(|mark| mark.least() > 0)
        };
        marks.len() == size.pow(3) && marks.chunks(size).all(is_list)
    })
}
