//! Verdicts and a daemon's puzzles, a line each.

use std::path::Path;

use serde::Serialize;
use twodecks_common::{Puzzle, quoted};
use twodecks_proof::wire;
use twodecks_proto::v1::{ListedPuzzle, Record};
use twodecks_transport::printable;

use super::{clues, grid, named, units, verdict};
use crate::exit::CommandError;

/// One verdict among many.
pub(crate) fn verdict(record: &Record, json: bool) -> Result<(), CommandError> {
    if json {
        return verdict::print_json(record);
    }
    let stored = match record.id {
        0 => String::new(),
        id => format!("{id:>5}  {}  ", units::moment(record.finished_unix_ms)),
    };
    let (style, word) = verdict::headline(record.outcome());
    let prover = match (record.prover.as_str(), record.authenticated) {
        ("", _) => String::new(),
        (name, true) => format!(", by {}", quoted(name)),
        (name, false) => format!(", by {} (unauthenticated)", quoted(name)),
    };
    let reason =
        if record.reason.is_empty() { "" } else { &format!(": {}", printable(&record.reason)) };
    let (number, protocol) = (record.puzzle_number, printable(&record.protocol));
    let kinds = clues::kinds(&record.clue_kinds);
    let clues = if kinds.is_empty() { kinds } else { format!(" ({kinds})") };
    super::print(&format!(
        "{stored}{style}{word:<8}{style:#}  puzzle {number}{clues}, {protocol}{prover}{reason}"
    ))
}

/// One proof file among many.
pub(crate) fn written(record: &Record, path: &Path, json: bool) -> Result<(), CommandError> {
    if json {
        return verdict::print_written_json(record, path);
    }
    super::print(&format!("puzzle {}, {}: {}", record.puzzle_number, record.protocol, named(path)))
}

#[derive(Serialize)]
struct Json<'a> {
    #[serde(flatten)]
    puzzle: grid::Json<'a>,
    index: u32,
    title: &'a str,
    puzzle_id: &'a str,
    protocols: &'a [String],
}

pub(crate) fn puzzle(listed: ListedPuzzle, json: bool) -> Result<(), CommandError> {
    let ListedPuzzle { number, title, id, puzzle, protocols, ruleset } = listed;
    let unreadable = || CommandError::inconclusive("the verifier lists a puzzle that is not one");
    let puzzle = puzzle.and_then(wire::read_puzzle).ok_or_else(unreadable)?;
    let rules = puzzle.rules().clone().with_ruleset(ruleset);
    let puzzle = Puzzle::new(rules, puzzle.givens().into()).map_err(|_| unreadable())?;
    if json {
        let (puzzle, protocols) = (grid::json(&puzzle), &protocols[..]);
        return super::print_json(&Json {
            puzzle,
            index: number,
            title: &title,
            puzzle_id: &id,
            protocols,
        });
    }
    let drawn = grid::draw(&format!("{number}. {}", quoted(&title)), &puzzle);
    super::print(&format!("{drawn}\nprotocols: {}\n", printable(&protocols.join(", "))))
}
