//! Verdicts and their proof files, in one SQLite database. Every call here blocks.

mod open;
mod proofs;
mod quotas;
mod room;
mod rows;
mod skeletons;
mod spool;
#[cfg(test)]
mod tests;
mod writer;

pub(crate) use proofs::ProofReader;
pub(crate) use room::{Claim, JoinError, Keys, Player, PlayerId, Solved, Standings};
pub(crate) use spool::Spool;
pub(crate) use writer::Entry;

use std::{
    fs::File,
    io,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard, PoisonError, atomic::AtomicU64, mpsc},
    time::SystemTime,
};

use rusqlite::{Connection, ErrorCode, ffi::SQLITE_IOERR_SHMSIZE};
use twodecks_proto::v1;

use writer::Writer;

/// Where a verifier daemon keeps what it has concluded. Clones share it.
#[derive(Clone)]
pub struct Store(Arc<Shared>);

struct Shared {
    /// So that reads and writes never wait for each other. A store in memory has only the writer.
    reader: Option<Mutex<Connection>>,
    writer: Mutex<Writer>,
    /// Whoever gets the writer next writes all of these, so that they share one wait for the disk.
    waiting: Mutex<Vec<(Entry, mpsc::Sender<Inserted>)>>,
    /// Rejected proofs join them one at a time, so that a flood of junk delays no other by much.
    rejected_proofs: Mutex<()>,
    max_proof_bytes: u64,
    /// It starts at the time in microseconds, so that a board is not fooled by a restart.
    standings_version: AtomicU64,
    /// The folder, and the lock that keeps a second daemon out of it.
    folder: Option<(PathBuf, File)>,
}

/// The record with its id, and how many proofs and verdicts were dropped to make room for it.
type Inserted = Result<(v1::Record, usize), StoreError>;

/// The store cannot be opened, read or written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct StoreError(#[from] ErrorKind);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
enum ErrorKind {
    #[error("the verifier's disk is full; make room on it")]
    Full,
    #[error("another verifier is using it; stop that one, or give another folder")]
    InUse,
    #[error(
        "another program has kept the database locked for {} seconds; end its transaction",
        open::BUSY_TIMEOUT.as_secs()
    )]
    Locked,
    #[error("its database is from a newer version of twodecks; upgrade, or give another folder")]
    Newer,
    #[error("its {} is not a twodecks database; give another folder", open::FILE)]
    Foreign,
    #[cfg(unix)]
    #[error(
        "other users can read its {name}, and that cannot be changed: {cause}; make the file yours, \
         or give another folder"
    )]
    NotPrivate { name: String, cause: String },
    #[error("{0}")]
    Other(String),
}

impl From<rusqlite::Error> for ErrorKind {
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
            Some(ErrorCode::NotADatabase) => Self::Foreign,
            _ => Self::Other(format!("the database failed: {error}")),
        }
    }
}

impl From<io::Error> for ErrorKind {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::StorageFull => Self::Full,
            _ => Self::Other(error.to_string()),
        }
    }
}

impl Store {
    /// Opens the database in `folder`, and makes both if need be. Only its owner can read it.
    ///
    /// Past `max_proof_bytes` proof files are dropped: rejected ones before any that was accepted,
    /// and each time the oldest of the caller that has the most.
    pub fn open(folder: &Path, max_proof_bytes: u64) -> Result<Self, StoreError> {
        let (connection, lock) = open::in_folder(folder)?;
        Self::new(connection, max_proof_bytes, Some((folder.into(), lock)))
    }

    /// A store that is gone when the process ends.
    pub fn in_memory(max_proof_bytes: u64) -> Result<Self, StoreError> {
        Self::new(open::in_memory()?, max_proof_bytes, None)
    }

    fn new(
        connection: Connection,
        max_proof_bytes: u64,
        folder: Option<(PathBuf, File)>,
    ) -> Result<Self, StoreError> {
        let writer = Mutex::new(Writer::new(connection, max_proof_bytes)?);
        let reader = folder.as_ref().map(|(folder, _)| open::reader(folder)).transpose()?;
        Ok(Self(Arc::new(Shared {
            reader: reader.map(Mutex::new),
            writer,
            waiting: Mutex::default(),
            rejected_proofs: Mutex::default(),
            max_proof_bytes,
            standings_version: AtomicU64::new(
                SystemTime::UNIX_EPOCH.elapsed().map_or(0, |it| it.as_micros() as u64),
            ),
            folder,
        })))
    }

    /// Somewhere for a proof to gather while its run lasts.
    pub(crate) fn spool(&self) -> Spool {
        let folder = self.0.folder.as_ref().map(|(folder, _)| &**folder);
        Spool::new(folder, self.0.max_proof_bytes.min(proofs::MAX_BYTES))
    }

    /// Returns once the entry is safe on disk.
    pub(crate) fn insert(&self, entry: Entry) -> Inserted {
        let has_rejected_proof = entry.proof.is_some() && !entry.is_accepted();
        let _turn = has_rejected_proof.then(|| locked(&self.0.rejected_proofs));
        let (done, stored) = mpsc::channel();
        locked(&self.0.waiting).push((entry, done));
        let mut writer = locked(&self.0.writer);
        // An earlier writer may have taken this entry along.
        if let Ok(stored) = stored.try_recv() {
            return stored;
        }
        let (mut entries, senders): (Vec<_>, Vec<_>) = locked(&self.0.waiting).drain(..).unzip();
        let written = writer.write(&mut entries).map_err(StoreError);
        self.outdate_standings();
        for (i, (Entry { record, .. }, done)) in entries.into_iter().zip(senders).enumerate() {
            done.send(written.as_ref().map(|dropped| (record, dropped[i])).map_err(Clone::clone))
                .ok();
        }
        stored.try_recv().unwrap_or_else(|_| Err(ErrorKind::Other("a writer failed".into()).into()))
    }

    /// Up to `limit` records with ids below `before`, the newest first.
    pub(crate) fn records(&self, before: u64, limit: u32) -> Result<Vec<v1::Record>, StoreError> {
        self.read(|connection| rows::records(connection, before, limit))
    }

    pub(crate) fn record(&self, id: u64) -> Result<Option<v1::Record>, StoreError> {
        Ok(self.records(id.saturating_add(1), 1)?.pop().filter(|record| record.id == id))
    }

    /// The puzzle that a record is about.
    pub(crate) fn puzzle(&self, record: &v1::Record) -> Result<v1::Puzzle, StoreError> {
        self.read(|connection| rows::puzzle(connection, &record.puzzle_id))
    }

    /// A record's proof file, if it is kept.
    pub(crate) fn proof(&self, record: &v1::Record) -> Option<ProofReader> {
        (record.proof_bytes > 0).then(|| ProofReader::new(self.clone(), record))
    }

    fn read<T>(
        &self,
        query: impl FnOnce(&Connection) -> rusqlite::Result<T>,
    ) -> Result<T, StoreError> {
        let found = match &self.0.reader {
            Some(reader) => query(&locked(reader)),
            None => query(&locked(&self.0.writer).connection),
        };
        Ok(found.map_err(ErrorKind::from)?)
    }
}

pub(crate) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
