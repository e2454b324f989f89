//! Lists of cells that take several lines for a row.

use twodecks_puzzle::SIZES;

use super::{comments::without_comment, line::is_tabbed};
use crate::{
    characters::{self, Text},
    draft::{Cells, Mark, Marks, mark},
    error::ReadError,
    format::row::{self, MIN_WIDTH},
    text::Input,
};

/// The line, and those that go on with a list of numbers that it leaves open, as NumPy's do.
pub(super) fn unbroken(text: Text, input: &mut Input) -> Result<Text, ReadError> {
    let is_open = |(_, list): (&str, &str)| {
        let is_cell = |word| Mark::of_field(word).is_some();
        !list.contains(['"', '\''])
            && row::words(list).next().is_some()
            && row::words(list).all(is_cell)
    };
    if !text.contains('[') || !without_comment(&text).rsplit_once('[').is_some_and(is_open) {
        return Ok(text);
    }
    let (mut parts, mut is_closed) = (vec![text], false);
    while !is_closed && !input.peek()?.is_empty() {
        let part = characters::plain(&input.take_line()?);
        is_closed = without_comment(&part).contains(']');
        parts.push(part);
    }
    let parts: Vec<_> = parts.iter().map(|part| without_comment(part).trim()).collect();
    Ok(Text::new(parts.join(" ")))
}

/// The last lines, if each had one cell alone, as in YAML's lists.
#[derive(Default)]
pub(super) struct LoneCells {
    first_line: usize,
    marks: Marks,
    /// How many cells earlier runs of such lines had, since the last grid.
    pub(super) passed: usize,
}

impl LoneCells {
    /// Keeps the cell of a line with no comment, if it has just one.
    pub(super) fn take(&mut self, text: &str, line: usize) -> bool {
        let field = text.trim().strip_suffix(',').unwrap_or(text.trim());
        let word = field.trim_matches(['"', '\'']);
        // `12.0` may be a row of the smallest grid.
        let may_be_row = word.len() == MIN_WIDTH
            && word.contains(char::is_numeric)
            && mark::packed(word).is_some();
        let is_other = may_be_row
            || ["", "--", "__", "\"", "\"\"\"", "'''"].contains(&field)
            || is_tabbed(text);
        let Some(mark) = Mark::of_field(field).filter(|_| !is_other) else { return false };
        if self.marks.is_empty() {
            self.first_line = line;
            // Reserved at once, since a vector that grows leaves copies that are never wiped.
            self.marks.reserve(SIZES.end().pow(2));
        }
        self.marks.push(mark);
        true
    }

    /// A few such lines were sizes and counts, and more are a grid.
    pub(super) fn end(&mut self) -> Result<Option<Cells>, ReadError> {
        let count = self.marks.len();
        self.passed += count;
        let is_grid = count > MIN_WIDTH || count > 0 && self.passed >= MIN_WIDTH.pow(2);
        let grid = is_grid.then(|| Cells::flat(Marks::new(self.marks.to_vec()), self.first_line));
        self.marks.clear();
        grid.transpose()
    }
}
