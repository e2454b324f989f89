//! How a verifier plays.

use std::{num::NonZeroUsize, time::Duration};

use twodecks_common::Name;

/// How to run a proof. Start from the default, and set what should differ.
#[non_exhaustive]
pub struct Options {
    /// If set, a prover of any other name is rejected.
    pub expected_name: Option<Name>,
    /// The longest wait for the prover to connect, or to send or take a message. The default, 15
    /// seconds, is about a hundred times what the largest move takes.
    pub idle_timeout: Duration,
    /// The longest run. The default, an hour, is many times what the slowest protocol takes at
    /// 36×36.
    pub run_timeout: Duration,
    /// How many moves may be requested and not yet answered: 1 is a round trip for each move. The
    /// default is as many as is safe, so that latency costs a run only a few round trips.
    pub moves_ahead: NonZeroUsize,
    /// Called before each move, on the run's own thread.
    pub on_progress: Box<dyn FnMut(Progress) + Send>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            expected_name: None,
            idle_timeout: Duration::from_secs(15),
            run_timeout: Duration::from_secs(3600),
            moves_ahead: NonZeroUsize::MAX,
            on_progress: Box::new(|_| {}),
        }
    }
}

/// How far a run has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The moves that have passed their checks.
    pub checked: usize,
    /// The moves of the whole run.
    pub total: usize,
}
