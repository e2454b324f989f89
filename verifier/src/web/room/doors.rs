//! The two links. Nothing is served without the key of one, and each has only its own routes.
//!
//! A key is in the path and not in a cookie, so another site cannot make a browser send it.

use std::sync::Arc;

use axum::{
    Router,
    extract::{DefaultBodyLimit, Request},
    http::StatusCode,
    middleware,
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use tower::ServiceExt;

use super::{Shared, host, players, standings};
use crate::{
    Page,
    daemon::is_key,
    web::{PageServer, Refusal, files, guard, replay},
};

/// For a name and a puzzle's id. A proof is read as it arrives, and is not held whole.
const MOST_BODY_BYTES: usize = 4 << 10;

struct Door {
    start: &'static str,
    key: String,
    routes: Router,
}

pub(super) fn routes(room: &Arc<Shared>) -> Router {
    let door = |start, key: &String, own: Router<Arc<Shared>>| Door {
        start,
        key: key.clone(),
        routes: own
            .route("/page/{name}", get(files::named))
            .route("/api/standings", get(standings::standings))
            .fallback(async || Refusal::new(StatusCode::NOT_FOUND, "the room has no such page"))
            .layer(DefaultBodyLimit::max(MOST_BODY_BYTES))
            .with_state(Arc::clone(room)),
    };
    let replays =
        replay::routes().with_state(PageServer::new(room.verifier.clone(), Page::default()));
    let doors = Arc::new([
        door("/room/", &room.keys.players, players::routes().merge(replays)),
        door("/host/", &room.keys.host, host::routes()),
    ]);
    Router::new()
        .fallback(async move |request| enter(&*doors, request).await)
        .layer(middleware::map_response(async |response| guard::with_headers(response)))
}

/// The router would compare a key in a time that depends on it.
async fn enter(doors: &[Door], mut request: Request) -> Response {
    let target = request.uri().path_and_query().map_or("", |it| it.as_str());
    let opened = doors.iter().find_map(|door| {
        let rest = target.strip_prefix(door.start)?;
        let (key, inside) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
        is_key(key.as_bytes(), &door.key).then_some((door, inside))
    });
    let Some((door, inside)) = opened else {
        let words =
            "This is a twodecks room. Ask its host for the link, and use the whole of it.\n";
        return (StatusCode::NOT_FOUND, words).into_response();
    };
    match inside.parse() {
        Ok(uri) if inside.starts_with('/') => *request.uri_mut() = uri,
        // The pages' own addresses are relative, so they need the last slash.
        _ => return Redirect::temporary(&format!("{}/", door.key)).into_response(),
    }
    let Ok(response) = door.routes.clone().oneshot(request).await;
    response
}
