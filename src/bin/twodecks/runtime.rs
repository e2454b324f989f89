//! The async runtime of a command.

use tokio::runtime::Builder;

use crate::exit::{Context, Result};

/// Threads are started as they are needed, and `--max-runs` is the limit that counts.
const MAX_THREADS: usize = 1 << 16;

/// For a command with one connection at a time, to which more threads only add hand-overs.
pub(crate) fn block_on<T>(work: impl Future<Output = Result<T>>) -> Result<T> {
    run_on(Builder::new_multi_thread().worker_threads(1), work)
}

/// For a command that listens.
pub(crate) fn block_on_all_cores<T>(work: impl Future<Output = Result<T>>) -> Result<T> {
    run_on(&mut Builder::new_multi_thread(), work)
}

fn run_on<T>(threads: &mut Builder, work: impl Future<Output = Result<T>>) -> Result<T> {
    let runtime = threads.enable_all().max_blocking_threads(MAX_THREADS).build();
    let runtime = runtime.context("cannot start threads")?;
    let done = runtime.block_on(work);
    // Dropping the runtime would wait for a name lookup that hangs, past every deadline.
    runtime.shutdown_background();
    done
}
