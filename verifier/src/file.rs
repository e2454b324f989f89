//! A proof file's verdict, reported as a run's is.

use std::{io::Read, time::Instant};

use twodecks_common::Puzzle;
use twodecks_proof::{Checked, Unreadable};

use crate::{Options, Progress, Report, Verdict};

/// Checks a proof file against the reader's own copy of the puzzle. Give it a buffered file.
///
/// A proof of another puzzle, or one that was altered, is rejected. Of the options, only the
/// expected name and the progress apply.
pub fn check_proof(
    puzzle: &Puzzle,
    file: impl Read,
    mut options: Options,
) -> Result<Report, Unreadable> {
    let start = Instant::now();
    let on_progress = |checked, total| (options.on_progress)(Progress { checked, total });
    let Checked { outcome, protocol, prover, tally, bytes, .. } =
        twodecks_proof::check(puzzle, file, options.expected_name.as_ref(), on_progress)?;
    let verdict = outcome.map_or_else(Verdict::Rejected, Verdict::Accepted);
    Ok(Report { prover, tally, bytes, elapsed: start.elapsed(), ..Report::new(verdict, protocol) })
}
