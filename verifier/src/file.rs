//! A proof file's verdict, reported as a run's is.

use std::{
    io::Read,
    time::{Duration, Instant},
};

use twodecks_proof::{Checked, FileError};
use twodecks_puzzle::Puzzle;

use crate::{Options, Progress, Report, Verdict};

/// Checks a proof file against the reader's own copy of the puzzle. Give it a buffered file.
///
/// A proof of another puzzle, or one that was altered, is rejected. Of the options, only the
/// expected name and the progress apply.
pub fn check_proof(
    puzzle: &Puzzle,
    file: impl Read,
    mut options: Options,
) -> Result<Report, FileError> {
    let start = Instant::now();
    let on_progress = |checked, total| (options.on_progress)(Progress { checked, total });
    let Checked { outcome, protocol, prover, tally, bytes, .. } =
        twodecks_proof::check(puzzle, file, options.expected_name.as_ref(), on_progress)?;
    let verdict = outcome.map_or_else(Verdict::Rejected, Verdict::Accepted);
    // A file that is rejected at its `Open` had no run to time.
    let elapsed = if bytes == 0 { Duration::ZERO } else { start.elapsed() };
    Ok(Report { prover, tally, bytes, elapsed, ..Report::new(verdict, protocol) })
}
