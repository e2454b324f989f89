//! The saved Sudoku of puzz.link: the kind, the size, the givens, and then a player's answers.

use twodecks_puzzle::SIZES;

use crate::{
    draft::{Draft, Mark, Role},
    error::{ReadError, Result},
};

const HEADER: &str = "pzprv3";

pub(super) fn starts(text: &str) -> bool {
    text.lines().any(|line| line.starts_with(HEADER))
}

pub(super) fn read(text: &str) -> Result<Vec<Draft>> {
    // On one line, slashes part the rows.
    let mut lines = text.split(['\n', '/']).map(str::trim).filter(|it| !it.is_empty());
    let is_first =
        lines.next().is_some_and(|it| it.starts_with(HEADER)) && lines.next() == Some("sudoku");
    let size = lines.next().and_then(|size| size.parse().ok()).unwrap_or(0);
    let is_row = |row: &&str| row.split_whitespace().count() == size;
    let words = lines.by_ref().take(size).filter(is_row).flat_map(str::split_whitespace);
    let marks: Vec<_> = words.map_while(Mark::of_word).collect();
    // With a line lost or added, a row of answers could pass for givens.
    let answers = lines.take_while(|it| !it.contains(':')).filter(is_row).count();
    let is_whole =
        SIZES.contains(&size) && marks.len() == size * size && [0, size].contains(&answers);
    if !is_first || !is_whole || text.matches(HEADER).count() > 1 {
        return Err(ReadError::damaged("puzz.link file"));
    }
    let mut draft = Draft::new(marks, Role::Givens)?;
    // That is where a setter's comment and the flag of a variant are kept.
    if text.contains("info:") {
        draft.notes.add_field("info", false);
    }
    Ok(vec![draft])
}
