//! The side of twodecks that holds solutions, and its daemon.

pub mod cheat;
mod client;
mod daemon;
mod error;
mod prover;
mod run;

pub use client::Submission;
pub use daemon::serve;
pub use error::RunError;
pub use prover::Prover;
