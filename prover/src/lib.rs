//! The side of twodecks that holds solutions, and its daemon.
//!
//! ```no_run
//! use twodecks_common::{Solution, read_grids, read_puzzles};
//! use twodecks_prover::{Limits, Prover, serve};
//!
//! # async fn example() -> Result<(), Box<dyn std::error::Error>> {
//! let puzzle = read_puzzles(&std::fs::read("puzzle.txt")?, None)?.remove(0).puzzle;
//! let grid = read_grids(&std::fs::read("solution.txt")?)?.remove(0);
//! let mut prover = Prover::new("team 7".parse()?);
//! prover.hold(Solution::new(puzzle, grid)?);
//!
//! let listener = tokio::net::TcpListener::bind("127.0.0.1:7001").await?;
//! serve(prover, listener, Limits::default()).await?;
//! # Ok(())
//! # }
//! ```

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
