//! When a stored round runs.

use std::ops::Range;

use rusqlite::{Connection, Result};

pub(crate) type RoundId = i64;
pub(crate) const NO_ROUND: RoundId = 0;

pub(super) const MINUTE_MS: i64 = 60_000;

/// When a round takes proofs, with its extensions. There is none while it waits for the host.
#[derive(Clone)]
pub struct Times(pub Option<Range<u64>>);

impl Times {
    pub fn is_running(&self, unix_ms: u64) -> bool {
        self.0.as_ref().is_some_and(|range| range.contains(&unix_ms))
    }
}

pub(super) fn read(connection: &Connection, round: RoundId) -> Result<Times> {
    let (start, minutes, extended): (Option<i64>, i64, Option<i64>) = connection
        .prepare_cached(
            "SELECT start_unix_ms, minutes, (SELECT max(end_unix_ms) FROM actions WHERE round = ?1)
             FROM rounds WHERE id = ?1",
        )?
        .query_row([round], |row| row.try_into())?;
    let end = |start| extended.unwrap_or(0).max(start + minutes * MINUTE_MS);
    Ok(Times(start.map(|start| start as u64..end(start) as u64)))
}
