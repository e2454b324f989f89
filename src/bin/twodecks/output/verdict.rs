//! A verdict as text and as JSON. It may be a daemon's word, so all its text is escaped.

use std::{iter, path::PathBuf, time::Duration};

use anstyle::Style;
use serde::Serialize;
use twodecks_common::{Stop, printable, quoted};
use twodecks_proto::v1::{Outcome, Record, Tally};
use twodecks_puzzle::{Puzzle, counted};
use twodecks_transport::TransportError;
use twodecks_verifier::{Inconclusive, Report, RunJson, VerdictJson, rfc_3339};

use super::{BAD, GOOD, UNSURE, clues, display_path, units};
use crate::exit::{Exit, Result};

/// A verdict, and what this side adds to it.
pub(crate) struct VerdictView {
    pub(crate) record: Record,
    /// The proof file, if one was made and so there is no verdict yet.
    pub(crate) written: Option<PathBuf>,
    /// More labelled lines for the text.
    pub(crate) notes: Vec<(&'static str, String)>,
    /// Whether the daemon could not be reached at all, or is of the other kind.
    pub(crate) is_unreachable: bool,
}

#[derive(Serialize)]
struct Written<'a> {
    file: &'a str,
    #[serde(flatten)]
    run: RunJson,
}

impl From<Record> for VerdictView {
    fn from(record: Record) -> Self {
        Self { record, written: None, notes: Vec::new(), is_unreachable: false }
    }
}

impl VerdictView {
    pub(crate) fn of(report: &Report, puzzle: &Puzzle) -> Self {
        let shown = Self::from(report.to_record(puzzle));
        match &report.outcome {
            Err(Stop::Aborted(Inconclusive::Transport(error))) => {
                shown.with_advice(error, "prover")
            }
            _ => shown,
        }
    }

    pub(crate) fn with_ruleset(mut self, puzzle: &Puzzle) -> Self {
        let labels = ["note"].into_iter().chain(iter::repeat(""));
        self.notes.extend(labels.zip(clues::ruleset(puzzle)));
        self
    }

    /// A proof that no verifier asked for may be of any age.
    pub(crate) fn with_no_time(mut self) -> Self {
        self.notes.push(("shows", "who knew an answer, and not when".into()));
        self
    }

    pub(crate) fn with_advice(mut self, error: &TransportError, other: &str) -> Self {
        self.notes.extend(advice(error, other).map(|advice| ("try", advice)));
        self.is_unreachable =
            matches!(error, TransportError::Unreachable { .. } | TransportError::WrongService);
        self
    }

    pub(crate) fn print(&self, json: bool) -> Result<Exit> {
        if json { self.print_json() } else { super::print(&self.describe()) }?;
        Ok(self.exit())
    }

    pub(crate) fn exit(&self) -> Exit {
        match self.record.outcome() {
            _ if self.written.is_some() => Exit::Done,
            Outcome::Accepted => Exit::Done,
            Outcome::Rejected => Exit::Rejected,
            _ => Exit::Inconclusive,
        }
    }

    pub(super) fn print_json(&self) -> Result<()> {
        let record = self.record.clone();
        match &self.written {
            Some(path) => {
                super::print_json(&Written { file: &path.to_string_lossy(), run: record.into() })
            }
            None => super::print_json(&VerdictJson::from(record)),
        }
    }

    fn describe(&self) -> String {
        let record = &self.record;
        let mut facts = setting(record);
        if record.outcome() == Outcome::Accepted {
            facts.extend(checks(record));
        }
        facts.extend(cost(record));
        if record.id > 0 {
            let when = rfc_3339(record.finished_unix_ms);
            let proof = if record.proof_bytes > 0 { "with its proof" } else { "with no proof" };
            facts.push(("stored", format!("as verdict {}, {proof}, at {when}", record.id)));
        }
        if !record.receipt.is_empty() {
            let how = format!("`twodecks verdicts {} --receipt FILE` saves it", record.id);
            facts.push(("receipt", format!("signed by the room; {how}")));
        }
        facts.extend(self.notes.iter().cloned());
        if let Some(path) = &self.written {
            let check = "Anyone with the puzzle can check it: twodecks verify PUZZLE --proof FILE";
            return format!("Wrote {}{}\n{check}", display_path(path), labelled(&facts));
        }
        let (style, word) = headline(record.outcome());
        let why = match record.outcome() {
            Outcome::Accepted if record.full_grid => {
                "the grid is valid, but it has no empty cell, so nothing was kept secret"
            }
            Outcome::Accepted if record.unproven_rules => &format!(
                "the prover knows a grid that fits the regions and clues, but {}",
                clues::UNPROVEN
            ),
            Outcome::Accepted if !record.kind.is_empty() => {
                "the prover knows a solution, and the verifier learned nothing of it"
            }
            Outcome::Accepted => {
                "the prover knows a solution, and the verifier learned no digit of it"
            }
            _ => &printable(&record.reason),
        };
        format!("{style}{word}{style:#}: {why}{}", labelled(&facts))
    }
}

/// What to try when the daemon on the `other` side gave no verdict.
pub(crate) fn advice(error: &TransportError, other: &str) -> Option<String> {
    match error {
        // Such a cause comes with its own way out.
        TransportError::Unreachable { cause, .. } | TransportError::Connection(cause)
            if cause.contains("; ") =>
        {
            None
        }
        TransportError::Unreachable { .. }
        | TransportError::Connection(_)
        | TransportError::Closed => Some(format!(
            "checking that `twodecks serve {other}` runs there, and whether it uses TLS"
        )),
        TransportError::IdleTimeout(_) => Some("again, or with a longer --idle-timeout".into()),
        TransportError::RunTimeout(_) => Some("again with a longer --run-timeout".into()),
        _ => None,
    }
}

pub(super) fn headline(outcome: Outcome) -> (Style, &'static str) {
    match outcome {
        Outcome::Accepted => (GOOD, "ACCEPTED"),
        Outcome::Rejected => (BAD, "REJECTED"),
        _ => (UNSURE, "INCONCLUSIVE"),
    }
}

fn setting(record: &Record) -> Vec<(&'static str, String)> {
    let Record { size, box_rows, box_columns, columns, .. } = record;
    let shape = match (clues::kind_title(&record.kind), box_rows) {
        (Some(kind), _) => format!("{size}×{columns} {kind}"),
        (None, 0) => format!("{size}×{size}, a variant"),
        _ => format!("{size}×{size} with boxes of {box_rows}×{box_columns}"),
    };
    let vouched = if record.authenticated {
        "its certificate's name"
    } else {
        "unauthenticated: its own word"
    };
    let facts = [
        ("puzzle", if_any(&record.puzzle_title).map(quoted)),
        ("protocol", if_any(&record.protocol).map(|it| format!("{}, {shape}", printable(it)))),
        ("clues", if_any(&clues::kinds(&record.clue_kinds)).map(String::from)),
        (
            "warning",
            record.unproven_rules.then(|| {
                format!("{}, so a grid that passes may not be the answer", clues::UNPROVEN)
            }),
        ),
        ("prover", if_any(&record.prover).map(|it| format!("{} ({vouched})", quoted(it)))),
    ];
    facts.into_iter().filter_map(|(label, fact)| Some((label, fact?))).collect()
}

fn checks(record: &Record) -> Vec<(&'static str, String)> {
    let Tally { regions_verified: regions, cuts_verified: cuts, shuffles, cards_turned, .. } =
        record.tally.unwrap_or_default();
    let rules = match cuts {
        _ if !record.kind.is_empty() => "every rule of the puzzle held".into(),
        0 => {
            format!("{}, a row, column or other region held every number", counted(regions, "time"))
        }
        _ => format!("{regions} blocks hold every number; {cuts} cuts show no repeat in a line"),
    };
    let table = match cards_turned {
        0 => "no card was turned over".into(),
        _ => format!(
            "{} proven; {cards_turned} turned cards match their commitments",
            counted(shuffles, "shuffle")
        ),
    };
    let clues = (!record.clue_kinds.is_empty()).then(|| ("", "every clue held".into()));
    [("checked", rules)].into_iter().chain(clues).chain([("", table)]).collect()
}

fn cost(record: &Record) -> Option<(&'static str, String)> {
    let Tally { cards, shuffles, moves, .. } = record.tally.filter(|tally| tally.moves > 0)?;
    let bytes = units::bytes(record.bytes);
    let time = units::time(Duration::from_millis(record.elapsed_ms));
    let counts = [counted(cards, "card"), counted(shuffles, "shuffle"), counted(moves, "move")];
    Some(("used", format!("{}, {bytes}, {time}", counts.join(", "))))
}

fn labelled(facts: &[(&str, String)]) -> String {
    facts.iter().map(|(label, fact)| format!("\n  {label:<9} {fact}")).collect()
}

fn if_any(text: &str) -> Option<&str> {
    Some(text).filter(|text| !text.is_empty())
}
