//! How long a run waits.

use std::time::Duration;

use tokio::{runtime::Handle, time::Instant};
use tokio_util::sync::CancellationToken;

use crate::{TransportError, sharing::Throttle};

/// How long a run may wait and last. gRPC's own time-outs end at the response headers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Deadlines {
    /// The longest wait for the peer to send or take one message.
    pub idle: Duration,
    pub total: Duration,
}

pub(crate) struct Timer {
    runtime: Handle,
    start: Instant,
    deadlines: Deadlines,
    cancel: CancellationToken,
}

impl Timer {
    /// Starts again with `limit` for both deadlines.
    pub(crate) fn restart(self, limit: Duration) -> Self {
        Self { start: Instant::now(), deadlines: Deadlines { idle: limit, total: limit }, ..self }
    }

    pub(crate) fn start(deadlines: Deadlines, cancel: CancellationToken) -> Self {
        Self { runtime: Handle::current(), start: Instant::now(), deadlines, cancel }
    }

    pub(crate) fn wait<T>(&self, work: impl Future<Output = T>) -> Result<T, TransportError> {
        self.runtime.block_on(self.within(work))
    }

    /// The same under a daemon's throttle. The wait for a core is not the peer's silence.
    pub(crate) fn wait_under<T>(
        &self,
        throttle: &mut Option<Throttle>,
        work: impl Future<Output = T>,
    ) -> Result<T, TransportError> {
        match throttle {
            Some(throttle) => self.runtime.block_on(throttle.step(self.within(work))),
            None => self.wait(work),
        }
    }

    pub(crate) async fn within<T>(
        &self,
        work: impl Future<Output = T>,
    ) -> Result<T, TransportError> {
        let Deadlines { idle, total } = self.deadlines;
        let left =
            total.checked_sub(self.start.elapsed()).ok_or(TransportError::RunTimeout(total))?;
        let late = if idle < left {
            TransportError::IdleTimeout(idle)
        } else {
            TransportError::RunTimeout(total)
        };
        tokio::select! {
            biased;
            () = self.cancel.cancelled() => Err(TransportError::Cancelled),
            done = tokio::time::timeout(idle.min(left), work) => done.map_err(|_| late),
        }
    }
}
