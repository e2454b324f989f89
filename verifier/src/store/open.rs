//! Opening a database, and bringing it to the schema of this release.

use std::{
    fs::{self, File, TryLockError},
    path::Path,
    time::Duration,
};

use rusqlite::{Connection, TransactionBehavior::Immediate};

use super::Problem;

pub(super) const FILE: &str = "verdicts.sqlite";

/// "2dks", in the file's header.
const APPLICATION: u32 = 0x3264_6b73;

/// Each brings the schema to the version that is its place here, from 1.
const MIGRATIONS: [&str; 4] = [
    include_str!("schema-1.sql"),
    include_str!("schema-2.sql"),
    include_str!("schema-3.sql"),
    include_str!("schema-4.sql"),
];

/// How long a write waits for another program's lock. It is less than a prover waits for its verdict.
pub(super) const LOCK_PATIENCE: Duration = Duration::from_secs(45);

pub(super) fn in_folder(folder: &Path) -> Result<(Connection, File), Problem> {
    fs::create_dir_all(folder)?;
    let lock = File::create(folder.join("lock"))?;
    lock.try_lock().map_err(|error| match error {
        TryLockError::WouldBlock => Problem::InUse,
        TryLockError::Error(error) => error.into(),
    })?;
    prepare(connect(folder)?).map(|ready| (ready, lock))
}

/// Another connection to a database that is open.
pub(super) fn reader(folder: &Path) -> Result<Connection, Problem> {
    let connection = connect(folder)?;
    // The first read opens its files, which a daemon under load may have none left for.
    connection.execute_batch("PRAGMA query_only = ON; SELECT 1 FROM verdicts LIMIT 0;")?;
    Ok(connection)
}

pub(super) fn in_memory() -> Result<Connection, Problem> {
    prepare(Connection::open_in_memory()?)
}

fn connect(folder: &Path) -> Result<Connection, Problem> {
    // A path that starts with `file:` would be read as a URI.
    let connection = Connection::open(std::path::absolute(folder)?.join(FILE))?;
    connection.busy_timeout(LOCK_PATIENCE)?;
    Ok(connection)
}

fn prepare(mut connection: Connection) -> Result<Connection, Problem> {
    let number = |name| connection.pragma_query_value(None, name, |row| row.get::<_, u32>(0));
    let version = number("user_version")? as usize;
    let is_empty = version == 0 && !connection.prepare("SELECT 1 FROM sqlite_schema")?.exists([])?;
    if !is_empty && number("application_id")? != APPLICATION {
        return Err(Problem::Foreign);
    }
    let due = MIGRATIONS.get(version..).ok_or(Problem::Newer)?;
    // With `synchronous` at FULL, a commit returns only once it would survive a power cut. On macOS
    // that takes `fullfsync` too, since its fsync leaves the data in the drive's cache.
    connection.execute_batch(
        "PRAGMA auto_vacuum = INCREMENTAL;
         PRAGMA journal_mode = WAL;
         PRAGMA journal_size_limit = 8388608;
         PRAGMA synchronous = FULL;
         PRAGMA fullfsync = ON;",
    )?;
    if !due.is_empty() {
        let transaction = connection.transaction_with_behavior(Immediate)?;
        transaction.execute_batch(&due.concat())?;
        transaction.pragma_update(None, "application_id", APPLICATION)?;
        transaction.pragma_update(None, "user_version", MIGRATIONS.len() as u32)?;
        transaction.commit()?;
    }
    Ok(connection)
}
