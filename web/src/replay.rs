//! A stored run as frames. Nothing is cached: each page is read off the run's proof file.

use std::{ops::ControlFlow, sync::Arc};

use axum::{
    Router,
    body::{Body, Bytes},
    extract::{Path, Query},
    http::{
        StatusCode,
        header::{CONTENT_LENGTH, CONTENT_TYPE},
    },
    response::{IntoResponse, Response},
    routing::get,
};
use serde::Serialize;
use twodecks_common::Game;
use twodecks_narration::{Frame, Front, Snapshot};
use twodecks_proof::wire;
use twodecks_proto::v1;
use twodecks_transport::daemon::Reservation;
use twodecks_verifier::{VerdictJson, store::Store};

use crate::{
    board::FromQuery,
    drawing::Drawing,
    error::HttpError,
    files::attachment,
    state::{PageServer, State, Visitor},
};

/// A page ends with the frame that takes it past either. That is about 1.5 MB of JSON.
const CARDS_PER_PAGE: usize = 10_000;
const FRAMES_PER_PAGE: usize = 100;

#[derive(Serialize)]
struct Outline {
    run: VerdictJson,
    puzzle: Drawing,
    /// 0 if there is nothing to replay.
    frames: usize,
    phases: Vec<Phase>,
    /// The game's cards, if playing cards stand for them.
    deck: Vec<Front>,
}

#[derive(Serialize)]
struct Phase {
    title: String,
    first_frame: usize,
}

pub(super) fn routes() -> Router<Arc<PageServer>> {
    Router::new()
        .route("/api/runs/{id}", get(outline))
        .route("/api/runs/{id}/frames", get(frames))
        .route("/api/runs/{id}/simulation", get(simulation))
        .route("/api/runs/{id}/proof", get(proof))
}

async fn outline(
    server: State,
    visitor: Visitor,
    Path(id): Path<u64>,
) -> Result<Response, HttpError> {
    let verifier = server.verifier.clone();
    with_run(&server, &visitor, id, move |stored| {
        let (mut frames, mut phases) = (0, Vec::<Phase>::new());
        stored.replay(|snapshot| {
            let title = snapshot.phase();
            if phases.last().is_none_or(|phase| phase.title != title) {
                phases.push(Phase { title, first_frame: snapshot.index });
            }
            frames += 1;
            ControlFlow::Continue(())
        });
        // The store keeps no ruleset, but the daemon's own copy of the puzzle has it.
        let own = verifier.catalogue.copy_of(stored.game.puzzle()).map(|it| &it.puzzle);
        let puzzle = own.unwrap_or(stored.game.puzzle()).clone();
        let has_unproven_rules = puzzle.has_unproven_rules() || stored.record.unproven_rules;
        let puzzle = puzzle.with_unproven_rules(has_unproven_rules);
        let puzzle = Drawing::of(&puzzle, &stored.record.puzzle_title);
        let deck = twodecks_narration::standard_cards(&stored.game);
        Outline {
            run: verifier.catalogue.redact(stored.record).into(),
            puzzle,
            frames,
            phases,
            deck,
        }
    })
    .await
}

async fn frames(
    server: State,
    visitor: Visitor,
    Path(id): Path<u64>,
    Query(FromQuery { from }): Query<FromQuery>,
) -> Result<Response, HttpError> {
    with_run(&server, &visitor, id, move |stored| {
        let mut page = Frames::from(from);
        stored.replay(|snapshot| page.take(snapshot));
        page
    })
    .await
}

/// The seed is the run's id, so that one page goes on where the last left off.
async fn simulation(
    server: State,
    visitor: Visitor,
    Path(id): Path<u64>,
    Query(FromQuery { from }): Query<FromQuery>,
) -> Result<Response, HttpError> {
    with_run(&server, &visitor, id, move |stored| {
        let mut page = Frames::from(from);
        twodecks_narration::simulate(&stored.game, id, |snapshot| {
            let _goes_on = page.take(snapshot);
        });
        page
    })
    .await
}

async fn proof(server: State, Path(id): Path<u64>) -> Result<Response, HttpError> {
    let record = server.verifier.record(id).await?;
    let parts = server.verifier.proof_parts(&record)?;
    let file = attachment(&format!("run-{id}.proof"), "application/octet-stream");
    Ok((file, [(CONTENT_LENGTH, record.proof_bytes)], Body::from_stream(parts)).into_response())
}

/// Does some work on a run, off the async threads and in its turn.
async fn with_run<T: Serialize>(
    server: &PageServer,
    visitor: &Visitor,
    id: u64,
    work: impl FnOnce(StoredRun) -> T + Send + 'static,
) -> Result<Response, HttpError> {
    let _own_turn = server.large_requests.take(visitor.caller()).await;
    let turn = Arc::clone(&server.replays).acquire_owned().await.map_err(HttpError::internal)?;
    let (record, store) = (server.verifier.record(id).await?, server.verifier.store.clone());
    let is_shown = match server.verifier.catalogue.check_shown(&record) {
        // Only a Sudoku is still a puzzle once its givens are taken out.
        Err(hidden) if !record.kind.is_empty() => return Err(hidden.into()),
        shown => shown.is_ok(),
    };
    let write = move || {
        // The thread keeps the turn, since it goes on when the visitor has gone.
        let _turn = turn;
        serde_json::to_vec(&work(StoredRun::new(record, store, is_shown)?))
            .map_err(HttpError::internal)
    };
    let json = tokio::task::spawn_blocking(write).await.map_err(HttpError::internal)??;
    let _memory = server.verifier.runs.hold_answer(visitor, json.capacity())?;
    let body = Bytes::from_owner(UnsentJson { json, _memory });
    Ok(([(CONTENT_TYPE, "application/json")], body).into_response())
}

/// An answer, which is dropped once the visitor has taken all of it.
struct UnsentJson {
    json: Vec<u8>,
    _memory: Reservation,
}

impl AsRef<[u8]> for UnsentJson {
    fn as_ref(&self) -> &[u8] {
        &self.json
    }
}

#[derive(Serialize)]
struct Frames {
    frames: Vec<Frame>,
    #[serde(skip)]
    from: usize,
    #[serde(skip)]
    cards: usize,
}

impl Frames {
    fn from(from: usize) -> Self {
        Self { frames: Vec::new(), from, cards: 0 }
    }

    /// Breaks once the page is full.
    fn take(&mut self, snapshot: Snapshot<'_>) -> ControlFlow<()> {
        if snapshot.index >= self.from && !self.is_full() {
            let frame = snapshot.frame();
            self.cards += frame.cards.len();
            self.frames.push(frame);
        }
        if self.is_full() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn is_full(&self) -> bool {
        self.cards >= CARDS_PER_PAGE || self.frames.len() >= FRAMES_PER_PAGE
    }
}

struct StoredRun {
    record: v1::Record,
    game: Game,
    store: Arc<Store>,
}

impl StoredRun {
    /// A run whose puzzle is not shown has a blank grid, and no proof to replay.
    fn new(mut record: v1::Record, store: Arc<Store>, is_shown: bool) -> Result<Self, HttpError> {
        let mut puzzle = store.puzzle(&record).map_err(HttpError::internal)?;
        if !is_shown {
            puzzle.givens.fill(0);
            record.proof_bytes = 0;
        }
        let message = "that run is from a newer version of twodecks; upgrade to watch it";
        let newer = || HttpError::new(StatusCode::NOT_IMPLEMENTED, message);
        let puzzle = wire::read_puzzle(puzzle).ok_or_else(newer)?;
        let game = record.protocol.parse().ok().and_then(|it| Game::new(it, puzzle).ok());
        let game = game.ok_or_else(newer)?;
        Ok(Self { record, game, store })
    }

    /// Shows nothing if no proof is kept, or if the run was over before its first move.
    fn replay(&self, observer: impl FnMut(Snapshot<'_>) -> ControlFlow<()>) -> Option<()> {
        let is_rejected = self.record.outcome() == v1::Outcome::Rejected;
        let suspect = |step| is_rejected && step == self.record.move_index;
        twodecks_narration::replay(&self.game, self.store.proof(&self.record)?, suspect, observer)
    }
}
