//! The lines that were passed over since the last grid. Too many like rows are a damaged grid.

use super::{line, stray::Stray};
use crate::{
    error::{ErrorKind, ReadError},
    format::row::MIN_WIDTH,
};

#[derive(Default)]
pub(super) struct Passed {
    /// The line that is the likeliest to be a row of the next grid.
    pub(super) stray: Option<Stray>,
    same_length: Run,
    same_width: Run,
    short_lines: Run,
    has_short_row: bool,
}

impl Passed {
    pub(super) fn prose(&mut self, text: &str, line: usize, stray: Stray) -> Result<(), ReadError> {
        let error = || match stray.width() {
            Some(_) => stray.error(),
            None if text.contains(|c: char| c.is_ascii_alphabetic()) => {
                ErrorKind::OtherLetters.on(line)
            }
            None => line::odd_character(text).on(line),
        };
        let length = line::is_near_row(text).then(|| text.trim().chars().count());
        self.same_length.extend(length, MIN_WIDTH, error)?;
        // A grid may have some rows with no given.
        if let Some(width) = stray.width() {
            self.same_width.extend(Some(width), MIN_WIDTH.max(width * 2 / 3), || stray.error())?;
        }
        (self.short_lines, self.has_short_row) = Default::default();
        self.stray = self.stray.take().filter(|old| old.outranks(&stray)).or(Some(stray));
        Ok(())
    }

    /// A number alone, or a row of a few cells, as in a grid with spaces for its empty cells.
    pub(super) fn short_line(&mut self, line: usize, is_row: bool) -> Result<(), ReadError> {
        self.has_short_row |= is_row;
        let max = if self.has_short_row { MIN_WIDTH } else { usize::MAX };
        self.short_lines.extend(Some(0), max, || ErrorKind::ShortRows.on(line))
    }
}

/// Lines that follow one another and are alike in some measure.
#[derive(Default)]
struct Run {
    first: Option<ReadError>,
    measure: Option<usize>,
    count: usize,
}

impl Run {
    /// As many as `max` of them are the rows of a grid, which the first one's error refuses.
    fn extend(
        &mut self,
        measure: Option<usize>,
        max: usize,
        error: impl FnOnce() -> ReadError,
    ) -> Result<(), ReadError> {
        if measure.is_none() || measure != self.measure {
            *self = Self { first: measure.map(|_| error()), measure, count: 0 };
        }
        self.count += 1;
        self.first.take_if(|_| self.count >= max).map_or(Ok(()), Err)
    }
}
