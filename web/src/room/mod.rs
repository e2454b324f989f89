//! A verifier daemon that browsers can play against.

mod entrances;
mod host;
mod players;
mod standings;

use std::{collections::HashMap, sync::Arc};

use axum::body::Bytes;
use parking_lot::Mutex;
use twodecks_common::{quoted, random_bytes};
use twodecks_proof::record;
use twodecks_puzzle::Puzzle;
use twodecks_transport::daemon::Server;
use twodecks_verifier::{
    Listed, Settings, Ticket, Verifier,
    store::{Keys, Store},
};

use crate::{
    PageError,
    solving::{self, Offered},
};

/// A room for a class or a contest: a [`Verifier`] with pages for its players, a board and its host,
/// on the port of its gRPC. Its links, names and results are in the store, and outlast it.
pub struct Room {
    verifier: Arc<Verifier>,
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

type InRoom = axum::extract::State<Arc<Room>>;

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
        store: Arc<Store>,
        settings: Settings,
        server: &Server,
        origin: &str,
    ) -> Result<Arc<Self>, PageError> {
        if !(1..=Self::MAX_PUZZLES).contains(&puzzles.len()) {
            let message = format!("a room holds 1 to {} puzzles; give those", Self::MAX_PUZZLES);
            return Err(PageError::new(message));
        }
        let (all, fresh) = (puzzles.clone(), Keys { players: new_key()?, host: new_key()? });
        let keys = store.room_keys(&fresh).map_err(PageError::new)?;
        let settings = Settings { room_key: Some(keys.players.clone()), ..settings };
        let verifier = Verifier::new(puzzles, store, settings, &server.runs);
        let offer = |(title, puzzle): &(String, Puzzle)| match verifier.catalogue.game(puzzle, "") {
            Ok(game) => Offered::new(title, &game),
            Err(why) => Err(PageError::new(format!("{}: {}", quoted(title), why.message()))),
        };
        let offered: Vec<_> = all.iter().map(offer).collect::<Result<_, _>>()?;
        let page = solving::render(&solving::ROOM, &offered)?;
        Ok(Arc::new(Self {
            verifier,
            keys,
            origin: origin.trim_end_matches('/').into(),
            puzzle_ids: all.iter().map(|(_, puzzle)| record::puzzle_id(puzzle)).collect(),
            compressed_players_page: solving::gzip(page.as_bytes()).map_err(PageError::new)?.into(),
            players_page: page.into(),
            tickets: Mutex::default(),
            standings: tokio::sync::Mutex::default(),
        }))
    }

    pub fn host_link(&self) -> String {
        format!("{}/host/{}/", self.origin, self.keys.host)
    }

    /// The link with which one plays, from a browser or a terminal. With `board` after it, it is
    /// the board's.
    pub fn players_link(&self) -> String {
        format!("{}/room/{}/", self.origin, self.keys.players)
    }

    /// The puzzles in the order of their numbers, each with its id.
    fn puzzles(&self) -> impl Iterator<Item = (&str, &Listed)> {
        self.puzzle_ids.iter().map(String::as_str).zip(&self.verifier.catalogue.puzzles)
    }

    fn listed(&self, id: &str) -> Option<&Listed> {
        self.puzzles().find(|(it, _)| *it == id).map(|(_, listed)| listed)
    }
}

/// 128 random bits.
fn new_key() -> Result<String, PageError> {
    random_bytes::<16>().map(hex::encode).map_err(PageError::new)
}
