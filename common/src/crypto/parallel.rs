//! Spreads a run's group operations over the cores that no other run is using.
//!
//! Only arithmetic is shared out. Randomness is drawn beforehand, on the run's own thread.

use std::{
    ops::Range,
    sync::{
        LazyLock,
        atomic::{AtomicUsize, Ordering::Relaxed},
    },
    thread,
};

use rayon::{ThreadPool, ThreadPoolBuilder};

static RUNS: AtomicUsize = AtomicUsize::new(0);
static CORES: LazyLock<usize> =
    LazyLock::new(|| thread::available_parallelism().map_or(1, Into::into));
/// One fewer than the cores, since a run's own thread works too and an idle helper spins a while.
static POOL: LazyLock<Option<ThreadPool>> =
    LazyLock::new(|| ThreadPoolBuilder::new().num_threads(*CORES - 1).build().ok());

/// Counts as a run for as long as it lives. With a run for each core, handing work over only costs.
pub(super) struct RunGuard(());

impl RunGuard {
    pub(super) fn new() -> Self {
        RUNS.fetch_add(1, Relaxed);
        Self(())
    }
}

impl Drop for RunGuard {
    fn drop(&mut self) {
        RUNS.fetch_sub(1, Relaxed);
    }
}

/// Does `work` on `0..count` in consecutive parts, and returns each part's result. The heap gets no
/// other copy of the results, so the caller can wipe them.
///
/// Waking a thread takes about as long as two multiplications, so a part has at least `min` items.
pub(super) fn split<T: Default + Send>(
    count: usize,
    min: usize,
    work: impl Fn(Range<usize>) -> T + Sync,
) -> Vec<T> {
    let parts = (count / min).min(cores_per_run());
    match pool_for(parts) {
        None => vec![work(0..count)],
        Some(pool) => in_parts(pool, count, parts, work),
    }
}

/// Does two jobs at once, each with half of the run's cores. Neither result touches the heap, but
/// whatever `other` owns does.
pub(super) fn join<A, B: Default + Send>(
    own: impl FnOnce() -> A,
    other: impl FnOnce() -> B + Send,
) -> (A, B) {
    let Some(pool) = pool_for(cores_per_run()) else { return (own(), other()) };
    let (_second_run, mut others) = (RunGuard::new(), B::default());
    let own = pool.in_place_scope(|scope| {
        scope.spawn(|_| others = other());
        own()
    });
    (own, others)
}

fn cores_per_run() -> usize {
    *CORES / RUNS.load(Relaxed).max(1)
}

/// No thread is started until there is work to share.
fn pool_for(parts: usize) -> Option<&'static ThreadPool> {
    if parts < 2 { None } else { POOL.as_ref() }
}

fn in_parts<T: Default + Send>(
    pool: &ThreadPool,
    count: usize,
    parts: usize,
    work: impl Fn(Range<usize>) -> T + Sync,
) -> Vec<T> {
    let part = &|i: usize| work(count * i / parts..count * (i + 1) / parts);
    let mut results = Vec::from_iter((0..parts).map(|_| T::default()));
    let (own, others) = results.split_at_mut(1);
    pool.in_place_scope(|scope| {
        for (result, i) in others.iter_mut().zip(1..) {
            scope.spawn(move |_| *result = part(i));
        }
        own[0] = part(0);
    });
    results
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_parts_cover_everything_once_and_in_order() {
        let pool = &ThreadPoolBuilder::new().num_threads(2).build().unwrap();
        for (count, parts) in [(0, 2), (7, 2), (7, 3), (100, 16)] {
            let covered = in_parts(pool, count, parts, |part| part).into_iter().flatten();
            assert!(covered.eq(0..count));
        }
    }
}
