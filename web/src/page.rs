//! A daemon's page: a board of its verdicts, and a table that replays any run that it kept.

use std::{convert::Infallible, sync::Arc};

use axum::{extract::DefaultBodyLimit, middleware, routing::get};
use tokio::net::TcpListener;
use twodecks_transport::daemon::serve_http;
use twodecks_verifier::Verifier;

use crate::{
    Page, board,
    error::HttpError,
    files, guard, replay, start,
    state::{MAX_BODY_BYTES, PageServer},
};

/// Serves the page, in plain HTTP and to anyone who connects, until the future is dropped.
pub async fn serve_page(verifier: Arc<Verifier>, listener: TcpListener, page: Page) -> Infallible {
    let runs = verifier.runs.clone();
    let server = PageServer::new(verifier, page);
    let router = replay::routes()
        .route("/", get(files::index))
        .route("/page/{name}", get(files::named))
        .route("/api/offer", get(start::offer))
        .route("/api/puzzles", get(board::puzzles))
        .route("/api/puzzles/{number}", get(board::puzzle))
        .route("/api/events", get(board::events))
        .route("/api/runs", get(board::runs).post(start::start))
        .fallback(async || HttpError::no_such_page())
        .layer(DefaultBodyLimit::max(MAX_BODY_BYTES))
        .layer(middleware::from_fn_with_state(Arc::clone(&server), guard::guard))
        .with_state(server);
    serve_http(runs, listener, router).await
}
