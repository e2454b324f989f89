//! Lines of text that may be damaged rows. To pass over one would move or shrink its grid.

use twodecks_puzzle::Position;

use super::{block::Block, comments::without_comment, labels, sheet};
use crate::{
    draft::{Cells, Mark, Role, cells},
    error::{ErrorKind, ReadError},
    format::{
        fields,
        row::{self, MIN_WIDTH},
    },
};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Empty,
    Cell,
    Letter,
    Text,
    Error,
}

/// A line that is no row, with each of its parts in the place of a cell.
#[derive(Clone)]
pub(super) struct Stray {
    line: usize,
    /// The row that it would be, from 0.
    row: usize,
    /// It stands right under a line of a table, as a title seldom does.
    is_in_table: bool,
    /// The line above it was taken for a title, but may be a row with one number.
    follows_heading: bool,
    /// It ends the rows of a grid, so mere words are more likely the next one's title.
    follows_rows: bool,
    parts: Vec<Part>,
    pub(super) has_fields: bool,
    /// It starts like `Puzzle 2`.
    is_heading: bool,
}

impl Stray {
    pub(super) fn of(text: &str, line: usize, above: &Block) -> Self {
        let text = labels::split(without_comment(text)).1;
        let inside = row::in_brackets(text);
        let are_mostly_cells = |parts: &Vec<Part>| {
            let text = parts.iter().filter(|&&part| part == Part::Text).count();
            parts.len() >= MIN_WIDTH && 2 * text <= parts.len()
        };
        let framed = inside.trim().strip_prefix('|').and_then(|rest| rest.strip_suffix('|'));
        let split = |delimiter| {
            let fields = fields::split(framed.unwrap_or(inside), delimiter)?;
            Some(fields.iter().map(part).collect()).filter(are_mostly_cells)
        };
        let fields = fields::DELIMITERS.into_iter().chain([b'|']).find_map(split);
        let words = || Some(row::words(inside).map(part).collect()).filter(are_mostly_cells);
        let characters = || row::words(inside).flat_map(packed_parts).collect();
        let has_fields = fields.is_some();
        let parts = fields.or_else(words).unwrap_or_else(characters);
        let is_named = row::words(text).next().is_some_and(|word| Role::of(word) != Role::Unsaid);
        let is_heading = is_named && parts.first() == Some(&Part::Text);
        let (row, is_in_table) = (above.next_row(), above.is_table());
        let follows_heading = above.is_heading(None);
        let follows_rows = above.first().is_some() && !follows_heading;
        Self {
            line,
            row,
            is_in_table,
            follows_heading,
            follows_rows,
            parts,
            has_fields,
            is_heading,
        }
    }

    /// How many cells it has, if it is like a row of some grid.
    pub(super) fn width(&self) -> Option<usize> {
        let cells = self.count(Part::Cell);
        match self.has_fields {
            true => (self.has_numbers() || self.parts[0] != Part::Text).then_some(self.parts.len()),
            false => (cells >= MIN_WIDTH).then_some(cells),
        }
    }

    /// Whether it is more like a row of the next grid than a later line is.
    pub(super) fn outranks(&self, later: &Self) -> bool {
        self.may_be_row(MIN_WIDTH)
            && (self.has_numbers() || !self.follows_rows)
            && !later.has_numbers()
    }

    /// Whether it is the title of a grid that starts on this line.
    pub(super) fn heads(&self, line: usize) -> bool {
        self.is_heading || self.line + 1 == line
    }

    pub(super) fn error(&self) -> ReadError {
        let find = |kinds: &[Part]| self.parts.iter().position(|part| kinds.contains(part));
        let column = find(&[Part::Text, Part::Error]).or_else(|| find(&[Part::Letter]));
        let at = Position::new(self.row, column.unwrap_or(0));
        match column.map(|column| self.parts[column]) {
            Some(Part::Error) => ErrorKind::ErrorInCell { at },
            _ if self.has_numbers() || self.has_fields && column > Some(0) => {
                ErrorKind::TextInCell { at }
            }
            _ => ErrorKind::TextAmongRows { at },
        }
        .on(self.line)
    }

    /// Whether a title is the less likely reading of it, beside rows of this width.
    pub(super) fn may_be_row(&self, width: usize) -> bool {
        match self.has_fields {
            true => self.parts.len() >= width && (self.has_numbers() || self.is_in_table),
            false => {
                self.count(Part::Cell) + self.count(Part::Letter) + 1 >= width || self.is_in_table
            }
        }
    }

    pub(super) fn has_numbers(&self) -> bool {
        let least = if self.has_fields { 1 } else { MIN_WIDTH - 1 };
        self.count(Part::Cell) + self.count(Part::Letter) >= least || self.count(Part::Error) > 0
    }

    fn count(&self, kind: Part) -> usize {
        self.parts.iter().filter(|&&part| part == kind).count()
    }
}

/// The lines of text above and below a block of rows of one width.
pub(super) struct Around<'a> {
    pub(super) above: Option<&'a Stray>,
    pub(super) below: Option<&'a Stray>,
    pub(super) width: usize,
}

impl Around<'_> {
    /// The error to give for rows that make no grid.
    pub(super) fn blame(&self, error: ReadError) -> ReadError {
        let is_short = matches!(error.kind, ErrorKind::RowCount { found, size } if found < size);
        let is_of_shape = matches!(
            error.kind,
            ErrorKind::RowCount { .. } | ErrorKind::LineLength { .. } | ErrorKind::Margins
        );
        let rows = || {
            [self.below, self.above].into_iter().flatten().filter(|it| it.may_be_row(self.width))
        };
        let stray = rows()
            .find(|it| it.has_numbers())
            .or(self.below.filter(|_| is_short))
            .or(rows().next())
            .or(self.above.filter(|it| is_short && it.width() >= Some(self.width)));
        stray.filter(|_| is_of_shape).map_or(error, Stray::error)
    }

    /// Refuses grids that may have taken a margin or a header in the place of a damaged row. Mere
    /// words below them may as well head the next grid, so such a line is given back.
    pub(super) fn check(&self, grids: &[Cells]) -> Result<Option<Stray>, ReadError> {
        let (Some(first), Some(last)) = (grids.first(), grids.last()) else { return Ok(None) };
        let (size, is_empty) = (first.size, |row: &[Mark]| row.iter().all(|&it| it == Mark::Empty));
        let top = &first.marks[..size];
        let is_shrunk = size < self.width && !cells::is_usual(size);
        let is_header = sheet::counts(top) && first.filled() < size * size;
        let is_loose = is_shrunk || is_header || is_empty(top);
        let has_loose_end = is_shrunk || is_empty(&last.marks[last.marks.len() - size..]);
        // A line with no fields is no row of a table, whatever numbers it has.
        let is_table = first.marks.contains(&Mark::Empty);
        let has_cells = |stray: &Stray| stray.has_numbers() && (stray.has_fields || !is_table);
        let is_row = |stray: &&Stray| {
            !first.row_lines.is_empty()
                && stray.may_be_row(size)
                && (stray.is_in_table || has_cells(stray))
        };
        let above = self.above.filter(is_row).filter(|stray| match stray.follows_heading {
            false => {
                has_loose_end && (has_cells(stray) || !stray.is_heading && !stray.follows_rows)
            }
            true => has_loose_end || is_loose,
        });
        let below = self.below.filter(is_row).filter(|_| is_loose);
        let below = below.map(|stray| Stray { row: size - 1, ..stray.clone() });
        match below.as_ref().filter(|stray| has_cells(stray)).or(above) {
            Some(stray) => Err(stray.error()),
            None => Ok(below),
        }
    }
}

fn part(text: &str) -> Part {
    // Comments are gone, so `#` starts an error such as `#N/A`.
    let text = text.trim();
    let is_error =
        text.starts_with('#') && !text.contains(char::is_lowercase) || text.starts_with("Err:");
    match Mark::of_field(text) {
        Some(Mark::Empty) => Part::Empty,
        Some(Mark::Letter(_)) if !text.eq_ignore_ascii_case("x") => Part::Letter,
        Some(_) => Part::Cell,
        None if is_error => Part::Error,
        None => Part::Text,
    }
}

/// A part for each character of a word that is mostly cells.
fn packed_parts(word: &str) -> Vec<Part> {
    let parts: Vec<_> = word.chars().map(|c| part(c.encode_utf8(&mut [0; 4]))).collect();
    let cells = parts.iter().filter(|&&part| part == Part::Cell).count();
    if 2 * cells >= parts.len() { parts } else { vec![part(word)] }
}
