//! What a daemon allows.

use std::num::NonZeroUsize;

use twodecks_common::{Name, Protocol};
use twodecks_transport::{Address, Dialer};

#[derive(Clone)]
pub struct Settings {
    /// The protocols that it takes proofs in. The default is all of them.
    pub protocols: Vec<Protocol>,
    /// The only provers that it ever dials, each under the name that it must give.
    pub provers: Vec<(Name, Address)>,
    pub dialer: Dialer,
    /// If the server asks for certificates, the names that may start runs. If it does not, only
    /// callers on the same machine may.
    pub operators: Vec<Name>,
    /// Whether it takes a puzzle that has no empty cell, which may be a solution. If not, it leaves
    /// one out, and shows neither the digits nor the proofs of one that is in its store.
    pub shows_full_grids: bool,
    /// If the daemon is a room, the key in the players' link.
    pub room_key: Option<String>,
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
            room_key: None,
            is_behind_proxy: false,
            max_failed_verdicts: const { NonZeroUsize::new(100_000).unwrap() },
        }
    }
}
