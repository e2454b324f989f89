//! A verifier daemon that browsers can play against.

mod entrances;
mod host;
mod players;
mod standings;

use std::{
    collections::HashMap,
    io,
    sync::{Arc, Mutex},
};

use axum::body::Bytes;
use twodecks_common::{SecureRng, quoted};
use twodecks_proof::wire;
use twodecks_puzzle::Puzzle;
use twodecks_transport::daemon::Server;

use super::{
    PageError,
    solving::{self, Offered},
};
use crate::{
    Settings, Store, Verifier,
    daemon::{Listed, Ticket},
    store::Keys,
};

/// A room for a class or a contest: a [`Verifier`] with pages for its players, a board and its host,
/// on the port of its gRPC. Its links, names and results are in the store, and outlast it.
pub struct Room(Arc<Shared>);

struct Shared {
    verifier: Verifier,
    keys: Keys,
    origin: String,
    /// The id of each puzzle, in the order of their numbers.
    puzzle_ids: Vec<String>,
    players_page: Bytes,
    compressed_players_page: Bytes,
    /// Each browser's latest. There are no more browsers here than players have been admitted.
    tickets: Mutex<HashMap<String, Ticket>>,
    /// The standings as they were last sent, with their version.
    standings: tokio::sync::Mutex<Option<(u64, Bytes)>>,
}

type InRoom = axum::extract::State<Arc<Shared>>;

impl Room {
    /// How many puzzles a room holds. Every player's page has them all.
    pub const MAX_PUZZLES: usize = 100;

    /// A room for these puzzles, each with a title, whose links start with `origin`. A store that
    /// has been a room's keeps that room's links.
    ///
    /// A browser proves in the first of the settings' protocols that suits its puzzle. A grid
    /// larger than 25×25 is refused, and so is one with no empty cell, which may be a solution.
    pub fn open(
        puzzles: Vec<(String, Puzzle)>,
        store: Store,
        settings: Settings,
        server: &Server,
        origin: &str,
    ) -> Result<Self, PageError> {
        if !(1..=Self::MAX_PUZZLES).contains(&puzzles.len()) {
            let message = format!("a room holds 1 to {} puzzles; give those", Self::MAX_PUZZLES);
            return Err(PageError::new(message));
        }
        let (all, fresh) = (puzzles.clone(), Keys { players: new_key()?, host: new_key()? });
        let keys = store.room_keys(&fresh).map_err(PageError::new)?;
        let verifier =
            Verifier::with_room_key(puzzles, store, settings, server, Some(keys.players.clone()));
        let offer = |(title, puzzle): &(String, Puzzle)| match verifier.default_game(puzzle) {
            Ok(game) => Offered::new(title, &game),
            Err(why) => Err(PageError::new(format!("{}: {}", quoted(title), why.message()))),
        };
        let offered: Vec<_> = all.iter().map(offer).collect::<Result<_, _>>()?;
        let page = solving::render(&solving::ROOM, &offered)?;
        Ok(Self(Arc::new(Shared {
            verifier,
            keys,
            origin: origin.trim_end_matches('/').into(),
            puzzle_ids: all.iter().map(|(_, puzzle)| wire::puzzle_id(puzzle)).collect(),
            compressed_players_page: solving::gzip(page.as_bytes()).map_err(PageError::new)?.into(),
            players_page: page.into(),
            tickets: Mutex::default(),
            standings: tokio::sync::Mutex::default(),
        })))
    }

    /// The link with which one plays, from a browser or a terminal. With `board` after it, it is
    /// the board's.
    pub fn players_link(&self) -> String {
        self.0.players_link()
    }

    /// The secret link with which one removes players, closes the room and exports its results.
    pub fn host_link(&self) -> String {
        format!("{}/host/{}/", self.0.origin, self.0.keys.host)
    }

    /// Serves the pages and gRPC until the host is shut down. Dropping the future stops the runs.
    pub async fn serve(&self, mut server: Server) -> io::Result<()> {
        server.pages = Some(entrances::routes(&self.0));
        self.0.verifier.serve(server).await
    }
}

impl Shared {
    fn players_link(&self) -> String {
        format!("{}/room/{}/", self.origin, self.keys.players)
    }

    /// The puzzles in the order of their numbers, each with its id.
    fn puzzles(&self) -> impl Iterator<Item = (&str, &Listed)> {
        self.puzzle_ids.iter().map(String::as_str).zip(self.verifier.0.catalogue.puzzles())
    }

    fn listed(&self, id: &str) -> Option<&Listed> {
        self.puzzles().find(|(it, _)| *it == id).map(|(_, listed)| listed)
    }
}

/// 128 random bits.
fn new_key() -> Result<String, PageError> {
    Ok(hex(&SecureRng::from_os().map_err(PageError::new)?.nonce()[..16]))
}

fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
