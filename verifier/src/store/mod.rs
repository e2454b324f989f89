//! Verdicts and their proof files, in one SQLite database. Every call here blocks.

mod actions;
mod error;
mod group;
mod hosting;
mod last_verdict;
mod open;
mod players;
mod proof_reader;
mod proofs;
mod quotas;
mod refusal;
mod results;
mod room;
mod rounds;
mod rows;
mod skeletons;
mod spelling;
mod spool;
#[cfg(test)]
mod tests;
mod times;
mod writer;

pub use error::StoreError;
pub(crate) use players::Claim;
pub use proof_reader::ProofReader;
pub(crate) use refusal::Answer;
pub use refusal::Refusal;
pub use results::OwnResult;
pub(crate) use results::{Credit, Scoring};
pub(crate) use room::Roster;
pub use room::{Keys, Player, Solved};
pub use rounds::Round;
pub(crate) use skeletons::Skeletons;
pub(crate) use spool::Spool;
pub use times::Times;
pub(crate) use times::{NO_ROUND, RoundId};
pub(crate) use writer::Entry;

use std::{
    fs::File,
    path::{Path, PathBuf},
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
    time::SystemTime,
};

use parking_lot::Mutex;
use rusqlite::Connection;
use twodecks_contest::PlayerId;
use twodecks_proto::v1;

use group::Group;
use writer::Writer;

/// Where a verifier daemon keeps what it has concluded.
pub struct Store {
    /// So that reads and writes never wait for each other. A store in memory has only the writer.
    reader: Option<Mutex<Connection>>,
    writer: Mutex<Writer>,
    entries: Group<Entry, Inserted>,
    claims: Group<Claim, Result<PlayerId, Refusal>>,
    /// Rejected proofs join `entries` one at a time, so that a flood of junk delays no other by much.
    rejected_proofs: Mutex<()>,
    max_proof_bytes: u64,
    /// It starts at the time in microseconds, so that a board is not fooled by a restart.
    roster_version: AtomicU64,
    refused_for_space: AtomicU64,
    /// The folder, and the lock that keeps a second daemon out of it.
    folder: Option<(PathBuf, File)>,
}

/// The record with its id, and how many proofs and verdicts were dropped to make room for it.
type Inserted = (v1::Record, usize);

impl Store {
    /// Opens the database in `folder`, and makes both if need be. Only its owner can read it.
    ///
    /// Past `max_proof_bytes` proof files are dropped: rejected ones before any that was accepted,
    /// and each time the oldest of the caller that has the most. A room's results keep theirs.
    pub fn open(folder: &Path, max_proof_bytes: u64) -> Result<Arc<Self>, StoreError> {
        let (connection, lock) = open::in_folder(folder)?;
        Self::new(connection, max_proof_bytes, Some((folder.into(), lock)))
    }

    /// A store that is gone when the process ends.
    pub fn in_memory(max_proof_bytes: u64) -> Result<Arc<Self>, StoreError> {
        Self::new(open::in_memory()?, max_proof_bytes, None)
    }

    fn new(
        connection: Connection,
        max_proof_bytes: u64,
        folder: Option<(PathBuf, File)>,
    ) -> Result<Arc<Self>, StoreError> {
        let writer = Mutex::new(Writer::new(connection, max_proof_bytes)?);
        let reader = folder.as_ref().map(|(folder, _)| open::reader(folder)).transpose()?;
        Ok(Arc::new(Self {
            reader: reader.map(Mutex::new),
            writer,
            entries: Group::new(),
            claims: Group::new(),
            rejected_proofs: Mutex::default(),
            max_proof_bytes,
            roster_version: AtomicU64::new(
                SystemTime::UNIX_EPOCH.elapsed().map_or(0, |it| it.as_micros() as u64),
            ),
            refused_for_space: AtomicU64::default(),
            folder,
        }))
    }

    /// Somewhere for a proof to gather while its run lasts.
    pub(crate) fn spool(&self) -> Spool {
        self.spool_of(self.max_proof_bytes)
    }

    /// The same with another bound, for a proof that is checked even if it cannot be kept.
    pub(crate) fn spool_of(&self, max_bytes: u64) -> Spool {
        let folder = self.folder.as_ref().map(|(folder, _)| &**folder);
        Spool::new(folder, max_bytes.min(proofs::MAX_BYTES))
    }

    /// Returns once the entry is safe on disk.
    pub(crate) fn insert(&self, entry: Entry) -> Result<Inserted, StoreError> {
        let has_rejected_proof = entry.proof.is_some() && !entry.is_accepted();
        let _turn = has_rejected_proof.then(|| self.rejected_proofs.lock());
        let inserted = self.entries.commit(entry, &self.writer, |writer, mut entries| {
            let dropped = writer.write(&mut entries)?;
            self.outdate_roster();
            if let Some(((folder, _), newest)) = self.folder.as_ref().zip(entries.last()) {
                last_verdict::note(folder, newest.record.id);
            }
            Ok(entries.into_iter().map(|entry| entry.record).zip(dropped).collect())
        });
        inserted.inspect_err(|error| self.note_if_full(error))
    }

    /// How many names and runs were refused for lack of space, since it was opened.
    pub fn refused_for_space(&self) -> u64 {
        self.refused_for_space.load(Relaxed)
    }

    pub(crate) fn note_no_space(&self) {
        self.refused_for_space.fetch_add(1, Relaxed);
    }

    /// Up to `limit` records with ids below `before`, the newest first.
    pub fn records(&self, before: u64, limit: u32) -> Result<Vec<v1::Record>, StoreError> {
        self.read(|connection| rows::records(connection, before, limit))
    }

    pub(crate) fn record(&self, id: u64) -> Result<Option<v1::Record>, StoreError> {
        Ok(self.records(id.saturating_add(1), 1)?.pop().filter(|record| record.id == id))
    }

    pub fn puzzle(&self, record: &v1::Record) -> Result<v1::Puzzle, StoreError> {
        self.read(|connection| rows::puzzle(connection, &record.puzzle_id))
    }

    fn note_if_full(&self, error: &StoreError) {
        if *error == StoreError::Full {
            self.note_no_space();
        }
    }

    fn read<T>(
        &self,
        query: impl FnOnce(&Connection) -> rusqlite::Result<T>,
    ) -> Result<T, StoreError> {
        let found = match &self.reader {
            Some(reader) => query(&reader.lock()),
            None => query(&self.writer.lock().connection),
        };
        Ok(found?)
    }
}
