//! A room's pages, for its players, a board and its host.

mod entrances;
mod export;
mod host;
mod players;
mod rounds;
mod short_link;
mod standings;

use std::{collections::HashMap, sync::Arc};

use axum::body::Bytes;
use twodecks_verifier::{Room, RoomPuzzle};

use crate::{
    offered::{Offered, PageError},
    solving,
};
use short_link::ShortLink;

/// The pages of a [`Room`], on the port of its gRPC.
pub struct RoomPages {
    room: Arc<Room>,
    origin: String,
    short_link: ShortLink,
    players_page: Bytes,
    compressed_players_page: Bytes,
    /// Each puzzle that a page has fetched, as JSON, by its id.
    offered: parking_lot::Mutex<HashMap<String, Bytes>>,
    /// The standings as they were last sent, with their version.
    standings: tokio::sync::Mutex<Option<(u64, Bytes)>>,
}

type Pages = axum::extract::State<Arc<RoomPages>>;

impl RoomPages {
    /// Its links start with `origin`. Each puzzle must pass [`check_fits_page`](crate::check_fits_page).
    pub fn new(room: Arc<Room>, origin: &str) -> Result<Arc<Self>, PageError> {
        // A contest's page fetches its puzzles as their rounds start.
        let in_page = room.puzzles().filter(|it| it.round_number.is_none());
        let offered: Vec<_> = in_page.map(offer).collect::<Result<_, _>>()?;
        let page = solving::render(&solving::ROOM, &offered)?;
        Ok(Arc::new(Self {
            origin: origin.trim_end_matches('/').into(),
            short_link: ShortLink::new(&room.keys.players),
            compressed_players_page: solving::gzip(page.as_bytes()).map_err(PageError::new)?.into(),
            players_page: page.into(),
            offered: Default::default(),
            standings: Default::default(),
            room,
        }))
    }

    pub fn host_link(&self) -> String {
        format!("{}/host/{}/", self.origin, self.room.keys.host)
    }

    /// The link with which one plays, from a browser or a terminal. With `board` after it, it is
    /// the board's.
    pub fn players_link(&self) -> String {
        format!("{}/room/{}/", self.origin, self.room.keys.players)
    }

    /// What leads a browser to the players' link, and is short enough to type.
    pub fn short_link(&self) -> String {
        format!("{}/{}", self.origin, self.short_link.code)
    }
}

fn offer(puzzle: &RoomPuzzle) -> Result<Offered, PageError> {
    Offered::new(&puzzle.listed.title, &puzzle.game)
}
