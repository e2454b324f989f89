//! A Nonogram's `.non` file.

use regex::regex;
use twodecks_puzzle::KindName;

use super::read::{Read, blank};
use crate::error::{ReadError, Result};

/// The line between the puzzles of a bundle.
pub(super) const SEPARATOR: &str = "====";

pub(super) fn starts(text: &str) -> bool {
    regex!(r"(?m)^[ \t]*width[ \t]+[0-9]+[ \t]*$").is_match(text)
        && regex!(r"(?m)^[ \t]*(rows|columns)[ \t]*$").is_match(text)
}

pub(super) fn read(text: &str) -> Result<Read> {
    let (damaged, lines) =
        (|| ReadError::damaged(".non file"), Vec::from_iter(text.lines().map(str::trim)));
    let is_clues = |line: &str| line.starts_with(|c: char| c.is_ascii_digit());
    let field = |name: &str| {
        let mut fields = lines.iter().filter_map(|line| line.split_once([' ', '\t']));
        fields.find(|(key, _)| *key == name).map(|(_, value)| value.trim().trim_matches('"'))
    };
    ensure!(
        field("color").is_none()
            && !lines.iter().any(|it| is_clues(it) && it.contains(char::is_alphabetic)),
        "it is a Nonogram in colours, whose rules differ; give one in black and white"
    );
    ensure!(
        lines.iter().filter(|&&line| line == "rows").count() <= 1,
        "it holds several Nonograms; put a line {SEPARATOR} between them"
    );
    let size = |name| field(name).and_then(|it| it.parse().ok()).ok_or_else(damaged);
    let mut board = blank(KindName::Nonogram, size("height")?, size("width")?)?;
    let mut totals = Vec::new();
    for (name, count) in [("rows", board.lattice.rows), ("columns", board.lattice.columns)] {
        let first = lines.iter().position(|&line| line == name).ok_or_else(damaged)? + 1;
        // An editor may drop empty lines at the end. The totals show if one had clues.
        let line = |index: usize| lines.get(first + index).copied().unwrap_or_default();
        let lists = Option::<Vec<_>>::from_iter((0..count).map(|index| clues(line(index))));
        let lists = lists.filter(|_| !is_clues(line(count))).ok_or_else(damaged)?;
        totals.push(lists.iter().flatten().map(|&it| u64::from(it)).sum::<u64>());
        board.lists.extend(lists);
    }
    ensure!(
        totals[0] == totals[1],
        "its rows and its columns shade different numbers of cells; correct it, or get all of it again"
    );
    let answer =
        field("goal").map(|goal| Vec::from_iter(goal.chars().map(|it| u8::from(it != '0'))));
    if answer.as_ref().is_some_and(|goal| goal.len() != board.cells.len()) {
        return Err(damaged());
    }
    let [title, author] = ["title", "by"].map(|name| field(name).map(String::from));
    Ok(Read { is_marked: answer.is_some(), answer, title, author, ..board.into() })
}

fn clues(line: &str) -> Option<Vec<u32>> {
    let clues = line.split([',', ' ', '\t']).filter(|it| !it.is_empty() && line != "0");
    clues.map(|clue| clue.parse().ok()).collect()
}
