//! Runs that a visitor starts.

use std::{sync::Arc, time::Duration};

use axum::{
    Json, RequestExt,
    extract::{Request, rejection::JsonRejection},
    http::StatusCode,
};
use serde::Deserialize;
use serde_json::{Value, json};
use tokio::{net::TcpListener, time::timeout};
use twodecks_common::Protocol;
use twodecks_proto::v1;
use twodecks_verifier::{Listed, VerdictJson};

use crate::{
    Visitors,
    error::HttpError,
    state::{MAX_BODY_BYTES, MAX_VISITORS_RUNS, PageServer, State, Visitor},
};

const UPLOAD_TIMEOUT: Duration = Duration::from_secs(10);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RunRequest {
    prover: String,
    /// 0 stands for the only one.
    #[serde(default)]
    puzzle: u32,
    /// A puzzle itself, and never a path.
    text: Option<String>,
    /// What a demonstration's prover is to play.
    grid: Option<String>,
    #[serde(default)]
    protocol: String,
}

/// `null` if the page is read-only.
pub(super) async fn offer(server: State) -> Json<Value> {
    let settings = &server.verifier.settings;
    let configured = settings.provers.iter().map(|(name, _)| (name.to_string(), name.to_string()));
    let (provers, pasting) = match &server.page.visitors {
        Visitors::Watch => return Json(Value::Null),
        Visitors::StartRuns => (configured.collect(), false),
        Visitors::Demo(backend) => (backend.provers(), true),
    };
    let protocols = Vec::from_iter(settings.protocols.iter().map(|protocol| protocol.name()));
    let prover = |(name, description)| json!({ "name": name, "description": description });
    let provers = Vec::from_iter(provers.into_iter().map(prover));
    Json(json!({ "protocols": protocols, "provers": provers, "pasting": pasting }))
}

pub(super) async fn start(
    server: State,
    visitor: Visitor,
    request: Request,
) -> Result<Json<VerdictJson>, HttpError> {
    if matches!(server.page.visitors, Visitors::Watch) {
        let message = "this page is read-only; its operator can allow runs with --web-runs";
        return Err(HttpError::new(StatusCode::FORBIDDEN, message));
    }
    let room = server.large_requests.take(visitor.caller()).await;
    let asked = timeout(UPLOAD_TIMEOUT, request.extract()).await.map_err(|_| {
        let message = format!("the request did not arrive within {UPLOAD_TIMEOUT:?}; try again");
        HttpError::new(StatusCode::REQUEST_TIMEOUT, message)
    })?;
    let Json::<RunRequest>(asked) = asked.map_err(bad_body)?;
    drop(room);
    // Any other visitor waits, and so is next.
    if server.visitors_runs.is_crowded_by(visitor.caller()) {
        let message = format!("{MAX_VISITORS_RUNS} runs are under way; try again when one ends");
        return Err(HttpError::new(StatusCode::SERVICE_UNAVAILABLE, message));
    }
    let turn = server.visitors_runs.take(visitor.caller()).await;
    // A task of its own, so that a visitor who leaves neither breaks the run nor frees its turn.
    let run = tokio::spawn(async move {
        let _turn = turn;
        match server.page.visitors {
            Visitors::Demo(_) => run_with_demo_prover(server.0, asked).await,
            _ => run_with_configured(&server, asked).await,
        }
    });
    match run.await.map_err(HttpError::internal)?? {
        v1::Record { id: 0, reason: not_stored, .. } => Err(HttpError::internal(not_stored)),
        record => Ok(Json(record.into())),
    }
}

async fn run_with_configured(
    server: &PageServer,
    asked: RunRequest,
) -> Result<v1::Record, HttpError> {
    let RunRequest { prover, puzzle: puzzle_number, text: None, grid: None, protocol } = asked
    else {
        let message = "this verifier takes only its own puzzles, and no grid; pick one";
        return Err(HttpError::bad_request(message));
    };
    Ok(server
        .verifier
        .run(&v1::StartRunRequest { prover, puzzle_number, protocol }, |_, _| {})
        .await?)
}

async fn run_with_demo_prover(
    server: Arc<PageServer>,
    asked: RunRequest,
) -> Result<v1::Record, HttpError> {
    let verifier = server.verifier.clone();
    let listener = TcpListener::bind("127.0.0.1:0").await.map_err(HttpError::internal)?;
    let address = listener.local_addr().map_err(HttpError::internal)?.into();
    let prepare = move || {
        let Visitors::Demo(backend) = &server.page.visitors else {
            return Err(HttpError::no_such_page());
        };
        let catalogue = &server.verifier.catalogue;
        let listed = match &asked.text {
            Some(text) => {
                let puzzle = backend.read_puzzle(text).map_err(HttpError::bad_request)?;
                Listed { number: 0, title: "Pasted puzzle".into(), puzzle }
            }
            None => catalogue.numbered(asked.puzzle)?.clone(),
        };
        // On a board, `fast` would leave no cards to watch.
        let with_cards = Protocol::for_board(&listed.puzzle).filter(|_| asked.protocol.is_empty());
        let game =
            catalogue.game(&listed.puzzle, with_cards.map_or(&asked.protocol, |it| it.name()))?;
        let serving = backend.serve(&asked.prover, asked.grid.as_deref(), &game, listener);
        Ok((listed, game, serving.map_err(HttpError::bad_request)?))
    };
    let (listed, game, serving) =
        tokio::task::spawn_blocking(prepare).await.map_err(HttpError::internal)??;
    tokio::select! {
        record = verifier.run_against(&address, listed, game, verifier.options(None)) => Ok(record?),
        () = serving => Err(HttpError::internal("the demonstration's prover stopped")),
    }
}

fn bad_body(rejection: JsonRejection) -> HttpError {
    if rejection.status() != StatusCode::PAYLOAD_TOO_LARGE {
        return rejection.into();
    }
    let message = format!("a request may have {} KiB; paste just one puzzle", MAX_BODY_BYTES >> 10);
    HttpError::new(rejection.status(), message)
}
