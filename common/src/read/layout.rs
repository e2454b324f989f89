//! Which lines make up a grid.

use zeroize::Zeroizing;

use super::{
    Fault, ReadError, alphabet,
    lines::{self, Line, Mark},
};
use crate::{BoxShape, Grid, puzzle::SIZES};

/// A size line, and the rows of the largest grid.
const MOST_LINES: usize = 1 + *SIZES.end();

/// The numbers of one grid, 0 where a cell is empty.
pub(super) struct Cells {
    pub(super) line: usize,
    pub(super) size: usize,
    pub(super) numbers: Zeroizing<Vec<u8>>,
}

impl Cells {
    pub(super) fn to_grid(&self) -> Result<Grid, ReadError> {
        Grid::new(self.size, self.numbers.to_vec()).map_err(|e| Fault::Puzzle(e).on(self.line))
    }
}

/// Every grid of a text, of which there is at least one. All must have `size`, if it is given.
pub(super) fn grids(text: &[u8], size: Option<usize>) -> Result<Vec<Cells>, ReadError> {
    let mut unread = lines::split(text)?;
    let (mut ahead, mut grids) = (Vec::new(), Vec::new());
    loop {
        for line in unread.by_ref().take(MOST_LINES - ahead.len()) {
            ahead.push(line?);
        }
        if ahead.is_empty() {
            return if grids.is_empty() { Err(Fault::NoGrid.into()) } else { Ok(grids) };
        }
        let size = take_size(&mut ahead, size)?;
        let (line, count) = (ahead[0].number, count_lines(&ahead, size)?);
        let marks = ahead[..count].iter().flat_map(|line| line.marks.iter().copied());
        let numbers = alphabet::numbers(marks, size).map_err(|fault| fault.on(line))?;
        grids.push(Cells { line, size, numbers });
        ahead.drain(..count);
    }
}

/// The size of the first grid. A line that gives it is taken off, unless it is the last.
fn take_size(lines: &mut Vec<Line>, asked: Option<usize>) -> Result<usize, ReadError> {
    let line = lines[0].number;
    match (lines[0].as_size(), asked) {
        (None, asked) => Ok(asked.unwrap_or_else(|| likely_size(lines))),
        (Some(found), Some(size)) if found != size => {
            Err(Fault::OtherSize { found, size }.on(line))
        }
        (Some(_), _) if lines.len() == 1 => Err(Fault::SizeAlone.on(line)),
        (Some(size), _) => {
            lines.remove(0);
            Ok(size)
        }
    }
}

/// How many of `lines` the first grid takes.
fn count_lines(lines: &[Line], size: usize) -> Result<usize, ReadError> {
    let (first, found) = (lines[0].number, lines[0].marks.len());
    if found == size * size {
        return Ok(1);
    }
    if found != size {
        return Err(Fault::LineLength { found, size }.on(first));
    }
    if let Some(row) = lines.iter().take(size).find(|row| row.marks.len() != size) {
        return Err(Fault::RowLength { found: row.marks.len(), first, size }.on(row.number));
    }
    if lines.len() < size {
        return Err(Fault::RowsMissing { found: lines.len(), size }.on(first));
    }
    Ok(size)
}

/// The size of the first grid, or else the size that it is nearest to having.
fn likely_size(lines: &[Line]) -> usize {
    let width = lines[0].marks.len();
    let side = width.isqrt();
    if side * side == width && SIZES.contains(&side) {
        // 16 cells are a whole 4×4 grid or one row of a 16×16, and so for 25 and 36.
        let rows = || lines.iter().take(width).take_while(|line| line.marks.len() == width);
        let is_large = |mark: &Mark| match *mark {
            Mark::Dot => false,
            Mark::Number(value) | Mark::Letter(value) => usize::from(value) > side,
        };
        let is_row = SIZES.contains(&width)
            && rows().count() > 1
            && rows().any(|row| row.marks.iter().any(is_large));
        return if is_row { width } else { side };
    }
    if SIZES.contains(&width) && lines.len() > 1 {
        return width;
    }
    let usual = SIZES.filter(|&size| BoxShape::customary(size).is_some());
    usual.min_by_key(|size| width.abs_diff(size * size)).unwrap_or(*SIZES.start())
}
