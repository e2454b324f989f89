//! Work that waits its turn, where one caller's backlog holds up nobody else.

use std::{
    collections::HashMap,
    sync::{Arc, Weak},
};

use parking_lot::Mutex;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::Caller;

/// Each caller has a queue of its own, and only its head joins the queue of all. Clones share them.
#[derive(Clone)]
pub struct FairSemaphore {
    for_each_caller: usize,
    all: Arc<Semaphore>,
    callers: Arc<Mutex<HashMap<Caller, Weak<Semaphore>>>>,
}

/// Permission to work, until this is dropped.
pub struct FairPermit {
    _permits: [Option<OwnedSemaphorePermit>; 2],
}

impl FairSemaphore {
    /// So many at once for each caller, and so many in all.
    pub fn new(for_each_caller: usize, in_all: usize) -> Self {
        let all = Arc::new(Semaphore::new(in_all.min(Semaphore::MAX_PERMITS)));
        Self { for_each_caller, all, callers: Arc::default() }
    }

    pub async fn take(&self, caller: &Caller) -> FairPermit {
        // Neither is ever closed.
        let own = self.queue_of(caller).acquire_owned().await.ok();
        FairPermit { _permits: [own, Arc::clone(&self.all).acquire_owned().await.ok()] }
    }

    /// Whether no turn is free, and `caller` already has one or waits for one.
    pub fn is_crowded_by(&self, caller: &Caller) -> bool {
        self.all.available_permits() == 0
            && self.callers.lock().get(caller).is_some_and(|queue| queue.strong_count() > 0)
    }

    fn queue_of(&self, caller: &Caller) -> Arc<Semaphore> {
        let mut callers = self.callers.lock();
        callers.get(caller).and_then(Weak::upgrade).unwrap_or_else(|| {
            callers.retain(|_, queue| queue.strong_count() > 0);
            let queue = Arc::new(Semaphore::new(self.for_each_caller));
            callers.insert(caller.clone(), Arc::downgrade(&queue));
            queue
        })
    }
}

#[cfg(test)]
mod tests {
    use futures_util::FutureExt;

    use super::*;

    #[test]
    fn a_newcomer_waits_behind_one_request_of_a_backlog_and_not_behind_all() {
        let turns = FairSemaphore::new(1, 1);
        let [greedy, honest] = [1, 2].map(|host| Caller::at([10, 0, 0, host].into()));
        let first = turns.take(&greedy).now_or_never().unwrap();
        assert!(turns.is_crowded_by(&greedy) && !turns.is_crowded_by(&honest));
        let mut waiting = [&greedy, &greedy, &honest].map(|caller| Box::pin(turns.take(caller)));
        let mut poll = || waiting.each_mut().map(|wait| wait.now_or_never());
        assert!(poll().iter().all(Option::is_none));
        drop(first);
        assert_eq!(poll().map(|turn| turn.is_some()), [false, false, true]);
    }
}
