//! Which lines make up a grid.

use zeroize::Zeroizing;

use super::{
    Fault, ReadError, alphabet,
    lines::{self, Line, Mark},
};
use crate::{BoxShape, Grid, puzzle::SIZES};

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
    let lines = lines::split(text)?;
    let mut rest = &lines[..];
    let mut grids = Vec::new();
    while let [first, after @ ..] = rest {
        let size = match (first.as_size(), size) {
            (None, size) => size.unwrap_or_else(|| likely_size(rest)),
            (Some(found), Some(size)) if found != size => {
                return Err(Fault::OtherSize { found, size }.on(first.number));
            }
            (Some(_), _) if after.is_empty() => return Err(Fault::SizeAlone.on(first.number)),
            (Some(size), _) => {
                rest = after;
                size
            }
        };
        let (grid, after) = rest.split_at(count_lines(rest, size)?);
        let line = grid[0].number;
        let marks = grid.iter().flat_map(|line| line.marks.iter().copied());
        let numbers = alphabet::numbers(marks, size).map_err(|fault| fault.on(line))?;
        grids.push(Cells { line, size, numbers });
        rest = after;
    }
    if grids.is_empty() { Err(Fault::NoGrid.into()) } else { Ok(grids) }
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
