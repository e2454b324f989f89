//! One grid as it was written, and the numbers that its marks mean.

use twodecks_puzzle::{BoxShape, Grid, Position, PuzzleError, SIZES};

use super::{Alphabet, Mark};
use crate::error::{Line, ReadError, Result};

pub(crate) const TOO_LARGE: &str =
    "the grid is larger than the limit of 100×100; give a smaller one";
pub(crate) const PENCIL_MARKS: &str = "it holds pencil marks, where a given cannot be told from a \
    lone candidate; export only the givens";

#[derive(Default)]
pub(crate) struct Cells {
    pub(crate) line: Line,
    /// The line of each row, if they have their own.
    pub(crate) row_lines: Vec<Line>,
    pub(crate) size: usize,
    pub(crate) marks: Vec<Mark>,
    pub(crate) boxes: Boxes,
    /// Bold may mark the givens, or the answers.
    pub(crate) is_partly_bold: bool,
}

/// What the text shows of a grid's boxes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Boxes {
    #[default]
    Unsaid,
    /// Spaces part each row into groups of this many cells.
    Grouped(usize),
    Drawn(BoxShape),
    Irregular,
}

impl Cells {
    /// A whole grid, row after row.
    pub(crate) fn flat(mut marks: Vec<Mark>) -> Result<Self> {
        let (found, max) = (marks.len(), *SIZES.end());
        let is_long_row = found > max && marks.iter().any(|mark| mark.least() > max);
        ensure!(found < max * max + max && !is_long_row, "{TOO_LARGE}");
        if let Some((cell, &Mark::Flaw(flaw))) = marks.iter().enumerate().find(|it| it.1.is_flaw())
        {
            let at = side(found).map(|size| Position::of(cell, size).to_string());
            return Err(flaw.error(at.unwrap_or(format!("place {}", cell + 1))));
        } else if let Some(size) = size_before_lost_zeros(&marks) {
            bail!(
                "{found} cells, but a {size}×{size} grid has {}; if it was stored as a number, its \
                 leading zeros were lost, so put them back or export it as text",
                size * size
            );
        }
        let size = side(found).or_else(|| drop_row_ends(&mut marks));
        let size = size.ok_or_else(|| wrong_length(found, None))?;
        ensure!(!is_candidate_list(&marks), "{PENCIL_MARKS}");
        Ok(Self { size, marks, ..Self::default() })
    }

    /// The number in each cell, 0 where it is empty.
    ///
    /// With no alphabet, `1` to `9` and then `A` count from 1, and letters alone count from A = 1.
    pub(crate) fn numbers(&self, alphabet: &Option<Alphabet>) -> Result<Vec<u8>> {
        let (size, marks) = (self.size, &self.marks);
        self.check_size("--alphabet", alphabet.as_ref().map(|it| it.0.len()))?;
        let before_a = if marks.iter().any(|it| matches!(it, Mark::Number(1..))) { 9 } else { 0 };
        let zero = (before_a > 0 && self.is_hexadecimal()).then_some(16);
        let number = |mark| match (alphabet, mark) {
            (Some(symbols), _) => {
                symbols.0.iter().position(|&it| it == mark).map(|it| it as u8 + 1)
            }
            (_, Mark::Number(0)) => zero,
            (_, Mark::Number(number)) => Some(number),
            (_, Mark::Letter(letter)) => {
                Some(before_a + letter).filter(|&it| usize::from(it) <= size)
            }
            _ => None,
        };
        let (mut numbers, mut blank) = (vec![0; marks.len()], None);
        for (cell, &mark) in marks.iter().enumerate() {
            if let Some(number) = number(mark) {
                numbers[cell] = number;
                continue;
            } else if mark == Mark::Entered || blank == Some(mark) {
                continue;
            }
            let (at, last) = (Position::of(cell, size), size - 1);
            let error = match blank.replace(mark) {
                _ if mark.least() > 0 => error!(
                    "the symbol at {at} is no number of a {size}×{size} grid; correct it, or if \
                     the whole grid is in other symbols, name them with --alphabet"
                ),
                Some(first) if [first, mark].contains(&Mark::Number(0)) => error!(
                    "the grid has both 0 and another mark for an empty cell, the second at {at}; \
                     use one mark, or if its numbers run from 0 to {last}, pass --alphabet 0-{last}"
                ),
                Some(_) => {
                    error!("the grid marks empty cells in two ways, the second at {at}; use one")
                }
                None => continue,
            };
            return Err(error.on(self.line_of(cell / size)));
        }
        Ok(numbers)
    }

    /// A solution may be in its puzzle's alphabet, or in plain numbers as `solve` prints it.
    pub(crate) fn grid(&self, alphabet: &Option<Alphabet>) -> Result<Grid> {
        let written_in = |it| Grid::new(self.size, self.numbers(it)?).map_err(|e| self.blame(e));
        written_in(alphabet).or_else(|error| written_in(&None).or(Err(error)))
    }

    /// How many cells hold a number.
    pub(crate) fn filled(&self) -> usize {
        self.marks.iter().filter(|mark| mark.least() > 0).count()
    }

    pub(crate) fn is_full(&self, alphabet: &Option<Alphabet>) -> Result<bool> {
        Ok(!self.numbers(alphabet)?.contains(&0))
    }

    /// Whether some cell holds one number here and another there.
    pub(crate) fn clashes_with(&self, other: &Self) -> bool {
        let clash = |it| matches!(it, (&Mark::Number(a @ 1..), &Mark::Number(b @ 1..)) if a != b);
        self.marks.iter().zip(&other.marks).any(clash)
    }

    pub(crate) fn check_size(&self, what: &str, asked: Option<usize>) -> Result<()> {
        let Some(asked) = asked.filter(|&asked| asked != self.size) else { return Ok(()) };
        Err(error!("{what} is for a {asked}×{asked} grid, but this one is {0}×{0}", self.size)
            .on(self.line))
    }

    /// A text may give the size of the grid, or that of its boxes.
    pub(crate) fn check_stated_size(&self, said: usize) -> Result<()> {
        let size = self.size;
        ensure!(
            [said, said * said].contains(&size) || said == size * size,
            "it gives the size {said}, but the grid is {size}×{size}; correct or remove the size"
        );
        Ok(())
    }

    pub(crate) fn blame(&self, error: PuzzleError) -> ReadError {
        ReadError::new(&error).on(self.line_of(error.row().unwrap_or(0)))
    }

    fn line_of(&self, row: usize) -> Line {
        self.row_lines.get(row).copied().unwrap_or(self.line)
    }

    /// Whether it is a 16×16 in `0` to `F`. There `0` means 16, so that it agrees with `1` to `G`.
    fn is_hexadecimal(&self) -> bool {
        let is_past_f =
            |&it: &Mark| matches!(it, Mark::Number(10..) | Mark::Letter(7..)) && it != Mark::X;
        let has_one_zero =
            |row: &[Mark]| row.iter().filter(|&&it| it == Mark::Number(0)).count() == 1;
        let has_blank = || self.marks.iter().any(|&mark| mark.is_blank() || mark == Mark::X);
        self.size == 16
            && !self.marks.iter().any(is_past_f)
            && (has_blank() || self.marks.chunks(16).all(has_one_zero))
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

/// With no `size`, it names the nearest one that has boxes.
pub(crate) fn wrong_length(found: usize, size: Option<usize>) -> ReadError {
    let usual = SIZES.filter(|&size| BoxShape::customary(size).is_some());
    let size = size.or(usual.min_by_key(|size| found.abs_diff(size * size))).unwrap_or_default();
    error!(
        "{}, but a {size}×{size} grid has {} on one line or {size} in each row, so the line is no \
         grid; write . or 0 in each empty cell, or put # before the line",
        twodecks_puzzle::counted(found, "cell"),
        size * size
    )
}

/// Takes out a mark that stands between the rows and nowhere else, and gives the grid's size.
fn drop_row_ends(marks: &mut Vec<Mark>) -> Option<usize> {
    let size = side(marks.len() - marks.len().isqrt().saturating_sub(1))?;
    let end = *marks.get(size).filter(|mark| matches!(mark, Mark::Blank(_)))?;
    let is_placed = |(at, &mark): (usize, &Mark)| (mark == end) == (at % (size + 1) == size);
    marks.iter().enumerate().all(is_placed).then(|| marks.retain(|&mark| mark != end))?;
    Some(size)
}

/// The size of the grid that these digits would be with some zeros before them, if they are none.
fn size_before_lost_zeros(marks: &[Mark]) -> Option<usize> {
    let size = [4, 6, 9].into_iter().find(|n| (n * n * 2 / 3..n * n).contains(&marks.len()))?;
    let are_up_to = |max| marks.iter().all(|it| matches!(it, Mark::Number(_)) && it.least() <= max);
    let is_a_number = marks[0] != Mark::Number(0) && marks.contains(&Mark::Number(0));
    // 64 digits are an 8×8 grid, unless there is a 9 among them.
    let is_grid = side(marks.len()).is_some_and(|side| side != 8 || are_up_to(side));
    (is_a_number && are_up_to(size) && !is_grid).then_some(size)
}

/// The candidates of a 9×9 grid, nine places to a cell, are as long as a 27×27 grid.
fn is_candidate_list(marks: &[Mark]) -> bool {
    let in_place = |(&mark, place): (&Mark, usize)| {
        [0, place].contains(&mark.least()) || place > 9 && mark == Mark::Letter(place as u8 - 9)
    };
    let is_list =
        |it: &[Mark]| it.iter().zip(1..).all(in_place) && it.iter().any(|it| it.least() > 0);
    [4, 9, 16].into_iter().any(|n: usize| marks.len() == n.pow(3) && marks.chunks(n).all(is_list))
}
