//! The two links. Nothing is served without the key of one, and each has only its own routes. A short
//! code leads to the players'.
//!
//! A key is in the path and not in a cookie, so another site cannot make a browser send it.

use std::{io, sync::Arc};

use axum::{
    Router,
    extract::{DefaultBodyLimit, Request},
    http::StatusCode,
    middleware,
    response::{IntoResponse, Redirect, Response},
    routing::get,
};
use tower::ServiceExt;
use twodecks_transport::daemon::Server;
use twodecks_verifier::is_key;

use super::{RoomPages, host, players, rounds, short_link::Guess, standings};
use crate::{Page, error::HttpError, files, guard, replay, state::PageServer};

/// For a name and a puzzle's id. A proof is read as it arrives, and is not held whole.
const MAX_BODY_BYTES: usize = 4 << 10;

const WRONG_CODE: &str = "That is not this room's code. Compare it with the one on the board.\n";

struct Entrance {
    start: &'static str,
    key: String,
    routes: Router,
}

impl RoomPages {
    /// Serves the pages and gRPC until the server is shut down. Dropping the future stops the runs.
    pub async fn serve(self: Arc<Self>, mut server: Server) -> io::Result<()> {
        server.pages = Some(routes(&self));
        self.room.clone().serve(server).await
    }
}

fn routes(pages: &Arc<RoomPages>) -> Router {
    let room = &pages.room;
    let entrance = |start, key: &String, own: Router<Arc<RoomPages>>| Entrance {
        start,
        key: key.clone(),
        routes: own
            .route("/page/{name}", get(files::named))
            .route("/api/standings", get(standings::standings))
            .route("/api/rounds", get(rounds::rounds))
            .fallback(async || HttpError::new(StatusCode::NOT_FOUND, "the room has no such page"))
            .layer(DefaultBodyLimit::max(MAX_BODY_BYTES))
            .with_state(Arc::clone(pages)),
    };
    let replays =
        replay::routes().with_state(PageServer::new(room.verifier.clone(), Page::default()));
    let entrances = Arc::new([
        entrance("/room/", &room.keys.players, players::routes().merge(replays)),
        entrance("/host/", &room.keys.host, host::routes()),
    ]);
    let pages = Arc::clone(pages);
    Router::new()
        .fallback(async move |request| enter(&pages, &*entrances, request).await)
        .layer(middleware::map_response(async |response| guard::with_headers(response)))
}

/// The router would compare a key in a time that depends on it.
async fn enter(pages: &RoomPages, entrances: &[Entrance], mut request: Request) -> Response {
    let target = request.uri().path_and_query().map_or("", |it| it.as_str());
    let opened = entrances.iter().find_map(|entrance| {
        let rest = target.strip_prefix(entrance.start)?;
        let (key, inside) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
        is_key(key.as_bytes(), &entrance.key).then_some((entrance, inside))
    });
    let Some((entrance, inside)) = opened else {
        return try_as_code(pages, request.uri().path().to_owned()).await;
    };
    match inside.parse() {
        Ok(uri) if inside.starts_with('/') => *request.uri_mut() = uri,
        // The pages' own addresses are relative, so they need the last slash.
        _ => return Redirect::temporary(&format!("{}/", entrance.key)).into_response(),
    }
    let Ok(response) = entrance.routes.clone().oneshot(request).await;
    response
}

async fn try_as_code(pages: &RoomPages, path: String) -> Response {
    let Ok(code) = path.replace("%20", " ").trim_matches('/').parse() else {
        let message =
            "This is a twodecks room. Ask its host for the link, and use the whole of it.\n";
        return (StatusCode::NOT_FOUND, message).into_response();
    };
    match pages.short_link.judge(&code).await {
        Guess::Right => {
            Redirect::temporary(&format!("/room/{}/", pages.room.keys.players)).into_response()
        }
        Guess::Wrong => (StatusCode::NOT_FOUND, WRONG_CODE).into_response(),
        Guess::OneOfTooMany => (StatusCode::TOO_MANY_REQUESTS, WRONG_CODE).into_response(),
    }
}
