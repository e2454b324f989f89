//! A solution that stands away from its puzzle, and so would be taken for one.

use std::collections::VecDeque;

use zeroize::Zeroizing;

use crate::{
    draft::pairing::is_within,
    error::{ErrorKind, ReadError},
};

/// The most puzzles, and the most full grids, that are remembered: 10 MB each at the largest size.
const MAX_REMEMBERED: usize = 1_000;

type Remembered = VecDeque<(usize, Zeroizing<Vec<u8>>)>;

/// The last puzzles and the last full grids of a text, each with its line.
#[derive(Default)]
pub(super) struct Exposure {
    puzzles: Remembered,
    full: Remembered,
}

impl Exposure {
    /// Refuses a full grid that solves an earlier puzzle, and a puzzle that an earlier one solves.
    pub(super) fn check(
        &mut self,
        line: usize,
        givens: Zeroizing<Vec<u8>>,
    ) -> Result<(), ReadError> {
        let alike = if givens.contains(&0) {
            if let Some((full, _)) = self.full.iter().find(|(_, full)| is_within(&givens, full)) {
                return Err(ErrorKind::StraySolution { puzzle: line }.on(*full));
            }
            &mut self.puzzles
        } else {
            if let Some(&(puzzle, _)) = self.puzzles.iter().find(|(_, it)| is_within(it, &givens)) {
                return Err(ErrorKind::StraySolution { puzzle }.on(line));
            }
            &mut self.full
        };
        alike.truncate(MAX_REMEMBERED - 1);
        alike.push_front((line, givens));
        Ok(())
    }
}
