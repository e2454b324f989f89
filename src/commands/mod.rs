//! One module for each command.

mod demo;
mod serve_prover;
mod show;
mod solve;
mod verify;

pub(crate) use demo::demo;
pub(crate) use serve_prover::serve_prover;
pub(crate) use show::show;
pub(crate) use solve::solve;
pub(crate) use verify::verify;

use tokio::runtime::Runtime;

use crate::exit::Complaint;

fn block_on<T>(work: impl Future<Output = Result<T, Complaint>>) -> Result<T, Complaint> {
    let runtime =
        Runtime::new().map_err(|error| Complaint::about("cannot start threads", error))?;
    let done = runtime.block_on(work);
    // Dropping the runtime would wait for a name lookup that hangs, past every deadline.
    runtime.shutdown_background();
    done
}
