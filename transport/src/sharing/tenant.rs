//! A connection or a call, as the pools that it holds something of see it.

use std::{
    sync::{
        Arc, LazyLock,
        atomic::{AtomicU64, Ordering},
    },
    time::{Duration, Instant},
};

use tokio_util::sync::CancellationToken;

use super::Caller;

/// How long a newcomer has to say something before it counts as idle: a slow network's round trips.
const FIRST_GRACE: Duration = Duration::from_secs(1);
/// The same after each message. The largest move takes a twentieth of it.
const GRACE: Duration = Duration::from_secs(5);

static START: LazyLock<Instant> = LazyLock::new(Instant::now);
static NEXT_CONNECTION: AtomicU64 = AtomicU64::new(0);

pub(crate) struct Tenant {
    pub(crate) caller: Caller,
    /// The same for a connection and its calls.
    pub(crate) connection: u64,
    /// Cancelled when it must give up what it holds.
    pub(crate) displaced: CancellationToken,
    /// In [`ticks`].
    idle_from: AtomicU64,
    pub(crate) shares_address: bool,
    parent: Option<Arc<Self>>,
}

impl Tenant {
    pub(crate) fn connection(caller: Caller) -> Arc<Self> {
        Self::new(caller, NEXT_CONNECTION.fetch_add(1, Ordering::Relaxed), false, None)
    }

    /// A connection that is idle whenever it is not [at work](Self::set_at_work). Where many people
    /// share an address, any grace would let one of them keep all the others out. So some quiet
    /// connection always yields.
    pub(crate) fn at_shared_address(caller: Caller) -> Arc<Self> {
        Self::new(caller, NEXT_CONNECTION.fetch_add(1, Ordering::Relaxed), true, None)
    }

    /// A call on this connection.
    pub(crate) fn call(self: &Arc<Self>) -> Arc<Self> {
        Self::new(self.caller.clone(), self.connection, self.shares_address, Some(Arc::clone(self)))
    }

    /// Notes that a message went in or out.
    pub(crate) fn progress(&self) {
        let grace = if self.shares_address { Duration::ZERO } else { GRACE };
        self.set_idle_from(Instant::now() + grace);
        self.parent.iter().for_each(|connection| connection.progress());
    }

    /// Until its next progress, the peer waits for the daemon, and so is not idle.
    pub(crate) fn set_at_work(&self) {
        self.idle_from.store(u64::MAX, Ordering::Relaxed);
        self.parent.iter().for_each(|connection| connection.set_at_work());
    }

    /// Only closing a connection frees what its peer has left unread. At a shared address that is
    /// done at once, since others there need the room.
    pub(crate) fn displace(&self) {
        self.displaced.cancel();
        self.parent.iter().filter(|it| it.shares_address).for_each(|it| it.displace());
    }

    pub(crate) fn idle_from(&self) -> u64 {
        self.idle_from.load(Ordering::Relaxed)
    }

    pub(crate) fn set_idle_from(&self, moment: Instant) {
        self.idle_from.store(ticks(moment), Ordering::Relaxed);
    }

    fn new(
        caller: Caller,
        connection: u64,
        shares_address: bool,
        parent: Option<Arc<Self>>,
    ) -> Arc<Self> {
        let grace = if shares_address { Duration::ZERO } else { FIRST_GRACE };
        let idle_from = ticks(Instant::now() + grace).into();
        let displaced = CancellationToken::new();
        Arc::new(Self { caller, connection, displaced, idle_from, shares_address, parent })
    }
}

/// A moment as a number, which can be read with no lock.
pub(crate) fn ticks(moment: Instant) -> u64 {
    moment.saturating_duration_since(*START).as_nanos() as u64
}
