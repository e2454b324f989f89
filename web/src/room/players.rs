//! What the players' link leads to.

use std::sync::Arc;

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
use headers::{Authorization, HeaderMapExt, authorization::Bearer};
use qrcode::{QrCode, render::svg};
use serde::Deserialize;
use serde_json::{Value, json};
use sha2::{Digest, Sha256};
use twodecks_common::{Name, random_bytes};
use twodecks_verifier::{Ticket, VerdictJson};

use super::{InRoom, Room};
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

pub(super) fn routes() -> Router<Arc<Room>> {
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
}

async fn page(room: InRoom, headers: HeaderMap) -> Response {
    // The rest of the policy is in the page, where this part would be ignored.
    let always = [(CONTENT_SECURITY_POLICY, "frame-ancestors 'none'"), (VARY, "accept-encoding")];
    if http_serve::should_gzip(&headers) {
        let page = Html(room.compressed_players_page.clone());
        (always, [(CONTENT_ENCODING, "gzip")], page).into_response()
    } else {
        (always, Html(room.players_page.clone())).into_response()
    }
}

async fn qr_code(room: InRoom) -> Result<impl IntoResponse, HttpError> {
    let code = QrCode::new(room.players_link()).map_err(HttpError::internal)?;
    Ok(([(CONTENT_TYPE, "image/svg+xml")], code.render::<svg::Color<'_>>().build()))
}

async fn join(
    room: InRoom,
    visitor: Visitor,
    headers: HeaderMap,
    joining: Result<Json<Joining>, JsonRejection>,
) -> Result<StatusCode, HttpError> {
    let name = joining?.name.parse().map_err(HttpError::bad_request)?;
    room.verifier.admit_browser(name, browser_of(&headers)?, &visitor).await?;
    Ok(StatusCode::NO_CONTENT)
}

async fn nonce(
    room: InRoom,
    visitor: Visitor,
    headers: HeaderMap,
    starting: Result<Json<Starting>, JsonRejection>,
) -> Result<Json<Value>, HttpError> {
    let (Json(Starting { name, puzzle }), browser) = (starting?, browser_of(&headers)?);
    let name: Name = name.parse().map_err(HttpError::bad_request)?;
    let gone = "the room no longer has that puzzle; reload the page";
    let listed = room.listed(&puzzle).ok_or_else(|| HttpError::new(StatusCode::NOT_FOUND, gone))?;
    let protocol = room.verifier.catalogue.game(&listed.puzzle, "")?.protocol().name();
    let player = room.verifier.admit_browser(name.clone(), browser.clone(), &visitor).await?;
    let nonce = random_bytes().map_err(HttpError::internal)?;
    let ticket = Ticket { player, name, puzzle_number: listed.number, nonce };
    room.tickets.lock().insert(browser, ticket);
    Ok(Json(json!({ "nonce": hex::encode(nonce), "protocol": protocol })))
}

async fn proof(room: InRoom, request: Request) -> Result<Json<VerdictJson>, HttpError> {
    let (browser, runs) = (browser_of(request.headers())?, room.verifier.runs.clone());
    let run = runs.answer_upload(request, move |upload, seat| {
        // Taking the ticket out is what makes a nonce good for one proof.
        let ticket = room.tickets.lock().remove(&browser);
        room.verifier.take_upload(ticket, upload, seat)
    });
    Ok(Json(run.await??.into()))
}

/// A browser makes up a key and keeps it. Only its hash is stored.
fn browser_of(headers: &HeaderMap) -> Result<String, HttpError> {
    let bearer = headers.typed_get::<Authorization<Bearer>>();
    let key = bearer.as_ref().map(|bearer| bearer.token().as_bytes());
    let key = key.filter(|key| key.len() == 64 && key.iter().all(u8::is_ascii_hexdigit));
    let message = "send `Authorization: Bearer KEY`, with 64 random hexadecimal digits of your own";
    key.map(|key| format!("browser {}", hex::encode(Sha256::digest(key))))
        .ok_or_else(|| HttpError::bad_request(message))
}
