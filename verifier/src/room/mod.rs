//! A verifier for a class or a contest: it knows players by their keys, and credits them with results.

mod arrival;
mod browsers;
mod codes;
mod error;
mod holds;
mod names;
mod queue;
mod record;
mod rounds;
mod schedule;
mod standings;
mod terminals;
mod tickets;

pub use codes::Code;
pub use error::OpenError;
pub use names::PlayerKey;
pub use schedule::{Contest, RoomPuzzle};
pub use standings::{Hidden, Standings};

use std::{io, sync::Arc};

use parking_lot::Mutex;
use tokio::sync::Semaphore;
use twodecks_common::random_bytes;
use twodecks_contest::RoomKey;
use twodecks_puzzle::Puzzle;
use twodecks_transport::daemon::{Runs, Server};

use crate::{
    Settings, Verifier,
    store::{Keys, Store},
};
use codes::MoveCodes;
use holds::Holds;
use queue::Queue;
use schedule::Schedule;
use tickets::Tickets;

/// Each takes a thread while it waits for the disk, and all that wait share one commit.
const MAX_WRITES_AT_ONCE: usize = 256;

/// Its links, names, rounds and results are in the store, and outlast it.
pub struct Room {
    pub verifier: Arc<Verifier>,
    pub keys: Keys,
    signing_key: RoomKey,
    schedule: Schedule,
    tickets: Mutex<Tickets>,
    holds: Mutex<Holds>,
    move_codes: Mutex<MoveCodes>,
    queue: Queue,
    writing: Arc<Semaphore>,
}

impl Room {
    /// How many puzzles a room holds. A player's page may have them all.
    pub const MAX_PUZZLES: usize = 100;
    /// How long a round or an extension may be, which is a year.
    pub const MAX_MINUTES: u32 = 366 * 24 * 60;

    /// A room for these puzzles, each with a title. In a contest, each is in one of the rounds. A
    /// store that has been a room's keeps that room's keys.
    ///
    /// A browser proves in its puzzle's [default](twodecks_common::Protocol::default_in_browser), or
    /// if the settings do not allow that, in the first of theirs that suits the puzzle.
    pub fn open(
        puzzles: Vec<(String, Puzzle)>,
        contest: Option<Contest>,
        store: Arc<Store>,
        settings: Settings,
        runs: &Arc<Runs>,
    ) -> Result<Arc<Self>, OpenError> {
        let link_key = || random_bytes::<16>().map(hex::encode);
        let fresh = Keys { players: link_key()?, host: link_key()?, signing_seed: random_bytes()? };
        let keys = store.room_keys(&fresh)?;
        let settings = Settings { room_key: Some(keys.players.clone()), ..settings };
        let verifier = Verifier::new(puzzles, store, settings, runs);
        Ok(Arc::new(Self {
            signing_key: RoomKey::from_seed(&keys.signing_seed),
            schedule: Schedule::new(&verifier, contest)?,
            tickets: Mutex::new(Tickets::new(runs.limits.deadlines.total)),
            holds: Mutex::default(),
            move_codes: Mutex::default(),
            queue: Queue::new(),
            writing: Arc::new(Semaphore::new(MAX_WRITES_AT_ONCE)),
            verifier,
            keys,
        }))
    }

    /// Serves gRPC and the server's pages until it is shut down.
    pub async fn serve(self: Arc<Self>, server: Server) -> io::Result<()> {
        self.verifier.clone().serve_with(server, move |request| self.clone().submit(request)).await
    }

    /// What checks the room's receipts and its record.
    pub fn public_key(&self) -> String {
        self.signing_key.public()
    }
}
