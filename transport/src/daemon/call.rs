//! What one gRPC call holds in memory, which it pays for out of its caller's share.

use std::{sync::Arc, time::Instant};

use parking_lot::Mutex;
use tonic::{Request, Status};

use super::{
    Runs,
    activity::{Activity, OpenCall},
    metrics::Refusal,
    pool::Reservation,
};
use crate::{STREAM_WINDOW, TransportError, sharing::Tenant};

/// Its task, its headers of up to 16 KiB, and tonic's two buffers of 8 KiB.
const CALL_OVERHEAD_BYTES: usize = 32 << 10;

/// It lasts until its request is dropped and the last byte of its response has left.
pub(super) struct Call {
    pub(super) tenant: Arc<Tenant>,
    /// A health watch is not: it may last for ever, so it counts as idle from the start.
    is_work: bool,
    runs: Arc<Runs>,
    open: OpenCall,
    memory: Reservation,
    state: Mutex<State>,
}

#[derive(Default)]
struct State {
    kind: Kind,
    /// tonic's buffer grows to the longest message, and never shrinks.
    longest_message: usize,
    /// Of the response.
    untaken_bytes: usize,
    /// Whether more of the request may arrive while nothing reads it.
    is_neglected: bool,
    paid: usize,
    refusal: Option<Status>,
}

/// A run ends itself when it is displaced or gets too long a message, since it may owe a verdict.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Kind {
    #[default]
    Plain,
    UnseatedRun,
    /// A seat pays for the call itself, for its response, and for messages up to this long.
    SeatedRun(usize),
    /// Its messages are read as they come, and so none lie unread.
    Upload,
}

impl Call {
    pub(super) fn begin(
        runs: &Arc<Runs>,
        connection: &Arc<Tenant>,
        activity: &Activity,
        is_work: bool,
    ) -> Result<Arc<Self>, Status> {
        let tenant = connection.call();
        if !is_work {
            tenant.set_idle_from(Instant::now());
            if !activity.has_calls() {
                connection.set_idle_from(Instant::now());
            }
        }
        let open = activity.begin(&tenant);
        let memory = runs.memory.reserve(&tenant, CALL_OVERHEAD_BYTES);
        let memory = memory.ok_or_else(|| out_of_memory(runs))?;
        let state = Mutex::new(State { paid: CALL_OVERHEAD_BYTES, ..State::default() });
        Ok(Arc::new(Self { tenant, is_work, runs: runs.clone(), open, memory, state }))
    }

    pub(super) fn of<T>(request: &Request<T>) -> Result<Arc<Self>, Status> {
        request.extensions().get().cloned().ok_or_else(|| Status::internal("the call is unknown"))
    }

    pub(super) fn progress(&self) {
        if self.is_work {
            self.tenant.progress();
        }
    }

    pub(super) fn set_kind(&self, kind: Kind) {
        self.update(|state| state.kind = kind);
    }

    /// Why a call that is not a run must end now.
    pub(super) fn refusal(&self) -> Option<Status> {
        let state = self.state.lock();
        let displaced = || TransportError::Displaced.to_status("caller");
        (state.kind == Kind::Plain && self.tenant.displaced.is_cancelled())
            .then(|| state.refusal.clone().unwrap_or_else(displaced))
    }

    /// A message of this length begins.
    pub(super) fn expect(&self, length: usize) {
        let max = self.runs.limits.max_message_bytes;
        self.update(|state| {
            if length <= max {
                state.longest_message = state.longest_message.max(length);
            } else if state.kind == Kind::Plain && !self.tenant.displaced.is_cancelled() {
                self.runs.metrics.refused(Refusal::Request);
                let message =
                    format!("a message of {length} bytes is too large; the limit is {max}");
                self.refuse(state, Status::resource_exhausted(message));
            }
        });
    }

    pub(super) fn set_neglected(&self, is_neglected: bool) {
        self.update(|state| state.is_neglected = is_neglected);
    }

    pub(super) fn request_dropped(&self) {
        self.update(|state| (state.longest_message, state.is_neglected) = (0, false));
    }

    /// So many bytes of the response now wait for the peer.
    pub(super) fn offered(&self, bytes: usize) {
        self.update(|state| {
            if state.untaken_bytes == 0 {
                self.open.set_stalled_since(Some(Instant::now()));
            }
            state.untaken_bytes += bytes;
        });
    }

    pub(super) fn taken(&self, bytes: usize) {
        self.update(|state| {
            state.untaken_bytes -= bytes;
            self.open.set_stalled_since((state.untaken_bytes > 0).then(Instant::now));
        });
    }

    fn update(&self, change: impl FnOnce(&mut State)) {
        let state = &mut *self.state.lock();
        change(state);
        let due = state.cost();
        if due == state.paid || (due > state.paid && self.tenant.displaced.is_cancelled()) {
            return;
        }
        if self.memory.resize(due) {
            state.paid = due;
        } else {
            self.refuse(state, out_of_memory(&self.runs));
        }
    }

    fn refuse(&self, state: &mut State, status: Status) {
        state.refusal = Some(status);
        self.tenant.displaced.cancel();
    }
}

impl State {
    fn cost(&self) -> usize {
        // HTTP/2 does not say how much lies unread, so it counts as all that the peer may send.
        let is_neglected = self.is_neglected && self.kind != Kind::Upload;
        let unread = if is_neglected && self.untaken_bytes > 0 { STREAM_WINDOW } else { 0 };
        // A message takes tonic's buffer, and as much again once it is decoded.
        match self.kind {
            Kind::SeatedRun(paid_for) => 2 * self.longest_message.saturating_sub(paid_for),
            _ => {
                CALL_OVERHEAD_BYTES
                    + 2 * self.longest_message
                    + self.untaken_bytes
                    + unread as usize
            }
        }
    }
}

fn out_of_memory(runs: &Runs) -> Status {
    runs.metrics.refused(Refusal::Memory);
    let max = runs.limits.max_call_bytes() >> 20;
    Status::resource_exhausted(format!(
        "the limit of {max} MiB for open calls is reached; try again later"
    ))
}
