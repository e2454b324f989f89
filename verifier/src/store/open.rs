//! Opening a database, and bringing it to the schema of this release.

use std::{
    fs::{self, File, TryLockError},
    path::Path,
};

use rusqlite::Connection;

use super::Problem;

pub(super) const FILE: &str = "verdicts.sqlite";

/// "2dks", in the file's header.
const APPLICATION: u32 = 0x3264_6b73;

/// Each brings the schema to the version that is its place here, from 1.
const MIGRATIONS: [&str; 1] = [include_str!("schema.sql")];

pub(super) fn in_folder(folder: &Path) -> Result<(Connection, File), Problem> {
    fs::create_dir_all(folder)?;
    let lock = File::create(folder.join("lock"))?;
    lock.try_lock().map_err(|error| match error {
        TryLockError::WouldBlock => Problem::InUse,
        TryLockError::Error(error) => error.into(),
    })?;
    // A path that starts with `file:` would be read as a URI.
    prepare(Connection::open(std::path::absolute(folder)?.join(FILE))?).map(|ready| (ready, lock))
}

pub(super) fn in_memory() -> Result<Connection, Problem> {
    prepare(Connection::open_in_memory()?)
}

fn prepare(mut connection: Connection) -> Result<Connection, Problem> {
    let number = |name| connection.pragma_query_value(None, name, |row| row.get::<_, u32>(0));
    let version = number("user_version")? as usize;
    let is_empty = version == 0 && !connection.prepare("SELECT 1 FROM sqlite_schema")?.exists([])?;
    if !is_empty && number("application_id")? != APPLICATION {
        return Err(Problem::Foreign);
    }
    let due = MIGRATIONS.get(version..).ok_or(Problem::Newer)?;
    // With `synchronous` at FULL, a commit returns only once it would survive a power cut.
    connection.execute_batch(
        "PRAGMA auto_vacuum = INCREMENTAL;
         PRAGMA journal_mode = WAL;
         PRAGMA journal_size_limit = 8388608;
         PRAGMA synchronous = FULL;",
    )?;
    if !due.is_empty() {
        let transaction = connection.transaction()?;
        transaction.execute_batch(&due.concat())?;
        transaction.pragma_update(None, "application_id", APPLICATION)?;
        transaction.pragma_update(None, "user_version", MIGRATIONS.len() as u32)?;
        transaction.commit()?;
    }
    Ok(connection)
}
