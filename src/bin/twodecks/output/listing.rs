//! Verdicts and a daemon's puzzles, a line each.

use serde::Serialize;
use twodecks_common::{printable, quoted};
use twodecks_formats::write::PuzzleJson;
use twodecks_proof::wire;
use twodecks_proto::v1::{ListedPuzzle, Record};
use twodecks_puzzle::{Puzzle, Sudoku};
use twodecks_verifier::rfc_3339;

use super::{
    clues, display_path, grid,
    verdict::{self, VerdictView},
};
use crate::exit::{CommandError, Result};

/// One verdict or proof file among many.
pub(crate) fn verdict(shown: &VerdictView, json: bool) -> Result<()> {
    if json {
        return shown.print_json();
    }
    let record = &shown.record;
    let (number, protocol) = (record.puzzle_number, printable(&record.protocol));
    let about = format!("puzzle {number}{}, {protocol}", about_rules(record));
    if let Some(path) = &shown.written {
        return super::print(&format!("{about}: {}", display_path(path)));
    }
    let stored = match record.id {
        0 => String::new(),
        id => format!("{id:>5}  {}  ", rfc_3339(record.finished_unix_ms)),
    };
    let (style, word) = verdict::headline(record.outcome());
    let prover = match (record.prover.as_str(), record.authenticated) {
        ("", _) => String::new(),
        (name, true) => format!(", by {}", quoted(name)),
        (name, false) => format!(", by {} (unauthenticated)", quoted(name)),
    };
    let reason =
        if record.reason.is_empty() { "" } else { &format!(": {}", printable(&record.reason)) };
    super::print(&format!("{stored}{style}{word:<8}{style:#}  {about}{prover}{reason}"))
}

/// Such as ` (killer cages)`, or nothing.
fn about_rules(record: &Record) -> String {
    let kinds = Some(clues::kinds(&record.clue_kinds)).filter(|kinds| !kinds.is_empty());
    let kinds = kinds.or(clues::kind_title(&record.kind));
    let unproven = record.unproven_rules.then_some(clues::UNPROVEN);
    let said = Vec::from_iter(kinds.as_deref().into_iter().chain(unproven));
    if said.is_empty() { String::new() } else { format!(" ({})", said.join("; ")) }
}

#[derive(Serialize)]
struct Json<'a> {
    #[serde(flatten)]
    puzzle: PuzzleJson,
    index: u32,
    title: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    author: Option<&'a str>,
    puzzle_id: &'a str,
    protocols: &'a [String],
}

pub(crate) fn puzzle(listed: ListedPuzzle, json: bool) -> Result<()> {
    let ListedPuzzle { number, title, author, id, puzzle, protocols, ruleset, unproven_rules } =
        listed;
    let malformed = || CommandError::inconclusive("the verifier lists a puzzle that is not one");
    let puzzle = puzzle.and_then(wire::read_puzzle).ok_or_else(malformed)?;
    let puzzle = match puzzle {
        Puzzle::Sudoku(it) => {
            Sudoku::new(it.rules().clone().with_ruleset(ruleset), it.givens().into())?.into()
        }
        pencil => pencil,
    };
    let author = Some(author).filter(|author| !author.is_empty());
    let puzzle = puzzle.with_unproven_rules(unproven_rules).with_author(author);
    if json {
        return super::print_json(&Json {
            puzzle: PuzzleJson::new(&puzzle),
            index: number,
            title: &title,
            author: puzzle.author(),
            puzzle_id: &id,
            protocols: &protocols,
        });
    }
    let drawn = grid::draw(&format!("{number}. {}", quoted(&title)), &puzzle);
    super::print(&format!("{drawn}\nprotocols: {}\n", printable(&protocols.join(", "))))
}
