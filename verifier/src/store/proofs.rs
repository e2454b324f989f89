//! Proof files as rows of parts, so that none is ever held whole in memory.

use std::io::{self, Cursor, Read};

use rusqlite::{Connection, OptionalExtension, params};
use twodecks_proto::v1;

use super::{Problem, Store};

const PART_BYTES: u64 = 256 << 10;
const PLACE_BITS: u32 = 20;

fn first_part(verdict: u64) -> i64 {
    (verdict << PLACE_BITS) as i64
}

pub(super) fn insert(
    connection: &Connection,
    id: u64,
    mut proof: impl Read,
) -> Result<(), Problem> {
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

/// Drops proofs until the bytes that are `kept` are at most `room`, and returns what they are then.
pub(super) fn drop_oldest(
    connection: &Connection,
    mut kept: u64,
    room: u64,
) -> Result<u64, Problem> {
    while kept > room {
        let mut oldest = connection.prepare_cached(
            "SELECT id, proof_bytes FROM verdicts WHERE id = (SELECT min(id) FROM proof_parts) >> ?",
        )?;
        let oldest = oldest.query_row([PLACE_BITS], |row| <(i64, i64)>::try_from(row));
        let Some((id, bytes)) = oldest.optional()? else { return Ok(0) };
        connection
            .prepare_cached("UPDATE verdicts SET proof_bytes = 0 WHERE id = ?")?
            .execute([id])?;
        let mut delete = connection.prepare_cached("DELETE FROM proof_parts WHERE id < ?")?;
        delete.execute([first_part(id as u64 + 1)])?;
        kept = kept.saturating_sub(bytes as u64);
    }
    Ok(kept)
}

/// Applies a cap that may have been lowered, and returns the bytes that are kept.
pub(super) fn fit(connection: &mut Connection, most_bytes: u64) -> Result<u64, Problem> {
    let transaction = connection.transaction()?;
    let sum = "SELECT coalesce(sum(proof_bytes), 0) FROM verdicts";
    let before = transaction.query_row(sum, [], |row| row.get::<_, i64>(0))? as u64;
    let kept = drop_oldest(&transaction, before, most_bytes)?;
    transaction.commit()?;
    if kept < before {
        connection.pragma_query(None, "incremental_vacuum", |_| Ok(()))?;
        connection.pragma_update_and_check(None, "wal_checkpoint", "TRUNCATE", |_| Ok(()))?;
    }
    Ok(kept)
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
