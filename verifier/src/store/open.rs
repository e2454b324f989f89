//! Opening a database, and bringing it to the schema of this release.

use std::{
    fs::{self, DirBuilder, File, TryLockError},
    io::{self, Read},
    path::{self, Path},
};

use rusqlite::{
    Connection, TransactionBehavior::Immediate, config::DbConfig::SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE,
};

use super::{
    StoreError,
    error::{BUSY_TIMEOUT, FILE},
    last_verdict,
};

/// "2dks", in the file's header.
const APPLICATION: u32 = 0x3264_6b73;

/// Each brings the schema to the version that is its place here, from 1.
const MIGRATIONS: [&str; 6] = [
    include_str!("schema-1.sql"),
    include_str!("schema-2.sql"),
    include_str!("schema-3.sql"),
    include_str!("schema-4.sql"),
    include_str!("schema-5.sql"),
    include_str!("schema-6.sql"),
];

pub(super) fn in_folder(folder: &Path) -> Result<(Connection, File), StoreError> {
    make_private_folder(folder)?;
    let lock = File::create(folder.join("lock"))?;
    lock.try_lock().map_err(|error| match error {
        TryLockError::WouldBlock => StoreError::InUse,
        TryLockError::Error(error) => error.into(),
    })?;
    let bytes = match fs::metadata(folder.join(FILE)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => create(folder)?,
        found => found?.len(),
    };
    #[cfg(unix)]
    make_private_database(folder)?;
    let connection = connect_if_whole(folder, bytes)?;
    prepare(connection).map(|ready| (ready, lock))
}

/// The file gets its name only once it has its tables, so one that has none was cut short.
/// Returns its size.
fn create(folder: &Path) -> Result<u64, StoreError> {
    if folder.join(format!("{FILE}-wal")).metadata().is_ok_and(|log| log.len() > 0) {
        return Err(StoreError::Damaged);
    }
    last_verdict::note(folder, 0);
    let draft = tempfile::NamedTempFile::new_in(path::absolute(folder)?)?.into_temp_path();
    prepare(Connection::open(&draft)?)?.close().map_err(|(_, error)| error)?;
    draft.persist(folder.join(FILE)).map_err(io::Error::from)?;
    #[cfg(unix)]
    for named_in in path::absolute(folder)?.ancestors().take(2) {
        // As in SQLite, a folder that cannot be flushed is no error.
        File::open(named_in).and_then(|it| it.sync_all()).ok();
    }
    Ok(fs::metadata(folder.join(FILE))?.len())
}

/// SQLite takes an empty file for a new database, and a page that is cut off for zeros.
fn connect_if_whole(folder: &Path, bytes: u64) -> Result<Connection, StoreError> {
    const HEADING: &[u8] = b"SQLite format 3\0";
    const PAGE_BYTES: u64 = 4096;
    let mut start = Vec::new();
    File::open(folder.join(FILE))?.take(HEADING.len() as u64).read_to_end(&mut start)?;
    if !HEADING.starts_with(&start) {
        return Err(StoreError::Foreign);
    }
    // Before SQLite sees it, since that deletes the log of an empty file.
    if bytes == 0 || !bytes.is_multiple_of(PAGE_BYTES) {
        return Err(StoreError::Damaged);
    }
    let connection = connect(folder)?;
    // Until it is known to be whole, closing it must not write the log into it.
    connection.set_db_config(SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, true)?;
    let pages: u32 = connection.pragma_query_value(None, "page_count", |row| row.get(0))?;
    // After a crash, the pages past the file's end may all be in the log.
    let is_whole = u64::from(pages) * PAGE_BYTES <= bytes
        || connection.query_row("PRAGMA quick_check(1)", [], |row| row.get::<_, String>(0))?
            == "ok";
    if !is_whole || !connection.prepare("SELECT 1 FROM sqlite_schema")?.exists([])? {
        return Err(StoreError::Damaged);
    }
    last_verdict::check(folder, &connection)?;
    connection.set_db_config(SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, false)?;
    Ok(connection)
}

fn make_private_folder(folder: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}

/// The database holds callers' addresses, and a room's keys. SQLite gives each log that it makes the
/// database's mode, but the folder and the files may be older.
#[cfg(unix)]
fn make_private_database(folder: &Path) -> Result<(), StoreError> {
    use std::{fs::Permissions, os::unix::fs::PermissionsExt};
    const OWNER_ONLY: u32 = 0o600;

    for name in ["", "-wal", "-shm", "-journal"].map(|ending| format!("{FILE}{ending}")) {
        let path = folder.join(&name);
        if path.metadata().is_ok_and(|found| found.permissions().mode() & 0o077 != 0) {
            fs::set_permissions(path, Permissions::from_mode(OWNER_ONLY))
                .map_err(|error| StoreError::NotPrivate { name, cause: error.to_string() })?;
        }
    }
    Ok(())
}

/// Another connection to a database that is open.
pub(super) fn reader(folder: &Path) -> Result<Connection, StoreError> {
    let connection = connect(folder)?;
    // The first read opens its files, which a daemon under load may have none left for.
    connection.execute_batch("PRAGMA query_only = ON; SELECT 1 FROM verdicts LIMIT 0;")?;
    Ok(connection)
}

pub(super) fn in_memory() -> Result<Connection, StoreError> {
    prepare(Connection::open_in_memory()?)
}

fn connect(folder: &Path) -> Result<Connection, StoreError> {
    // A path that starts with `file:` would be read as a URI.
    let connection = Connection::open(path::absolute(folder)?.join(FILE))?;
    connection.busy_timeout(BUSY_TIMEOUT)?;
    Ok(connection)
}

fn prepare(mut connection: Connection) -> Result<Connection, StoreError> {
    let number = |name| connection.pragma_query_value(None, name, |row| row.get::<_, u32>(0));
    let version = number("user_version")? as usize;
    let is_empty = version == 0 && !connection.prepare("SELECT 1 FROM sqlite_schema")?.exists([])?;
    if !is_empty && number("application_id")? != APPLICATION {
        return Err(StoreError::Foreign);
    }
    let due = MIGRATIONS.get(version..).ok_or(StoreError::Newer)?;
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
