//! How a verifier plays.

use std::{io::Write, num::NonZeroUsize, time::Duration};

use twodecks_common::Name;
use twodecks_transport::{Deadlines, Dialer, daemon::Limits};

/// How to run a proof.
pub struct Options {
    /// If set, a prover of any other name is rejected.
    pub expected_name: Option<Name>,
    /// `idle` also limits the wait to connect. The default, 15 seconds, is about a hundred times what
    /// the largest move takes.
    pub deadlines: Deadlines,
    /// How many moves may be requested and not yet answered: 1 is a round trip for each move, and
    /// checks each in full before the next. The default is as many as is safe, so that latency costs a
    /// run only a few round trips.
    pub moves_ahead: NonZeroUsize,
    /// Called before each move, on the run's own thread, with the moves that have passed their checks
    /// and the moves of the whole run.
    pub on_progress: Box<dyn FnMut(usize, usize) + Send>,
    /// TLS, and how long to wait for a prover that is still starting.
    pub dialer: Dialer,
    /// If set, the run is written there as a proof file. The report says whether the file is worth keeping.
    pub save_to: Option<Box<dyn Write + Send>>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            expected_name: None,
            deadlines: Deadlines { idle: Duration::from_secs(15), ..Limits::default().deadlines },
            moves_ahead: NonZeroUsize::MAX,
            on_progress: Box::new(|_, _| {}),
            dialer: Dialer::default(),
            save_to: None,
        }
    }
}
