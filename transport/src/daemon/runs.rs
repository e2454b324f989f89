//! What the runs of one daemon share.

use std::{sync::Arc, thread};

use tokio::time::timeout;
use tokio_util::{sync::CancellationToken, task::TaskTracker};
use tonic::Status;
use tracing::Span;

use super::{
    Limits,
    metrics::{Metrics, Refusal},
    pool::Pool,
};
use crate::{CLOSE_TIMEOUT, TransportError, sharing::FairSemaphore};

/// For pages' large answers, until they are taken. That is a class that starts replays at once.
const MAX_ANSWER_BYTES: usize = 64 << 20;

pub struct Runs {
    pub limits: Limits,
    /// Cancelled when the daemon will wait for its runs no longer.
    pub stop: CancellationToken,
    pub(super) seats: Arc<Pool>,
    pub(super) memory: Arc<Pool>,
    pub(super) answers: Arc<Pool>,
    pub(super) cores: FairSemaphore,
    pub(super) seated: TaskTracker,
    /// Cancelled when it takes no more runs.
    pub(super) closed: CancellationToken,
    pub(super) metrics: Metrics,
}

impl Runs {
    pub fn new(limits: Limits) -> Arc<Self> {
        let metrics = Metrics::new();
        Arc::new(Self {
            seats: Pool::new(limits.max_runs, &metrics),
            memory: Pool::new(limits.max_call_bytes(), &metrics),
            answers: Pool::new(MAX_ANSWER_BYTES, &metrics),
            cores: FairSemaphore::new(
                thread::available_parallelism().map_or(1, Into::into),
                usize::MAX,
            ),
            seated: TaskTracker::new(),
            closed: CancellationToken::new(),
            stop: CancellationToken::new(),
            metrics,
            limits,
        })
    }

    pub(super) fn note_refusal(&self, refusal: Refusal, span: &Span, status: &Status) {
        self.metrics.refused(refusal);
        tracing::warn!(parent: span, reason = status.message(), "refused");
    }

    pub(super) fn close(&self) {
        self.closed.cancel();
        self.seated.close();
    }

    /// Waits for the runs to end, and stops those that take too long.
    pub(super) async fn drain(&self) {
        if timeout(self.limits.drain_timeout, self.seated.wait()).await.is_err() {
            tracing::warn!(runs = self.seated.len(), "stopping the runs that are left");
            self.stop.cancel();
            timeout(CLOSE_TIMEOUT, self.seated.wait()).await.ok();
        }
    }

    pub(super) fn check_open(&self) -> Result<(), Status> {
        if self.closed.is_cancelled() {
            Err(TransportError::Cancelled.to_status("peer"))
        } else {
            Ok(())
        }
    }

    pub(super) fn no_seat(&self, span: &Span) -> Status {
        let max = self.limits.max_runs;
        let message = format!("the limit of {max} runs at once is reached; try again later");
        let status = Status::resource_exhausted(message);
        self.note_refusal(Refusal::Runs, span, &status);
        status
    }
}
