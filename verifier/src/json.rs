//! A run as JSON, for the command line and the pages alike.

use std::ops::Not;

use serde::Serialize;
use twodecks_contest::Receipt;
use twodecks_proof::record;
use twodecks_proto::v1::{Outcome, Record, Tally};

use crate::rfc_3339;

#[derive(Serialize)]
pub struct VerdictJson {
    verdict: &'static str,
    #[serde(flatten)]
    run: RunJson,
    authenticated: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(rename = "move", skip_serializing_if = "Option::is_none")]
    bad_move: Option<u32>,
    #[serde(flatten)]
    stored: Option<Stored>,
}

/// What a run took, with or without a verdict.
#[derive(Serialize)]
pub struct RunJson {
    protocol: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    kind: Option<String>,
    size: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    columns: Option<u32>,
    #[serde(rename = "box", skip_serializing_if = "Option::is_none")]
    boxes: Option<[u32; 2]>,
    #[serde(skip_serializing_if = "Not::not")]
    full_grid: bool,
    #[serde(skip_serializing_if = "Not::not")]
    unproven_rules: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    clue_kinds: Vec<String>,
    cards: u32,
    shuffles: u32,
    moves: u32,
    bytes: u64,
    elapsed_ms: u64,
    prover: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    index: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    title: Option<String>,
}

#[derive(Serialize)]
struct Stored {
    id: u64,
    puzzle_id: String,
    run_id: String,
    finished: String,
    proof_bytes: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    receipt: Option<Receipt>,
}

impl From<Record> for VerdictJson {
    fn from(record: Record) -> Self {
        let outcome = record.outcome();
        Self {
            verdict: record::outcome_name(outcome),
            authenticated: record.authenticated,
            reason: (outcome != Outcome::Accepted).then(|| record.reason.clone()),
            bad_move: (outcome == Outcome::Rejected).then_some(record.move_index),
            stored: (record.id > 0).then(|| Stored {
                id: record.id,
                puzzle_id: record.puzzle_id.clone(),
                run_id: record.run_id.clone(),
                finished: rfc_3339(record.finished_unix_ms),
                proof_bytes: record.proof_bytes,
                receipt: serde_json::from_str(&record.receipt).ok(),
            }),
            run: record.into(),
        }
    }
}

impl From<Record> for RunJson {
    fn from(record: Record) -> Self {
        let if_any = |text: String| Some(text).filter(|text| !text.is_empty());
        let Tally { cards, shuffles, moves, .. } = record.tally.unwrap_or_default();
        Self {
            protocol: if_any(record.protocol),
            kind: if_any(record.kind),
            size: record.size,
            columns: Some(record.columns).filter(|&columns| columns > 0),
            boxes: (record.box_rows > 0).then_some([record.box_rows, record.box_columns]),
            full_grid: record.full_grid,
            unproven_rules: record.unproven_rules,
            clue_kinds: record.clue_kinds,
            cards,
            shuffles,
            moves,
            bytes: record.bytes,
            elapsed_ms: record.elapsed_ms,
            prover: if_any(record.prover),
            index: Some(record.puzzle_number).filter(|&number| number > 0),
            title: if_any(record.puzzle_title),
        }
    }
}
