//! What the players' link leads to.

use std::{future::ready, sync::Arc};

use axum::{
    Json, Router,
    extract::{Request, rejection::JsonRejection},
    http::{
        HeaderMap, StatusCode,
        header::{CONTENT_ENCODING, CONTENT_SECURITY_POLICY, CONTENT_TYPE, VARY},
    },
    response::{Html, IntoResponse, Response},
    routing::{get, post},
};
use futures_util::TryStreamExt;
use headers::{Authorization, HeaderMapExt, authorization::Bearer};
use qrcode::{QrCode, render::svg};
use serde::Deserialize;
use serde_json::{Value, json};

use twodecks_common::Name;
use twodecks_transport::CLOSE_TIMEOUT;
use twodecks_verifier::{PlayerKey, VerdictJson};

use super::{Pages, RoomPages, rounds};
use crate::{error::HttpError, files, state::Visitor};

#[derive(Deserialize)]
struct Joining {
    name: String,
}

#[derive(Deserialize)]
struct Starting {
    name: String,
    /// Its id. A number could mean another puzzle to a page that is older than the room's start.
    puzzle: String,
}

#[derive(Deserialize)]
struct Moving {
    code: String,
}

pub(super) fn routes() -> Router<Arc<RoomPages>> {
    Router::new()
        .route("/", get(page))
        .route(
            "/board",
            get(async || files::with_table(include_str!("../../pages/room-board.html"))),
        )
        .route("/qr.svg", get(qr_code))
        .route("/api/join", post(join))
        .route("/api/nonce", post(nonce))
        .route("/api/proof", post(proof))
        .route("/api/move", post(take_over))
        .route("/api/results", get(own_results))
        .route("/api/puzzles/{id}", get(rounds::puzzle))
}

async fn page(pages: Pages, headers: HeaderMap) -> Response {
    // The rest of the policy is in the page, where this part would be ignored.
    let always = [(CONTENT_SECURITY_POLICY, "frame-ancestors 'none'"), (VARY, "accept-encoding")];
    if http_serve::should_gzip(&headers) {
        let page = Html(pages.compressed_players_page.clone());
        (always, [(CONTENT_ENCODING, "gzip")], page).into_response()
    } else {
        (always, Html(pages.players_page.clone())).into_response()
    }
}

async fn qr_code(pages: Pages) -> Result<impl IntoResponse, HttpError> {
    let code = QrCode::new(pages.players_link()).map_err(HttpError::internal)?;
    Ok(([(CONTENT_TYPE, "image/svg+xml")], code.render::<svg::Color<'_>>().build()))
}

async fn join(
    pages: Pages,
    visitor: Visitor,
    headers: HeaderMap,
    joining: Result<Json<Joining>, JsonRejection>,
) -> Result<StatusCode, HttpError> {
    let name = Name::from_typed(&joining?.name).map_err(HttpError::bad_request)?;
    pages.room.join(name, &key_of(&headers)?, visitor.caller()).await?;
    Ok(StatusCode::NO_CONTENT)
}

async fn nonce(
    pages: Pages,
    visitor: Visitor,
    headers: HeaderMap,
    starting: Result<Json<Starting>, JsonRejection>,
) -> Result<Json<Value>, HttpError> {
    let (Json(Starting { name, puzzle }), key) = (starting?, key_of(&headers)?);
    let name = Name::from_typed(&name).map_err(HttpError::bad_request)?;
    let (nonce, protocol) = pages.room.give_nonce(name.clone(), &puzzle, &key, &visitor).await?;
    Ok(Json(
        json!({ "nonce": hex::encode(nonce), "protocol": protocol.name(), "name": name.as_str() }),
    ))
}

async fn proof(
    pages: Pages,
    visitor: Visitor,
    request: Request,
) -> Result<Json<VerdictJson>, HttpError> {
    let key = key_of(request.headers())?;
    let mut body = request.into_body().into_data_stream();
    let verdict = pages.room.take_proof(&mut body, &key, &visitor).await;
    // Closing with bytes unread would reset the connection, and lose the answer.
    tokio::time::timeout(CLOSE_TIMEOUT, body.try_for_each(|_| ready(Ok(())))).await.ok();
    Ok(Json(verdict?.into()))
}

async fn take_over(
    pages: Pages,
    headers: HeaderMap,
    moving: Result<Json<Moving>, JsonRejection>,
) -> Result<Json<Value>, HttpError> {
    Ok(Json(
        json!({ "name": pages.room.take_over(&moving?.code, None, &key_of(&headers)?).await? }),
    ))
}

async fn own_results(pages: Pages, headers: HeaderMap) -> Result<Json<Value>, HttpError> {
    Ok(Json(json!({ "results": pages.room.results_of(key_of(&headers)?).await? })))
}

/// A browser makes up a key and keeps it.
fn key_of(headers: &HeaderMap) -> Result<PlayerKey, HttpError> {
    let bearer = headers.typed_get::<Authorization<Bearer>>();
    let message = "send `Authorization: Bearer KEY`, with 64 random hexadecimal digits of your own";
    bearer
        .and_then(|it| PlayerKey::of(it.token().as_bytes()))
        .ok_or_else(|| HttpError::bad_request(message))
}
