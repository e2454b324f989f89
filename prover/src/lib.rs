//! The side of twodecks that holds solutions, and its daemon.

pub mod cheat;
mod client;
mod daemon;
mod error;
mod prover;
mod run;
mod session;

pub use client::{SubmitError, submit, submit_to};
pub use daemon::{serve, serve_on};
pub use prover::Prover;
pub use session::write_proof;
pub use twodecks_transport::daemon::Limits;
