//! Proof files as rows of parts, so that none is ever held whole in memory.

use std::io::Read;

use rusqlite::{Connection, params};

use super::StoreError;

/// A download holds about three parts in memory while its caller is slow.
const PART_BYTES: u64 = 32 << 10;
const PLACE_BITS: u32 = 20;
/// Of one proof.
pub(super) const MAX_BYTES: u64 = PART_BYTES << PLACE_BITS;

pub(super) fn first_part(verdict: u64) -> i64 {
    (verdict << PLACE_BITS) as i64
}

pub(super) fn insert(
    connection: &Connection,
    id: u64,
    mut proof: impl Read,
) -> Result<(), StoreError> {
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
