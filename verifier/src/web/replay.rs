//! A stored run as frames. Nothing is cached: each page is read off the run's proof file.

use std::{cell::Cell, sync::Arc};

use axum::{
    Router,
    body::{Body, Bytes},
    extract::{Path, Query},
    http::{
        StatusCode,
        header::{CONTENT_DISPOSITION, CONTENT_LENGTH, CONTENT_TYPE},
    },
    response::{IntoResponse, Response},
    routing::get,
};
use serde::Serialize;
use twodecks_common::{
    Game, Move, Rejection,
    crypto::{Answer, Answers, Statement},
    narration::{self, Frame, Front, Observer, Snapshot},
};
use twodecks_proof::{Reader, wire};
use twodecks_proto::v1;
use twodecks_transport::daemon::FairPermit;

use super::{
    HttpError, PageServer, State, Visitor,
    board::{FromQuery, PuzzleLayout, RunSummary},
};
use crate::{Store, store::ProofReader};

/// A page ends with the frame that takes it past either. That is about 1.5 MB of JSON.
const CARDS_PER_PAGE: usize = 10_000;
const FRAMES_PER_PAGE: usize = 100;

#[derive(Serialize)]
struct Outline {
    run: RunSummary,
    puzzle: PuzzleLayout,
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
        stored.replay(&Cell::new(false), &mut |snapshot| {
            let title = snapshot.phase();
            if phases.last().is_none_or(|phase| phase.title != title) {
                phases.push(Phase { title, first_frame: snapshot.index() });
            }
            frames += 1;
        });
        // The store keeps no ruleset, but the daemon's own copy of the puzzle has it.
        let own = verifier.0.catalogue.copy_of(stored.game.puzzle()).map(|listed| &listed.puzzle);
        let puzzle = own.unwrap_or(stored.game.puzzle()).clone();
        let has_unproven_rules = puzzle.has_unproven_rules() || stored.record.unproven_rules;
        let puzzle = puzzle.with_unproven_rules(has_unproven_rules);
        let puzzle = PuzzleLayout::of(&stored.record.puzzle_title, &puzzle);
        let deck = narration::standard_cards(&stored.game);
        Outline { run: stored.record.into(), puzzle, frames, phases, deck }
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
        let (mut page, is_full) = (Frames::from(from), Cell::new(false));
        stored.replay(&is_full, &mut |snapshot| is_full.set(page.take(snapshot)));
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
        narration::simulate(&stored.game, id, &mut |snapshot| {
            page.take(snapshot);
        });
        page
    })
    .await
}

async fn proof(server: State, Path(id): Path<u64>) -> Result<Response, HttpError> {
    let record = server.verifier.record(id).await?;
    let parts = server.verifier.proof_parts(&record)?;
    let headers = [
        (CONTENT_TYPE, "application/octet-stream".into()),
        (CONTENT_LENGTH, record.proof_bytes.to_string()),
        (CONTENT_DISPOSITION, format!("attachment; filename=\"run-{id}.proof\"")),
    ];
    Ok((headers, Body::from_stream(parts)).into_response())
}

/// Does some work on a run, off the async threads and in its turn.
async fn with_run<T: Serialize>(
    server: &PageServer,
    visitor: &Visitor,
    id: u64,
    work: impl FnOnce(StoredRun) -> T + Send + 'static,
) -> Result<Response, HttpError> {
    let room = server.large_requests.take(visitor).await;
    let turn = Arc::clone(&server.replays).acquire_owned().await.map_err(HttpError::internal)?;
    let (record, store) = (server.verifier.record(id).await?, server.verifier.0.store.clone());
    let is_shown = server.verifier.0.catalogue.check_shown(&record).is_ok();
    let respond = move || {
        // The thread keeps the turn, since it goes on when the visitor has gone.
        let _turn = turn;
        let json = serde_json::to_vec(&work(StoredRun::new(record, store, is_shown)?));
        let body =
            Bytes::from_owner(UnsentJson { json: json.map_err(HttpError::internal)?, _room: room });
        Ok(([(CONTENT_TYPE, "application/json")], body).into_response())
    };
    tokio::task::spawn_blocking(respond).await.map_err(HttpError::internal)?
}

/// An answer, which is dropped once the visitor has taken all of it.
struct UnsentJson {
    json: Vec<u8>,
    _room: FairPermit,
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

    /// Returns whether the page is now full.
    fn take(&mut self, snapshot: Snapshot<'_>) -> bool {
        if snapshot.index() >= self.from && !self.is_full() {
            let frame = snapshot.frame();
            self.cards += frame.cards.len();
            self.frames.push(frame);
        }
        self.is_full()
    }

    fn is_full(&self) -> bool {
        self.cards >= CARDS_PER_PAGE || self.frames.len() >= FRAMES_PER_PAGE
    }
}

struct StoredRun {
    record: v1::Record,
    game: Game,
    store: Store,
}

impl StoredRun {
    /// A run whose puzzle is not shown has a blank grid, and no proof to replay.
    fn new(mut record: v1::Record, store: Store, is_shown: bool) -> Result<Self, HttpError> {
        let mut puzzle = store.puzzle(&record).map_err(HttpError::internal)?;
        if !is_shown {
            puzzle.givens.fill(0);
            record.proof_bytes = 0;
        }
        let puzzle = wire::read_puzzle(puzzle);
        let game = puzzle.and_then(|puzzle| Game::new(record.protocol.parse().ok()?, puzzle).ok());
        let message = "that run is from a newer version of twodecks; upgrade to watch it";
        let game = game.ok_or_else(|| HttpError::new(StatusCode::NOT_IMPLEMENTED, message))?;
        Ok(Self { record, game, store })
    }

    /// Shows nothing if no proof is kept, or if the run was over before its first move.
    fn replay(&self, has_seen_enough: &Cell<bool>, observer: &mut Observer<'_>) -> Option<()> {
        let (mut reader, open) = Reader::new(self.store.proof(&self.record)?).ok()?;
        let (nonce, prover) =
            (&open.nonce.try_into().ok()?, &wire::read_hello(reader.read().ok()?)?);
        let is_rejected = self.record.outcome() == v1::Outcome::Rejected;
        let bad_move = is_rejected.then_some(self.record.move_index);
        let answers = &mut StoredAnswers { reader, has_seen_enough };
        narration::replay(
            Statement { game: &self.game, nonce, prover },
            answers,
            bad_move,
            observer,
        );
        Some(())
    }
}

struct StoredAnswers<'a> {
    reader: Reader<ProofReader>,
    has_seen_enough: &'a Cell<bool>,
}

/// A replay has no verdict, so it does not matter why it ends.
struct ReplayEnd;

impl From<Rejection> for ReplayEnd {
    fn from(_: Rejection) -> Self {
        Self
    }
}

impl Answers for StoredAnswers<'_> {
    type Stop = ReplayEnd;

    fn answer_to(&mut self, _: Move, _: u32) -> Result<Option<Answer>, ReplayEnd> {
        if self.has_seen_enough.get() {
            return Err(ReplayEnd);
        }
        self.reader.read().map(wire::read_answer).map_err(|_| ReplayEnd)
    }
}
