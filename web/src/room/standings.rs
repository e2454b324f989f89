//! Who is in the room, and who solved what and when.

use axum::{
    body::Bytes,
    extract::Query,
    http::{StatusCode, header::CONTENT_TYPE},
    response::{IntoResponse, Response},
};
use serde::{Deserialize, Serialize};
use twodecks_verifier::Standings;

use super::Pages;
use crate::error::HttpError;

#[derive(Deserialize)]
pub(super) struct SeenQuery {
    seen: Option<u64>,
}

#[derive(Serialize)]
struct Board<'a> {
    version: u64,
    link: String,
    short_link: String,
    puzzles: Vec<Heading<'a>>,
    #[serde(flatten)]
    standings: Standings,
}

#[derive(Serialize)]
struct Heading<'a> {
    id: &'a str,
    title: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    kind: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    author: Option<&'a str>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    unproven_rules: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    round: Option<u32>,
    points: u32,
    has_replay: bool,
}

/// Boards ask every second. Each version is read once, and sent to each of them once.
pub(super) async fn standings(
    pages: Pages,
    Query(SeenQuery { seen }): Query<SeenQuery>,
) -> Result<Response, HttpError> {
    let mut latest = pages.standings.lock().await;
    let version = pages.room.standings_version();
    if seen == Some(version) {
        return Ok(StatusCode::NO_CONTENT.into_response());
    }
    let json = match latest.take().filter(|(it, _)| *it == version) {
        Some((_, json)) => json,
        None => {
            let standings = pages.room.standings().await?;
            let puzzles = pages
                .room
                .puzzles()
                .map(|it| Heading {
                    id: &it.id,
                    title: &it.listed.title,
                    kind: it.listed.puzzle.pencil().map(|it| it.board().kind.into()),
                    author: it.listed.puzzle.author(),
                    unproven_rules: it.listed.puzzle.has_unproven_rules(),
                    round: it.round_number,
                    points: it.points,
                    has_replay: twodecks_narration::is_narrated(&it.game),
                })
                .collect();
            let (link, short_link) = (pages.players_link(), pages.short_link());
            let board = Board { version, link, short_link, puzzles, standings };
            Bytes::from(serde_json::to_vec(&board).map_err(HttpError::internal)?)
        }
    };
    *latest = Some((version, json.clone()));
    Ok(([(CONTENT_TYPE, "application/json")], json).into_response())
}
