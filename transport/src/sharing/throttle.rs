//! A run's turns at the cores.
//!
//! The system shares cores equally among threads, which would favour whoever has the most runs.

use std::{
    future::poll_fn,
    pin::pin,
    sync::Arc,
    time::{Duration, Instant},
};

use super::{FairPermit, FairSemaphore, tenant::Tenant};
use crate::TransportError;

/// How long a run that need not wait keeps its turn. Handing it on costs a switch of threads.
const SLICE: Duration = Duration::from_millis(2);

pub(crate) struct Throttle {
    tenant: Arc<Tenant>,
    cores: FairSemaphore,
    turn: Option<(FairPermit, Instant)>,
}

impl Throttle {
    pub(crate) fn new(tenant: Arc<Tenant>, cores: FairSemaphore) -> Self {
        Self { tenant, cores, turn: None }
    }

    pub(crate) fn check(&self) -> Result<(), TransportError> {
        if self.tenant.displaced.is_cancelled() { Err(TransportError::Displaced) } else { Ok(()) }
    }

    pub(crate) fn rest(&mut self) {
        self.turn = None;
    }

    /// Sends or receives a message, and returns once the run may compute again.
    pub(crate) async fn step<T>(
        &mut self,
        exchange: impl Future<Output = Result<T, TransportError>>,
    ) -> Result<T, TransportError> {
        let Self { tenant, cores, turn } = self;
        let step = async {
            let mut exchange = pin!(exchange);
            let resting_if_it_waits = poll_fn(|context| {
                let polled = exchange.as_mut().poll(context);
                turn.take_if(|(_, since)| polled.is_pending() || since.elapsed() > SLICE);
                polled
            });
            let done = resting_if_it_waits.await?;
            tenant.progress();
            if turn.is_none() {
                *turn = Some((cores.take(&tenant.caller).await, Instant::now()));
            }
            Ok(done)
        };
        let done = tenant.displaced.run_until_cancelled(step).await;
        // A stream that displacement has ended gives an error of its own.
        self.check().and(done.unwrap_or(Err(TransportError::Displaced)))
    }
}

#[cfg(test)]
mod tests {
    use std::future::{pending, ready};

    use futures_util::FutureExt;

    use super::*;
    use crate::sharing::Caller;

    /// Runs of the callers at those hosts, on one core.
    fn runs<const N: usize>(hosts: [u8; N]) -> [Throttle; N] {
        let cores = FairSemaphore::new(1, usize::MAX);
        let tenant = |host| Tenant::connection(Caller::at([10, 0, 0, host].into()));
        hosts.map(|host| Throttle::new(tenant(host), cores.clone()))
    }

    fn may_compute(run: &mut Throttle) -> bool {
        matches!(run.step(ready(Ok(()))).now_or_never(), Some(Ok(())))
    }

    #[test]
    fn a_run_waits_for_a_core_behind_its_own_caller_alone() {
        let mut runs = runs([1, 1, 2]);
        assert_eq!(runs.each_mut().map(may_compute), [true, false, true]);
    }

    #[test]
    fn a_run_that_waits_for_its_peer_gives_up_its_core() {
        let [mut stalled, mut next] = runs([1, 1]);
        assert!(may_compute(&mut stalled));
        assert!(stalled.step(pending::<Result<(), _>>()).now_or_never().is_none());
        assert!(may_compute(&mut next));
    }
}
