//! What only the host's link leads to.

use std::sync::Arc;

use axum::{
    Json, Router,
    body::Body,
    extract::{Path, rejection::JsonRejection},
    http::StatusCode,
    response::{Html, IntoResponse},
    routing::{delete, get, post},
};
use serde::Deserialize;
use serde_json::{Value, json};
use twodecks_contest::PlayerId;
use twodecks_verifier::store::Store;

use super::{Pages, RoomPages, export};
use crate::{error::HttpError, files::attachment};

type Done = Result<StatusCode, HttpError>;

#[derive(Deserialize)]
struct Extension {
    minutes: u32,
}

pub(super) fn routes() -> Router<Arc<RoomPages>> {
    Router::new()
        .route("/", get(Html(include_str!("../../pages/room-host.html"))))
        .route("/results.csv", get(export::csv))
        .route("/results.xlsx", get(export::xlsx))
        .route("/record", get(record))
        .route("/api/hosting", get(hosting))
        .route("/api/players/{id}", delete(remove))
        .route("/api/players/{id}/restore", post(restore))
        .route("/api/players/{id}/move", post(offer_move))
        .route("/api/rounds/{number}/start", post(start))
        .route("/api/rounds/{number}/extend", post(extend))
        .route("/api/close", post(async |pages| set_closed(pages, true).await))
        .route("/api/reopen", post(async |pages| set_closed(pages, false).await))
}

async fn hosting(pages: Pages) -> Result<Json<Value>, HttpError> {
    let removed = pages.room.verifier.query(Store::removed_players).await?;
    let refused = pages.room.verifier.store.refused_for_space();
    Ok(Json(json!({ "removed": removed, "refused_for_space": refused })))
}

async fn record(pages: Pages) -> Result<impl IntoResponse, HttpError> {
    let bytes = pages.room.clone().record().await?;
    Ok((attachment("record.jsonl", "application/jsonl"), Body::from_stream(bytes)))
}

async fn remove(pages: Pages, Path(player): Path<PlayerId>) -> Done {
    pages.room.remove(player).await?;
    tracing::info!(player, "the host removed a player");
    Ok(StatusCode::NO_CONTENT)
}

async fn restore(pages: Pages, Path(player): Path<PlayerId>) -> Done {
    pages.room.restore(player).await?;
    tracing::info!(player, "the host restored a player");
    Ok(StatusCode::NO_CONTENT)
}

async fn offer_move(pages: Pages, Path(player): Path<PlayerId>) -> Result<Json<Value>, HttpError> {
    Ok(Json(json!({ "code": pages.room.offer_move(player).await? })))
}

async fn start(pages: Pages, Path(round): Path<u32>) -> Done {
    pages.room.start_round(round).await?;
    tracing::info!(round, "the host started a round");
    Ok(StatusCode::NO_CONTENT)
}

async fn extend(
    pages: Pages,
    Path(round): Path<u32>,
    extension: Result<Json<Extension>, JsonRejection>,
) -> Done {
    let Json(Extension { minutes }) = extension?;
    pages.room.extend_round(round, minutes).await?;
    tracing::info!(round, minutes, "the host extended a round");
    Ok(StatusCode::NO_CONTENT)
}

async fn set_closed(pages: Pages, is_closed: bool) -> Done {
    pages.room.set_closed(is_closed).await?;
    tracing::info!("the host {} the room", if is_closed { "closed" } else { "reopened" });
    Ok(StatusCode::NO_CONTENT)
}
