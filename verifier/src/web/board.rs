//! The daemon's puzzles and verdicts.

use std::ops::Not;

use axum::{
    Json,
    extract::{Path, Query},
    response::{
        IntoResponse, Sse,
        sse::{Event, KeepAlive},
    },
};
use futures_util::stream;
use serde::{Deserialize, Serialize};
use twodecks_proof::wire;
use twodecks_proto::v1;
use twodecks_puzzle::{Clue, ClueKind, Puzzle, Region};

use super::{HttpError, State};
use crate::daemon::Listed;

const ROWS_PER_PAGE: usize = 50;

#[derive(Serialize)]
pub(super) struct RunSummary {
    id: u64,
    verdict: &'static str,
    #[serde(skip_serializing_if = "String::is_empty")]
    reason: String,
    prover: Option<String>,
    authenticated: bool,
    protocol: String,
    title: String,
    full_grid: bool,
    #[serde(skip_serializing_if = "Not::not")]
    unproven_rules: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    clue_kinds: Vec<String>,
    finished_unix_ms: u64,
}

impl From<v1::Record> for RunSummary {
    fn from(record: v1::Record) -> Self {
        Self {
            id: record.id,
            verdict: wire::outcome_name(record.outcome()),
            reason: record.reason,
            prover: Some(record.prover).filter(|name| !name.is_empty()),
            authenticated: record.authenticated,
            protocol: record.protocol,
            title: record.puzzle_title,
            full_grid: record.full_grid,
            unproven_rules: record.unproven_rules,
            clue_kinds: record.clue_kinds,
            finished_unix_ms: record.finished_unix_ms,
        }
    }
}

#[derive(Serialize)]
pub(super) struct PuzzleLayout {
    title: String,
    size: usize,
    cells: Vec<u8>,
    blocks: Vec<Vec<usize>>,
    extra_regions: Vec<Vec<usize>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    clues: Vec<ClueLayout>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    kinds: Vec<Kind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    ruleset: Option<String>,
    #[serde(skip_serializing_if = "Not::not")]
    unproven_rules: bool,
}

#[derive(Serialize)]
struct ClueLayout {
    kind: &'static str,
    cells: Vec<usize>,
    values: Vec<u32>,
    words: String,
}

#[derive(Serialize)]
struct Kind {
    kind: &'static str,
    words: &'static str,
}

impl PuzzleLayout {
    pub(super) fn of(title: &str, puzzle: &Puzzle) -> Self {
        let cells_of = |regions: &[Region]| regions.iter().map(|it| it.cells().to_vec()).collect();
        let clue = |clue: &Clue| ClueLayout {
            kind: clue.kind().name(),
            cells: clue.cells().into(),
            values: clue.values().into(),
            words: clue.describe(puzzle.size()),
        };
        let kind = |kind: ClueKind| Kind { kind: kind.name(), words: kind.plural() };
        Self {
            title: title.into(),
            size: puzzle.size(),
            cells: puzzle.givens().to_vec(),
            blocks: cells_of(puzzle.rules().blocks()),
            extra_regions: cells_of(puzzle.rules().extra_regions()),
            clues: puzzle.rules().clues().iter().map(clue).collect(),
            kinds: puzzle.rules().clue_kinds().map(kind).collect(),
            ruleset: puzzle.rules().ruleset().map(String::from),
            unproven_rules: puzzle.has_unproven_rules(),
        }
    }
}

#[derive(Serialize)]
pub(super) struct Puzzles {
    puzzles: Vec<Summary>,
    total: usize,
}

#[derive(Serialize)]
struct Summary {
    number: u32,
    title: String,
    size: usize,
    givens: usize,
}

#[derive(Serialize)]
pub(super) struct Runs {
    runs: Vec<RunSummary>,
    more: bool,
}

#[derive(Deserialize)]
pub(super) struct FromQuery {
    #[serde(default)]
    pub(super) from: usize,
}

#[derive(Deserialize)]
pub(super) struct BeforeQuery {
    before: Option<u64>,
}

pub(super) async fn puzzles(
    server: State,
    Query(FromQuery { from }): Query<FromQuery>,
) -> Json<Puzzles> {
    let all = server.verifier.0.catalogue.puzzles();
    let summary = |Listed { number, title, puzzle, .. }: &Listed| Summary {
        number: *number,
        title: title.clone(),
        size: puzzle.size(),
        givens: puzzle.givens().len() - puzzle.empty_cells().count(),
    };
    let page =
        all[all.partition_point(|it| (it.number as usize) < from)..].iter().take(ROWS_PER_PAGE);
    Json(Puzzles { puzzles: page.map(summary).collect(), total: all.len() })
}

pub(super) async fn puzzle(
    server: State,
    Path(number): Path<u32>,
) -> Result<Json<PuzzleLayout>, HttpError> {
    let listed = server.verifier.0.catalogue.numbered(number)?;
    Ok(Json(PuzzleLayout::of(&listed.title, &listed.puzzle)))
}

pub(super) async fn runs(
    server: State,
    Query(end): Query<BeforeQuery>,
) -> Result<Json<Runs>, HttpError> {
    let (before, one_too_many) = (end.before.unwrap_or(u64::MAX), ROWS_PER_PAGE as u32 + 1);
    let records = server.verifier.query(move |store| store.records(before, one_too_many)).await?;
    let more = records.len() > ROWS_PER_PAGE;
    Ok(Json(Runs {
        runs: records.into_iter().take(ROWS_PER_PAGE).map(RunSummary::from).collect(),
        more,
    }))
}

/// The stream of a listener that falls behind ends, so that it connects again and catches up.
pub(super) async fn events(server: State) -> impl IntoResponse {
    let runs =
        stream::unfold(server.verifier.0.new_verdicts.subscribe(), async |mut new_verdicts| {
            let run = RunSummary::from(new_verdicts.recv().await.ok()?);
            Some((Event::default().json_data(run), new_verdicts))
        });
    // Without this nginx holds the events back until its buffer is full.
    ([("x-accel-buffering", "no")], Sse::new(runs).keep_alive(KeepAlive::new()))
}
