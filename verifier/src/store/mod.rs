//! Verdicts and their proof files, in one SQLite database. Every call here blocks.

mod open;
mod proofs;
mod rows;
mod spool;
#[cfg(test)]
mod tests;

pub(crate) use proofs::ProofReader;
pub(crate) use spool::Spool;

use std::{
    fs::File,
    io,
    path::{Path, PathBuf},
    sync::{Arc, Mutex, MutexGuard, PoisonError, mpsc},
};

use rusqlite::{Connection, ErrorCode, ffi::SQLITE_IOERR_SHMSIZE};
use twodecks_common::Puzzle;
use twodecks_proto::v1;

/// Where a verifier daemon keeps what it has concluded. Clones share it.
#[derive(Clone)]
pub struct Store(Arc<Shared>);

struct Shared {
    database: Mutex<Database>,
    /// Whoever gets the database next writes all of these, so that they share one wait for the disk.
    waiting: Mutex<Vec<Entry>>,
    most_proof_bytes: u64,
    /// The folder, and the lock that keeps a second daemon out of it.
    folder: Option<(PathBuf, File)>,
}

struct Database {
    connection: Connection,
    proof_bytes: u64,
}

struct Entry {
    record: v1::Record,
    puzzle: Puzzle,
    proof: Option<Spool>,
    done: mpsc::Sender<Result<v1::Record, StoreError>>,
}

/// The store cannot be opened, read or written.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct StoreError(#[from] Problem);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
enum Problem {
    #[error("the verifier's disk is full; make room on it")]
    Full,
    #[error("another verifier is using it; stop that one, or give another folder")]
    InUse,
    #[error("its database is from a newer version of twodecks; upgrade, or give another folder")]
    Newer,
    #[error("its {} is not a twodecks database; give another folder", open::FILE)]
    Foreign,
    #[error("{0}")]
    Other(String),
}

impl From<rusqlite::Error> for Problem {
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
            Some(ErrorCode::NotADatabase) => Self::Foreign,
            _ => Self::Other(format!("the database failed: {error}")),
        }
    }
}

impl From<io::Error> for Problem {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::StorageFull => Self::Full,
            _ => Self::Other(error.to_string()),
        }
    }
}

impl Store {
    /// Opens the database in `folder`, and makes both if need be. Past `most_proof_bytes` the oldest
    /// proof files are dropped. Verdicts never are.
    pub fn open(folder: &Path, most_proof_bytes: u64) -> Result<Self, StoreError> {
        let (connection, lock) = open::in_folder(folder)?;
        Self::new(connection, most_proof_bytes, Some((folder.into(), lock)))
    }

    /// A store that is gone when the process ends.
    pub fn in_memory(most_proof_bytes: u64) -> Result<Self, StoreError> {
        Self::new(open::in_memory()?, most_proof_bytes, None)
    }

    fn new(
        mut connection: Connection,
        most_proof_bytes: u64,
        folder: Option<(PathBuf, File)>,
    ) -> Result<Self, StoreError> {
        let proof_bytes = proofs::fit(&mut connection, most_proof_bytes)?;
        let database = Mutex::new(Database { connection, proof_bytes });
        Ok(Self(Arc::new(Shared { database, waiting: Mutex::default(), most_proof_bytes, folder })))
    }

    /// Somewhere for a proof to gather while its run lasts.
    pub(crate) fn spool(&self) -> Spool {
        Spool::new(self.0.folder.as_ref().map(|(folder, _)| &**folder), self.0.most_proof_bytes)
    }

    /// Returns the record with its id, once it is safe on disk.
    pub(crate) fn insert(
        &self,
        record: v1::Record,
        puzzle: Puzzle,
        proof: Option<Spool>,
    ) -> Result<v1::Record, StoreError> {
        let (done, stored) = mpsc::channel();
        locked(&self.0.waiting).push(Entry { record, puzzle, proof, done });
        let mut database = locked(&self.0.database);
        // An earlier writer may have taken this entry along.
        if let Ok(stored) = stored.try_recv() {
            return stored;
        }
        let mut entries = std::mem::take(&mut *locked(&self.0.waiting));
        let written = database.write(&mut entries, self.0.most_proof_bytes).or_else(|problem| {
            tracing::error!(%problem, "trying to store verdicts without their proofs");
            entries.iter_mut().for_each(|entry| entry.proof = None);
            database.write(&mut entries, self.0.most_proof_bytes)
        });
        for Entry { record, done, .. } in entries {
            done.send(written.clone().map(|()| record).map_err(StoreError)).ok();
        }
        stored.try_recv().unwrap_or_else(|_| Err(Problem::Other("a writer failed".into()).into()))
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
        Ok(query(&locked(&self.0.database).connection).map_err(Problem::from)?)
    }
}

impl Database {
    /// Writes all of the entries or none, and gives their records their ids.
    fn write(&mut self, entries: &mut [Entry], most_proof_bytes: u64) -> Result<(), Problem> {
        let transaction = self.connection.transaction()?;
        let mut kept = self.proof_bytes;
        for Entry { record, puzzle, proof, .. } in entries {
            record.proof_bytes = proof.as_ref().map_or(0, Spool::bytes);
            let room = most_proof_bytes.saturating_sub(record.proof_bytes);
            kept = proofs::drop_oldest(&transaction, kept, room)? + record.proof_bytes;
            record.id = rows::insert(&transaction, record, puzzle)?;
            if let Some(proof) = proof {
                proofs::insert(&transaction, record.id, proof.read_back()?)?;
            }
        }
        transaction.commit()?;
        self.proof_bytes = kept;
        Ok(())
    }
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
