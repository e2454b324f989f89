//! One module for each command.

mod batch;
mod certs;
mod completions;
mod demo;
mod demo_page;
mod demo_provers;
mod health;
mod host;
mod page;
mod plan;
mod prove;
mod provers;
mod remote;
mod serve_prover;
mod serve_verifier;
mod show;
mod solve;
mod step;
mod verifier_page;
mod verify;

pub(crate) use certs::certs;
pub(crate) use completions::completions;
pub(crate) use demo::demo;
pub(crate) use health::health;
pub(crate) use host::host;
pub(crate) use page::page;
pub(crate) use plan::plan;
pub(crate) use prove::prove;
pub(crate) use remote::{puzzles, run, verdicts};
pub(crate) use serve_prover::serve_prover;
pub(crate) use serve_verifier::serve_verifier;
pub(crate) use show::show;
pub(crate) use solve::solve;
pub(crate) use verify::verify;

use tokio::runtime::Builder;

use crate::exit::CommandError;

/// Threads are started as they are needed, and `--max-runs` is the limit that counts.
const MAX_THREADS: usize = 1 << 16;

/// For a command with one connection at a time, to which more threads only add hand-overs.
fn block_on<T>(work: impl Future<Output = Result<T, CommandError>>) -> Result<T, CommandError> {
    run_on(Builder::new_multi_thread().worker_threads(1), work)
}

/// For a command that listens.
fn block_on_all_cores<T>(
    work: impl Future<Output = Result<T, CommandError>>,
) -> Result<T, CommandError> {
    run_on(&mut Builder::new_multi_thread(), work)
}

fn run_on<T>(
    threads: &mut Builder,
    work: impl Future<Output = Result<T, CommandError>>,
) -> Result<T, CommandError> {
    let runtime = threads.enable_all().max_blocking_threads(MAX_THREADS).build();
    let runtime = runtime.map_err(|error| CommandError::about("cannot start threads", error))?;
    let done = runtime.block_on(work);
    // Dropping the runtime would wait for a name lookup that hangs, past every deadline.
    runtime.shutdown_background();
    done
}
