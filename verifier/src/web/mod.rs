//! The daemon's page: a board of its verdicts, and a table that replays any run that it kept.

mod board;
mod error;
mod files;
mod guard;
mod replay;
mod room;
mod solving;
mod start;

pub use room::Room;
pub use solving::{PageError, check_fits_page, one_file_page};

use std::{convert::Infallible, pin::Pin, sync::Arc};

use axum::{extract::DefaultBodyLimit, middleware, routing::get};
use tokio::{net::TcpListener, sync::Semaphore};
use twodecks_common::Game;
use twodecks_puzzle::Puzzle;
use twodecks_transport::daemon::{Caller, FairSemaphore};

use crate::Verifier;
use error::HttpError;

/// Each takes a thread for as long as it takes to read a proof file. Others wait their turn.
const MAX_REPLAYS_AT_ONCE: usize = 2;
/// Requests that hold much memory, of one caller and of all: a replay until its answer is taken, at
/// about 2 MB, and a request for a run while it arrives. Others wait their turn.
const MAX_LARGE_REQUESTS: (usize, usize) = (4, 16);
/// Visitors must not take all the daemon's seats, or all its cores.
const MAX_VISITORS_RUNS: usize = 2;
/// Room for a pasted 100×100 grid with its regions.
const MAX_BODY_BYTES: usize = 128 << 10;

/// How a daemon's page is served. Start from the default, and set what should differ.
#[derive(Default)]
pub struct Page {
    /// The names that it answers to, besides `localhost` and IP addresses. Answering to any name
    /// would let another site point one of its own at the daemon, and so read the page.
    pub host_names: Vec<String>,
    /// What anyone who can reach it may do.
    pub visitors: Visitors,
}

/// What the visitors of a [`Page`] may do.
#[derive(Default)]
pub enum Visitors {
    /// Read verdicts, replay runs and download proofs.
    #[default]
    Watch,
    /// Also start runs of the daemon's puzzles against its configured provers.
    StartRuns,
    /// Also start runs of any puzzle that they paste, against provers that are made for the run.
    Demo(Box<dyn DemoBackend>),
}

/// Reads puzzles and makes provers for a demonstration, which this crate cannot do itself.
pub trait DemoBackend: Send + Sync {
    /// The name and a description of each prover that it can make.
    fn provers(&self) -> Vec<(String, String)>;

    /// The puzzle that a visitor pasted, or why it is not taken. It may block.
    fn read_puzzle(&self, text: &str) -> Result<Puzzle, String>;

    /// Makes that prover for a game, or says why not in words for the visitor. It may block. A
    /// `grid` is one that the visitor made up, and the verifier passes it on unread.
    fn serve(
        &self,
        prover: &str,
        grid: Option<&str>,
        game: &Game,
        listener: TcpListener,
    ) -> Result<ProverFuture, String>;
}

/// A prover that answers on its listener until this is dropped.
pub type ProverFuture = Pin<Box<dyn Future<Output = ()> + Send>>;

struct PageServer {
    verifier: Verifier,
    page: Page,
    replays: Arc<Semaphore>,
    large_requests: FairSemaphore,
    visitors_runs: FairSemaphore,
}

impl PageServer {
    fn new(verifier: Verifier, page: Page) -> Arc<Self> {
        Arc::new(Self {
            verifier,
            page,
            replays: Arc::new(Semaphore::new(MAX_REPLAYS_AT_ONCE)),
            large_requests: FairSemaphore::new(MAX_LARGE_REQUESTS.0, MAX_LARGE_REQUESTS.1),
            visitors_runs: FairSemaphore::new(MAX_VISITORS_RUNS, MAX_VISITORS_RUNS),
        })
    }
}

type State = axum::extract::State<Arc<PageServer>>;
type Visitor = axum::Extension<Caller>;

impl Verifier {
    /// Serves the page, in plain HTTP and to anyone who connects, until the future is dropped.
    pub async fn serve_page(self, listener: TcpListener, page: Page) -> Infallible {
        let runs = self.0.runs.clone();
        let server = PageServer::new(self, page);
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
        runs.serve_http(listener, router).await
    }
}
