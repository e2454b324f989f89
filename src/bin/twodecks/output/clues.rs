//! A puzzle's clues, and what is said of the rules that they may leave out.

use twodecks_common::printable;
use twodecks_puzzle::{ClueKind, KindName, Puzzle};

/// Such as `killer cages, thermometers`. A newer daemon may name a kind that is not known here.
pub(super) fn kinds(names: &[String]) -> String {
    let words =
        |name: &String| name.parse::<ClueKind>().map_or(printable(name), |it| it.plural().into());
    Vec::from_iter(names.iter().map(words)).join(", ")
}

/// The kind of a pencil puzzle as people write it, or nothing for a Sudoku.
pub(super) fn kind_title(name: &str) -> Option<String> {
    (!name.is_empty()).then(|| name.parse().map_or(printable(name), KindName::title))
}

/// What is said of a puzzle that was taken with `--ignore-notes`.
pub(super) const UNPROVEN: &str = "some rules are not proven";

/// The setter's text under a note, with a bar before each line so that none can pass for our own.
pub(super) fn ruleset(puzzle: &Puzzle) -> Vec<String> {
    let Some(text) = puzzle.ruleset() else { return Vec::new() };
    let note = "Only the regions and the clues are proven. The setter's rules say:";
    let lines = text.lines().flat_map(|line| textwrap::wrap(line, 66));
    let barred = lines.map(|line| format!("| {}", printable(&line)).trim_end().into());
    [note.into()].into_iter().chain(barred).collect()
}
