//! A contest's rounds and its clock, and the puzzles that are out.

use axum::{Json, body::Bytes, extract::Path, http::header::CONTENT_TYPE, response::IntoResponse};
use serde_json::{Value, json};
use twodecks_verifier::{
    now_unix_ms,
    store::{Round, Times},
};

use super::{Pages, offer};
use crate::error::HttpError;

/// Pages ask every second. Of a round that has not started, this has only the title and the times.
pub(super) async fn rounds(pages: Pages) -> Json<Value> {
    let room = &pages.room;
    let describe = |(number, round, times): (u32, &Round, Times)| {
        let out = room.puzzles().filter(|it| it.round_number == Some(number));
        json!({
            "number": number,
            "title": round.title,
            "minutes": round.minutes,
            "start_unix_ms": times.0.as_ref().map(|it| it.start),
            "end_unix_ms": times.0.as_ref().map(|it| it.end),
            "puzzles": Vec::from_iter(out.map(|it| json!({ "id": it.id, "points": it.points }))),
        })
    };
    let rounds = Vec::from_iter(room.rounds().map(describe));
    let title = room.contest().map(|contest| &contest.title);
    Json(json!({ "title": title, "now_unix_ms": now_unix_ms(), "rounds": rounds }))
}

pub(super) async fn puzzle(
    pages: Pages,
    Path(id): Path<String>,
) -> Result<impl IntoResponse, HttpError> {
    let puzzle = pages.room.puzzle(&id)?;
    let mut offered = pages.offered.lock();
    if !offered.contains_key(&id) {
        let json = serde_json::to_vec(&offer(puzzle).map_err(HttpError::internal)?);
        offered.insert(id.clone(), Bytes::from(json.map_err(HttpError::internal)?));
    }
    Ok(([(CONTENT_TYPE, "application/json")], offered[&id].clone()))
}
