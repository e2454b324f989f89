//! Proof files as rows of parts, so that none is ever held whole in memory.

use std::io::{self, Cursor, Read};

use rusqlite::{Connection, OptionalExtension, params};
use twodecks_proto::v1;

use super::{ErrorKind, Store};

/// A download holds about three parts in memory while its caller is slow.
const PART_BYTES: u64 = 32 << 10;
const PLACE_BITS: u32 = 20;
/// Of one proof.
pub(super) const MAX_BYTES: u64 = PART_BYTES << PLACE_BITS;

fn first_part(verdict: u64) -> i64 {
    (verdict << PLACE_BITS) as i64
}

pub(super) fn insert(
    connection: &Connection,
    id: u64,
    mut proof: impl Read,
) -> Result<(), ErrorKind> {
    let mut insert = connection.prepare_cached("INSERT INTO proof_parts VALUES (?, ?)")?;
    for part in first_part(id)..first_part(id + 1) {
        let mut data = Vec::new();
        if proof.by_ref().take(PART_BYTES).read_to_end(&mut data)? == 0 {
            break;
        }
        insert.execute(params![part, data])?;
    }
    Ok(())
}

/// Keeps the verdict.
pub(super) fn delete(connection: &Connection, id: u64) -> rusqlite::Result<()> {
    let mut forget =
        connection.prepare_cached("UPDATE verdicts SET proof_bytes = 0 WHERE id = ?")?;
    forget.execute([id as i64])?;
    let mut delete =
        connection.prepare_cached("DELETE FROM proof_parts WHERE id >= ? AND id < ?")?;
    delete.execute([first_part(id), first_part(id + 1)]).map(drop)
}

/// A stored proof file. It fails if the proof is dropped while it is being read.
pub(crate) struct ProofReader {
    store: Store,
    next_part: i64,
    unfetched: u64,
    part: Cursor<Vec<u8>>,
}

impl ProofReader {
    pub(super) fn new(store: Store, record: &v1::Record) -> Self {
        let (next_part, unfetched) = (first_part(record.id), record.proof_bytes);
        Self { store, next_part, unfetched, part: Cursor::default() }
    }

    /// The next part that has not been fetched, or `None` after the last.
    pub(crate) fn fetch(&mut self) -> io::Result<Option<Vec<u8>>> {
        if self.unfetched == 0 {
            return Ok(None);
        }
        let data = self.store.read(|connection| {
            let mut select =
                connection.prepare_cached("SELECT data FROM proof_parts WHERE id = ?")?;
            select.query_row([self.next_part], |row| row.get::<_, Vec<u8>>(0)).optional()
        });
        let dropped = || io::Error::new(io::ErrorKind::NotFound, "the proof has just been dropped");
        let data = data.map_err(io::Error::other)?.ok_or_else(dropped)?;
        self.next_part += 1;
        self.unfetched = self.unfetched.saturating_sub(data.len() as u64);
        Ok(Some(data))
    }
}

impl Read for ProofReader {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.part.position() == self.part.get_ref().len() as u64 {
            self.part = Cursor::new(self.fetch()?.unwrap_or_default());
        }
        self.part.read(buffer)
    }
}
