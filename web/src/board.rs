//! The daemon's puzzles and verdicts.

use axum::{
    Json,
    extract::{Path, Query},
    response::{
        IntoResponse, Sse,
        sse::{Event, KeepAlive},
    },
};
use futures_util::stream;
use serde::Deserialize;
use serde_json::{Value, json};
use twodecks_puzzle::Puzzle;
use twodecks_verifier::{Listed, VerdictJson};

use crate::{drawing::Drawing, error::HttpError, state::State};

const ROWS_PER_PAGE: usize = 50;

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
) -> Json<Value> {
    let all = &server.verifier.catalogue.puzzles;
    let summary = |Listed { number, title, puzzle }: &Listed| {
        let mut summary =
            json!({ "number": number, "title": title, "size": puzzle.lattice().rows });
        match puzzle {
            Puzzle::Sudoku(it) => {
                summary["givens"] = json!(it.givens().len() - it.empty_cells().count())
            }
            Puzzle::Pencil(pencil) => summary["description"] = json!(pencil.to_string()),
        }
        summary
    };
    let page =
        all[all.partition_point(|it| (it.number as usize) < from)..].iter().take(ROWS_PER_PAGE);
    Json(json!({ "puzzles": Vec::from_iter(page.map(summary)), "total": all.len() }))
}

pub(super) async fn puzzle(
    server: State,
    Path(number): Path<u32>,
) -> Result<Json<Drawing>, HttpError> {
    let listed = server.verifier.catalogue.numbered(number)?;
    Ok(Json(Drawing::of(&listed.puzzle, &listed.title)))
}

pub(super) async fn runs(
    server: State,
    Query(end): Query<BeforeQuery>,
) -> Result<Json<Value>, HttpError> {
    let (before, one_too_many) = (end.before.unwrap_or(u64::MAX), ROWS_PER_PAGE as u32 + 1);
    let records = server.verifier.records(before, one_too_many).await?;
    let more = records.len() > ROWS_PER_PAGE;
    let runs = Vec::from_iter(records.into_iter().take(ROWS_PER_PAGE).map(VerdictJson::from));
    Ok(Json(json!({ "runs": runs, "more": more })))
}

/// The stream of a listener that falls behind ends, so that it connects again and catches up.
pub(super) async fn events(server: State) -> impl IntoResponse {
    let runs =
        stream::unfold(server.verifier.new_verdicts.subscribe(), async |mut new_verdicts| {
            let run = VerdictJson::from(new_verdicts.recv().await.ok()?);
            Some((Event::default().json_data(run), new_verdicts))
        });
    // Without this nginx holds the events back until its buffer is full.
    ([("x-accel-buffering", "no")], Sse::new(runs).keep_alive(KeepAlive::new()))
}
