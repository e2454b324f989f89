//! Whether a connection is in use. HTTP/2 itself would keep a silent or stalled one for ever.

use std::{
    collections::HashMap,
    sync::Arc,
    time::{Duration, Instant},
};

use parking_lot::Mutex;

use crate::sharing::Tenant;

/// How long a displaced call's last words may lie untaken. Only closing the connection frees them.
const DISPLACED_TIMEOUT: Duration = Duration::from_millis(250);

/// The calls of one connection.
#[derive(Clone)]
pub(super) struct Activity(Arc<Mutex<Calls>>);

struct Calls {
    begun: u64,
    open: HashMap<u64, Open>,
    last_ended: Instant,
}

struct Open {
    tenant: Arc<Tenant>,
    /// Since when the peer has taken nothing of the response that waits for it.
    stalled_since: Option<Instant>,
}

impl Activity {
    pub(super) fn new() -> Self {
        let calls = Calls { begun: 0, open: HashMap::new(), last_ended: Instant::now() };
        Self(Arc::new(Mutex::new(calls)))
    }

    pub(super) fn begin(&self, tenant: &Arc<Tenant>) -> OpenCall {
        let mut calls = self.0.lock();
        calls.begun += 1;
        let number = calls.begun;
        calls.open.insert(number, Open { tenant: Arc::clone(tenant), stalled_since: None });
        OpenCall { activity: self.clone(), number }
    }

    pub(super) fn was_ever_used(&self) -> bool {
        self.0.lock().begun > 0
    }

    pub(super) fn has_calls(&self) -> bool {
        !self.0.lock().open.is_empty()
    }

    /// How long there has been no call.
    pub(super) fn quiet_for(&self) -> Duration {
        let calls = self.0.lock();
        if calls.open.is_empty() { calls.last_ended.elapsed() } else { Duration::ZERO }
    }

    /// Whether the peer has taken nothing of some response for longer than `limit`.
    pub(super) fn is_stalled(&self, limit: Duration) -> bool {
        self.0.lock().open.values().any(|Open { tenant, stalled_since }| {
            let limit = if tenant.displaced.is_cancelled() { DISPLACED_TIMEOUT } else { limit };
            stalled_since.is_some_and(|since| since.elapsed() > limit)
        })
    }
}

/// A call is open until this is dropped.
pub(super) struct OpenCall {
    activity: Activity,
    number: u64,
}

impl OpenCall {
    pub(super) fn set_stalled_since(&self, moment: Option<Instant>) {
        self.activity.0.lock().open.entry(self.number).and_modify(|it| it.stalled_since = moment);
    }
}

impl Drop for OpenCall {
    fn drop(&mut self) {
        let mut calls = self.activity.0.lock();
        calls.open.remove(&self.number);
        calls.last_ended = Instant::now();
    }
}
