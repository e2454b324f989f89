//! Why the store cannot be opened, read or written.

use std::{io, time::Duration};

use rusqlite::{ErrorCode, ffi::SQLITE_IOERR_SHMSIZE};

pub(super) const FILE: &str = "verdicts.sqlite";

pub(super) const LAST_VERDICT_FILE: &str = "last-verdict";

/// How long a write waits for another program's lock. It is less than a prover waits for its verdict.
pub(super) const BUSY_TIMEOUT: Duration = Duration::from_secs(45);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum StoreError {
    #[error("the verifier's disk is full; make room on it")]
    Full,
    #[error("another verifier is using it; stop that one, or give another folder")]
    InUse,
    #[error(
        "another program has kept the database locked for {} seconds; end its transaction",
        BUSY_TIMEOUT.as_secs()
    )]
    Locked,
    #[error("its database is from a newer version of twodecks; upgrade, or give another folder")]
    Newer,
    #[error("its {} is not a twodecks database; give another folder", FILE)]
    Foreign,
    #[error(
        "its {} is cut short or damaged; put a backup in its place, with no -wal file beside it, or \
         give another folder for a new one",
        FILE
    )]
    Damaged,
    #[error(
        "its database lacks verdicts that it had, since its -wal file is cut short or gone, or it is \
         a backup; put that file back, or delete the file {} to go on without them",
        LAST_VERDICT_FILE
    )]
    Behind,
    #[cfg(unix)]
    #[error(
        "other users can read its {name}, and that cannot be changed: {cause}; make the file yours, \
         or give another folder"
    )]
    NotPrivate { name: String, cause: String },
    #[error("{0}")]
    Other(String),
}

impl From<rusqlite::Error> for StoreError {
    fn from(error: rusqlite::Error) -> Self {
        match error.sqlite_error_code() {
            Some(ErrorCode::DiskFull) => Self::Full,
            // Opening a database on a full disk fails as it sizes the log's index.
            _ if error
                .sqlite_error()
                .is_some_and(|it| it.extended_code.get() == SQLITE_IOERR_SHMSIZE) =>
            {
                Self::Full
            }
            Some(ErrorCode::DatabaseBusy) => Self::Locked,
            Some(ErrorCode::DatabaseCorrupt) => Self::Damaged,
            Some(ErrorCode::NotADatabase) => Self::Foreign,
            _ => Self::Other(format!("the database failed: {error}")),
        }
    }
}

impl From<io::Error> for StoreError {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::StorageFull => Self::Full,
            _ => Self::Other(error.to_string()),
        }
    }
}
