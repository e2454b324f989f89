//! Whether a connection is in use. HTTP/2 itself would keep a silent or stalled one for ever.

use std::{
    collections::HashMap,
    pin::Pin,
    sync::{Arc, Mutex, MutexGuard, PoisonError},
    task::{Context, Poll},
    time::{Duration, Instant},
};

use hyper::body::{Bytes, Frame};
use tonic::{Status, body::Body};

/// The calls of one connection.
#[derive(Clone)]
pub(super) struct Activity(Arc<Mutex<Calls>>);

struct Calls {
    begun: u64,
    /// For each open call, since when the peer has left a piece of its response untaken.
    open: HashMap<u64, Option<Instant>>,
    last_ended: Instant,
}

impl Activity {
    pub(super) fn new() -> Self {
        let calls = Calls { begun: 0, open: HashMap::new(), last_ended: Instant::now() };
        Self(Arc::new(Mutex::new(calls)))
    }

    pub(super) fn begin(&self) -> Call {
        let mut calls = self.calls();
        calls.begun += 1;
        let number = calls.begun;
        calls.open.insert(number, None);
        Call { activity: self.clone(), number }
    }

    pub(super) fn was_ever_used(&self) -> bool {
        self.calls().begun > 0
    }

    /// How long there has been no call.
    pub(super) fn quiet_for(&self) -> Duration {
        let calls = self.calls();
        if calls.open.is_empty() { calls.last_ended.elapsed() } else { Duration::ZERO }
    }

    /// How long the peer has taken nothing of some response.
    pub(super) fn stalled_for(&self) -> Duration {
        self.calls().open.values().flatten().min().map_or(Duration::ZERO, Instant::elapsed)
    }

    fn calls(&self) -> MutexGuard<'_, Calls> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A call, which is open until this is dropped.
pub(super) struct Call {
    activity: Activity,
    number: u64,
}

impl Drop for Call {
    fn drop(&mut self) {
        let mut calls = self.activity.calls();
        calls.open.remove(&self.number);
        calls.last_ended = Instant::now();
    }
}

/// A response that notes when it is asked for more, which happens only as the peer makes room.
pub(super) struct Watched {
    pub(super) body: Body,
    pub(super) call: Call,
}

impl hyper::body::Body for Watched {
    type Data = Bytes;
    type Error = Status;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, Status>>> {
        let polled = Pin::new(&mut self.body).poll_frame(context);
        let Call { activity, number } = &self.call;
        activity.calls().open.insert(*number, polled.is_ready().then(Instant::now));
        polled
    }

    fn is_end_stream(&self) -> bool {
        self.body.is_end_stream()
    }
}
