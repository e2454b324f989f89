//! The saved games of puzz.link: the kind, the size, the givens, and then a player's answers.

use std::collections::VecDeque;

use twodecks_puzzle::SIZES;

use crate::{
    draft::{Cells, Draft, Mark, Note, Role, Scanner, mark},
    error::{ErrorKind, ReadError},
    text::Input,
};

const HEADER: &str = "pzprv3";

pub(super) fn starts(head: &str) -> bool {
    head.lines().any(|line| line.starts_with(HEADER))
}

pub(super) struct Game<'a>(pub(super) Input<'a>);

impl Scanner for Game<'_> {
    fn scan(&mut self, found: &mut VecDeque<Draft>) -> Result<bool, ReadError> {
        let text = self.0.take_until(|_| None)?;
        // On one line, slashes part the rows.
        let mut lines = text.split(['\n', '/']).map(str::trim).filter(|it| !it.is_empty());
        let damaged = || ErrorKind::Damaged("puzz.link file");
        if !lines.next().is_some_and(|first| first.starts_with(HEADER)) {
            return Err(damaged().into());
        } else if lines.next() != Some("sudoku") {
            return Err(ErrorKind::OtherKind("puzz.link").into());
        }
        let size = lines.next().and_then(|size| size.parse().ok());
        let size = size.filter(|size| SIZES.contains(size)).ok_or_else(damaged)?;
        let row = |row: &str| mark::collect(size, row.split_whitespace().map(Mark::of_word));
        let rows = lines.by_ref().take(size).map_while(row).filter(|row| row.len() == size);
        let rows: Vec<_> = rows.collect();
        // With a line lost or added, a row of answers could pass for givens.
        let is_row = |row: &&str| row.split_whitespace().count() == size;
        let answers = lines.take_while(|it| !it.contains(':')).filter(is_row).count();
        if rows.len() != size || ![0, size].contains(&answers) || text.matches(HEADER).count() > 1 {
            return Err(damaged().into());
        }
        let mut draft = Draft::new(Cells::flat(mark::joined(rows.iter()), 1)?, Role::Givens);
        // That is where a setter's comment and the flag of a variant are kept.
        if text.contains("info:") {
            draft.notes.add_field("info", Note::Unread, 1);
        }
        found.push_back(draft);
        Ok(false)
    }
}
