//! Who is in the room, and who solved what and when.

use axum::{
    body::Bytes,
    extract::Query,
    http::{StatusCode, header::CONTENT_TYPE},
    response::{IntoResponse, Response},
};
use serde::{Deserialize, Serialize};
use twodecks_verifier::store::{Standings, Store};

use super::{InRoom, Room};
use crate::error::HttpError;

#[derive(Deserialize)]
pub(super) struct SeenQuery {
    seen: Option<u64>,
}

#[derive(Serialize)]
struct Board<'a> {
    version: u64,

    link: String,
    puzzles: Vec<Heading<'a>>,
    #[serde(flatten)]
    standings: Standings,
}

#[derive(Serialize)]
struct Heading<'a> {
    id: &'a str,
    title: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    author: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    unproven_rules: bool,
}

/// Boards ask every second. Each version is read once, and sent to each of them once.
pub(super) async fn standings(
    room: InRoom,
    Query(SeenQuery { seen }): Query<SeenQuery>,
) -> Result<Response, HttpError> {
    let mut latest = room.standings.lock().await;
    let version = room.verifier.store.standings_version();
    if seen == Some(version) {
        return Ok(StatusCode::NO_CONTENT.into_response());
    }
    let json = match latest.take().filter(|(it, _)| *it == version) {
        Some((_, json)) => json,
        None => {
            let standings = room.current_standings().await?;
            let puzzles = room
                .puzzles()
                .map(|(id, it)| Heading {
                    id,
                    title: &it.title,
                    author: it.puzzle.author(),
                    unproven_rules: it.puzzle.has_unproven_rules(),
                })
                .collect();
            let board = Board { version, link: room.players_link(), puzzles, standings };
            Bytes::from(serde_json::to_vec(&board).map_err(HttpError::internal)?)
        }
    };
    *latest = Some((version, json.clone()));
    Ok(([(CONTENT_TYPE, "application/json")], json).into_response())
}

impl Room {
    /// Results of puzzles that the room no longer has stay in the store, for when it has them again.
    pub(super) async fn current_standings(&self) -> Result<Standings, HttpError> {
        let mut standings = self.verifier.query(Store::standings).await?;
        standings.results.retain(|result| self.puzzle_ids.contains(&result.puzzle_id));
        Ok(standings)
    }
}
