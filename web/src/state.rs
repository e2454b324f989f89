//! What the routes of a daemon's page share.

use std::{pin::Pin, sync::Arc};

use tokio::{net::TcpListener, sync::Semaphore};
use twodecks_common::Game;
use twodecks_puzzle::Puzzle;
use twodecks_transport::{daemon::Visit, sharing::FairSemaphore};
use twodecks_verifier::Verifier;

/// Each takes a thread for as long as it takes to read a proof file. Others wait their turn.
const MAX_REPLAYS_AT_ONCE: usize = 2;
/// Requests that hold much memory, of one caller and of all: a replay while it is made, at about
/// 2 MB, and a request for a run while it arrives. Others wait their turn.
const MAX_LARGE_REQUESTS: (usize, usize) = (4, 16);
/// Visitors must not take all the daemon's seats, or all its cores.
pub(crate) const MAX_VISITORS_RUNS: usize = 2;
/// Room for a pasted 100×100 grid with its regions.
pub(crate) const MAX_BODY_BYTES: usize = 128 << 10;

#[derive(Default)]
pub struct Page {
    /// The names that it answers to, besides `localhost` and IP addresses. Answering to any name
    /// would let another site point one of its own at the daemon, and so read the page.
    pub host_names: Vec<String>,
    /// What anyone who can reach it may do.
    pub visitors: Visitors,
}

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

pub(crate) struct PageServer {
    pub(crate) verifier: Arc<Verifier>,
    pub(crate) page: Page,
    pub(crate) replays: Arc<Semaphore>,
    pub(crate) large_requests: FairSemaphore,
    pub(crate) visitors_runs: FairSemaphore,
}

impl PageServer {
    pub(crate) fn new(verifier: Arc<Verifier>, page: Page) -> Arc<Self> {
        Arc::new(Self {
            verifier,
            page,
            replays: Arc::new(Semaphore::new(MAX_REPLAYS_AT_ONCE)),
            large_requests: FairSemaphore::new(MAX_LARGE_REQUESTS.0, MAX_LARGE_REQUESTS.1),
            visitors_runs: FairSemaphore::new(MAX_VISITORS_RUNS, MAX_VISITORS_RUNS),
        })
    }
}

pub(crate) type State = axum::extract::State<Arc<PageServer>>;
pub(crate) type Visitor = axum::Extension<Visit>;
