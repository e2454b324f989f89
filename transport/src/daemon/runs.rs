//! A seat, a thread and a log span for each run.

use std::{sync::Arc, time::Instant};

use futures_util::{
    StreamExt,
    stream::{self, BoxStream},
};
use prost::Message;
use tokio::{
    sync::{OwnedSemaphorePermit, Semaphore, TryAcquireError},
    time::timeout,
};
use tokio_util::{
    sync::CancellationToken,
    task::{TaskTracker, task_tracker::TaskTrackerToken},
};
use tonic::{Request, Response, Status, Streaming};
use tracing::{Span, field};
use twodecks_common::Protocol;
use twodecks_proto::v1::Outcome;

use super::{
    Limits, Peer,
    metrics::{Counted, Metrics},
};
use crate::{Broken, FAREWELL, Link, outbox, wire};

/// The runs of one daemon. Clones share them.
#[derive(Clone)]
pub struct Runs(Arc<Shared>);

struct Shared {
    limits: Limits,
    seats: Arc<Semaphore>,
    seated: TaskTracker,
    stop: CancellationToken,
    metrics: Metrics,
}

/// Leave to play one run. A shutdown waits for it to be dropped.
pub struct Seat {
    runs: Runs,
    span: Span,
    start: Instant,
    _held: (OwnedSemaphorePermit, TaskTrackerToken, Counted),
}

impl Runs {
    pub(super) fn new(limits: Limits) -> Self {
        Self(Arc::new(Shared {
            seats: Arc::new(Semaphore::new(limits.most_runs)),
            seated: TaskTracker::new(),
            stop: CancellationToken::new(),
            metrics: Metrics::new(),
            limits,
        }))
    }

    /// The daemon's limits.
    pub fn limits(&self) -> &Limits {
        &self.0.limits
    }

    /// What is cancelled when the daemon will wait for its runs no longer.
    pub fn stop(&self) -> CancellationToken {
        self.0.stop.clone()
    }

    /// A seat for a run with `peer`, or at once the reason why there is none.
    pub fn seat(&self, peer: &dyn std::fmt::Display) -> Result<Seat, Status> {
        let span = tracing::info_span!("run", id = field::Empty, %peer);
        let permit =
            Arc::clone(&self.0.seats).try_acquire_owned().map_err(|error| match error {
                TryAcquireError::Closed => Broken::Cancelled.to_status("peer"),
                TryAcquireError::NoPermits => {
                    self.metrics().refused("runs");
                    let most = self.limits().most_runs;
                    let words =
                        format!("the limit of {most} runs at once is reached; try again later");
                    span.in_scope(|| tracing::warn!(reason = words, "refused"));
                    Status::resource_exhausted(words)
                }
            })?;
        let held = (permit, self.0.seated.token(), self.metrics().run());
        Ok(Seat { runs: self.clone(), span, start: Instant::now(), _held: held })
    }

    /// Answers a call with a run, which `play` plays on a thread of its own.
    pub fn answer<Out: Message + 'static, In: Message + 'static>(
        &self,
        request: Request<Streaming<In>>,
        play: impl FnOnce(Link<Out, In>, &Peer, &Seat) -> Result<(), Status> + Send + 'static,
    ) -> Result<Response<BoxStream<'static, Result<Out, Status>>>, Status> {
        let peer = Peer::of(&request)?;
        let seat = self.seat(&peer.address)?;
        let (outbox, messages) = outbox(None);
        let link = Link::new(outbox, request.into_inner(), self.limits().deadlines(), self.stop());
        // The thread hands the seat to the stream, so that unread messages count against the limit.
        let thread = tokio::task::spawn_blocking(move || {
            (seat.span.in_scope(|| play(link, &peer, &seat)), seat)
        });
        let failure = stream::once(thread).filter_map(async |ending| match ending {
            Ok((played, _seat)) => played.err().map(Err),
            Err(_panic) => Some(Err(Status::internal("the daemon failed"))),
        });
        Ok(Response::new(messages.map(Ok).chain(failure).boxed()))
    }

    pub(super) fn metrics(&self) -> &Metrics {
        &self.0.metrics
    }

    pub(super) fn close(&self) {
        self.0.seats.close();
        self.0.seated.close();
    }

    /// Waits for the runs to end, and stops those that take too long.
    pub(super) async fn drain(&self) {
        if timeout(self.limits().drain_timeout, self.0.seated.wait()).await.is_err() {
            tracing::warn!(runs = self.0.seated.len(), "stopping the runs that are left");
            self.0.stop.cancel();
            timeout(FAREWELL, self.0.seated.wait()).await.ok();
        }
    }
}

impl Seat {
    /// What the run's log lines belong to.
    pub fn span(&self) -> &Span {
        &self.span
    }

    /// Gives the run its id in the log.
    pub fn opened(&self, nonce: &[u8; 32]) {
        self.span.record("id", wire::run_id(nonce));
    }

    /// Logs and counts a call that was refused before any move.
    pub fn refused(&self, status: &Status) {
        self.runs.metrics().refused("request");
        tracing::warn!(parent: &self.span, reason = status.message(), "refused");
    }

    /// Counts a run that has ended.
    pub fn ended(&self, protocol: Protocol, outcome: Outcome) {
        self.runs.metrics().ended(protocol, outcome, self.start.elapsed());
    }
}
