//! The verifier as a daemon: it holds puzzles, plays runs in both directions, and keeps verdicts.

mod access;
mod catalogue;
mod players;
mod runs;
mod service;
mod upload;

use std::{io, num::NonZeroUsize, sync::Arc};

use tokio::sync::{Semaphore, broadcast};
use tonic::service::{Routes, interceptor::InterceptedService};
use twodecks_common::{Name, Protocol};
use twodecks_proto::v1::{
    self,
    verifier_server::{SERVICE_NAME, VerifierServer},
};
use twodecks_puzzle::Puzzle;
use twodecks_transport::{
    Address, Dialer,
    daemon::{Runs, Server},
};

use crate::Store;
use catalogue::Catalogue;
pub(crate) use {access::is_key, catalogue::Listed, upload::Ticket};

/// How far a listener to new verdicts may fall behind before it misses some.
const VERDICT_BACKLOG: usize = 256;

/// What a daemon allows. Start from the default, and set what should differ.
#[derive(Clone)]
pub struct Settings {
    /// The protocols that it takes proofs in. The default is all of them.
    pub protocols: Vec<Protocol>,
    /// The only provers that it ever dials, each under the name that it must give.
    pub provers: Vec<(Name, Address)>,
    /// How it dials them.
    pub dialer: Dialer,
    /// If the host asks for certificates, the names that may start runs. If it does not, only
    /// callers on the same machine may.
    pub operators: Vec<Name>,
    /// Whether it takes a puzzle that has no empty cell, which may be a solution. If not, it leaves
    /// one out, and shows neither the digits nor the proofs of one that is in its store.
    pub shows_full_grids: bool,
    /// Whether a room may be reached through a proxy or a tunnel, which can make any caller look as
    /// if it were on this machine. If so, every caller needs the players' link.
    pub is_behind_proxy: bool,
    /// How many rejected and inconclusive verdicts it keeps. Past that it drops the oldest of the
    /// caller that has the most. The default, 100,000, takes about 25 MB.
    pub max_failed_verdicts: NonZeroUsize,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            protocols: Protocol::ALL.into(),
            provers: Vec::new(),
            dialer: Dialer::default(),
            operators: Vec::new(),
            shows_full_grids: false,
            is_behind_proxy: false,
            max_failed_verdicts: const { NonZeroUsize::new(100_000).unwrap() },
        }
    }
}

/// A verifier daemon. Clones share everything.
#[derive(Clone)]
pub struct Verifier(pub(crate) Arc<Shared>);

pub(crate) struct Shared {
    pub(crate) catalogue: Catalogue,
    pub(crate) store: Store,
    pub(crate) settings: Settings,
    pub(crate) runs: Runs,
    /// If the daemon is a room, the key in the players' link.
    room_key: Option<String>,
    /// Reads wait here and not on threads, since the store serves one at a time.
    reading: Arc<Semaphore>,
    /// Each record, once it is stored.
    pub(crate) new_verdicts: broadcast::Sender<v1::Record>,
}

impl Verifier {
    /// A daemon for these puzzles, each with a title, under the limits of `server`.
    pub fn new(
        puzzles: Vec<(String, Puzzle)>,
        store: Store,
        settings: Settings,
        server: &Server,
    ) -> Self {
        Self::with_room_key(puzzles, store, settings, server, None)
    }

    pub(crate) fn with_room_key(
        puzzles: Vec<(String, Puzzle)>,
        store: Store,
        settings: Settings,
        server: &Server,
        room_key: Option<String>,
    ) -> Self {
        Self(Arc::new(Shared {
            catalogue: Catalogue::new(puzzles, &settings, room_key.is_some()),
            room_key,
            store,
            settings,
            runs: server.runs().clone(),
            reading: Arc::new(Semaphore::new(2)),
            new_verdicts: broadcast::Sender::new(VERDICT_BACKLOG),
        }))
    }

    /// Serves gRPC until the host is shut down. Dropping the future stops the runs.
    pub async fn serve(&self, server: Server) -> io::Result<()> {
        let max_bytes = self.0.runs.limits().max_message_bytes;
        let service = VerifierServer::new(service::Service(self.clone()));
        let (service, shared) = (service.max_decoding_message_size(max_bytes), self.0.clone());
        let check_link = move |request| match &shared.room_key {
            Some(key) => access::check_room_key(&request, key, shared.settings.is_behind_proxy)
                .map(|()| request),
            None => Ok(request),
        };
        server.serve(SERVICE_NAME, Routes::new(InterceptedService::new(service, check_link))).await
    }
}
