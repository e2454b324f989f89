//! A note of the newest verdict's id, beside the database.
//!
//! SQLite takes a log that is cut short or missing for one that a crash ended, and so opens an
//! earlier state in silence. The note is written after each commit, so it is never ahead of a
//! database that is whole, and need not wait for the disk.

use std::{
    fs::{self, File},
    io::Write,
    path::Path,
};

use rusqlite::Connection;

use super::{StoreError, error::LAST_VERDICT_FILE};

pub(super) fn note(folder: &Path, id: u64) {
    // It is overwritten at a fixed width, since truncating it would slow the next commit.
    let file = File::options()
        .write(true)
        .create(true)
        .truncate(false)
        .open(folder.join(LAST_VERDICT_FILE));
    // Without it, only this check is lost.
    file.and_then(|mut file| file.write_all(format!("{id:020}").as_bytes())).ok();
}

pub(super) fn check(folder: &Path, connection: &Connection) -> Result<(), StoreError> {
    let noted = fs::read_to_string(folder.join(LAST_VERDICT_FILE)).unwrap_or_default();
    let Ok(noted) = noted.parse::<i64>() else { return Ok(()) };
    let newest: Option<i64> =
        connection.query_row("SELECT max(id) FROM verdicts", [], |row| row.get(0))?;
    if newest.unwrap_or(0) < noted { Err(StoreError::Behind) } else { Ok(()) }
}
