//! What a daemon puts up with.

use std::time::Duration;

use twodecks_proof::MAX_MESSAGE_BYTES;
use twodecks_puzzle::Puzzle;

use crate::Deadlines;

/// How much a daemon takes on, and for how long.
///
/// Connections, runs and the memory of open calls are shared fairly among [callers](crate::sharing::Caller).
#[derive(Clone, Debug)]
pub struct Limits {
    /// `idle` also limits a connection with no call. The default, a minute, leaves a person time to step
    /// through the moves. The default `total`, an hour, is many times the slowest run at 36×36.
    pub deadlines: Deadlines,
    /// How long runs may go on after a shutdown begins. The default, 7 seconds, ends the daemon
    /// within the 10 that Docker allows.
    pub drain_timeout: Duration,
    /// Open connections. The default is 1024, and a silent one costs about 30 KB.
    pub max_connections: usize,
    /// Runs at once. The default is 256. Each holds a blocking thread, of which a tokio runtime has
    /// 512 unless told otherwise, and up to about 5 MB of cards and messages.
    pub max_runs: usize,
    /// The longest message that is read. The default is [`MAX_MESSAGE_BYTES`].
    pub max_message_bytes: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            deadlines: Deadlines {
                idle: Duration::from_secs(60),
                total: Duration::from_secs(3600),
            },
            drain_timeout: Duration::from_secs(7),
            max_connections: 1024,
            max_runs: 256,
            max_message_bytes: MAX_MESSAGE_BYTES,
        }
    }
}

impl Limits {
    /// The defaults, with fewer runs at once if a run of some puzzle takes more than its 5 MB.
    pub fn for_puzzles<'a>(puzzles: impl Iterator<Item = &'a Puzzle>) -> Self {
        /// Each word of a board's proof takes up to about 900 bytes on either side.
        const WORDS_PER_SEAT: usize = 5_500;
        let words =
            puzzles.filter(|it| it.pencil().is_some()).map(Puzzle::words).max().unwrap_or(0);
        let usual = Self::default();
        Self { max_runs: usual.max_runs * WORDS_PER_SEAT / words.max(WORDS_PER_SEAT), ..usual }
    }

    /// What open calls may hold beyond the runs' seats. It is 32 MiB by default, which is a
    /// thousand silent calls, or a class that downloads proofs all at once.
    pub(super) fn max_call_bytes(&self) -> usize {
        let for_runs = self.max_runs.max(256).saturating_mul(128 << 10);
        for_runs.max(self.max_message_bytes.saturating_mul(4))
    }
}

#[cfg(test)]
mod tests {
    use twodecks_puzzle::{Board, KindName, Pencil};

    use super::*;

    #[test]
    fn only_a_very_large_board_lowers_the_runs_at_once() {
        let max_runs = |side| {
            let board = Board::blank(KindName::Slitherlink, side, side).unwrap();
            Limits::for_puzzles([&Pencil::new(board).unwrap().into()].into_iter()).max_runs
        };
        assert_eq!([10, 100].map(max_runs), [256, 12]);
    }
}
