//! The two links. Nothing is served without the key of one, and each has only its own routes.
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

use super::{Room, host, players, standings};
use crate::{Page, error::HttpError, files, guard, replay, state::PageServer};

/// For a name and a puzzle's id. A proof is read as it arrives, and is not held whole.
const MAX_BODY_BYTES: usize = 4 << 10;

struct Entrance {
    start: &'static str,
    key: String,
    routes: Router,
}

impl Room {
    /// Serves the pages and gRPC until the server is shut down. Dropping the future stops the runs.
    pub async fn serve(self: Arc<Self>, mut server: Server) -> io::Result<()> {
        server.pages = Some(routes(&self));
        self.verifier.clone().serve(server).await
    }
}

fn routes(room: &Arc<Room>) -> Router {
    let entrance = |start, key: &String, own: Router<Arc<Room>>| Entrance {
        start,
        key: key.clone(),
        routes: own
            .route("/page/{name}", get(files::named))
            .route("/api/standings", get(standings::standings))
            .fallback(async || HttpError::new(StatusCode::NOT_FOUND, "the room has no such page"))
            .layer(DefaultBodyLimit::max(MAX_BODY_BYTES))
            .with_state(Arc::clone(room)),
    };
    let replays =
        replay::routes().with_state(PageServer::new(room.verifier.clone(), Page::default()));
    let entrances = Arc::new([
        entrance("/room/", &room.keys.players, players::routes().merge(replays)),
        entrance("/host/", &room.keys.host, host::routes()),
    ]);
    Router::new()
        .fallback(async move |request| enter(&*entrances, request).await)
        .layer(middleware::map_response(async |response| guard::with_headers(response)))
}

/// The router would compare a key in a time that depends on it.
async fn enter(entrances: &[Entrance], mut request: Request) -> Response {
    let target = request.uri().path_and_query().map_or("", |it| it.as_str());
    let opened = entrances.iter().find_map(|entrance| {
        let rest = target.strip_prefix(entrance.start)?;
        let (key, inside) = rest.split_at(rest.find(['/', '?']).unwrap_or(rest.len()));
        is_key(key.as_bytes(), &entrance.key).then_some((entrance, inside))
    });
    let Some((entrance, inside)) = opened else {
        let message =
            "This is a twodecks room. Ask its host for the link, and use the whole of it.\n";
        return (StatusCode::NOT_FOUND, message).into_response();
    };
    match inside.parse() {
        Ok(uri) if inside.starts_with('/') => *request.uri_mut() = uri,
        // The pages' own addresses are relative, so they need the last slash.
        _ => return Redirect::temporary(&format!("{}/", entrance.key)).into_response(),
    }
    let Ok(response) = entrance.routes.clone().oneshot(request).await;
    response
}
