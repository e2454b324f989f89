//! A stored proof file, read a part at a time.

use std::{
    io::{self, Cursor, Read},
    sync::Arc,
};

use rusqlite::OptionalExtension;
use twodecks_proto::v1;

use super::{Store, proofs::first_part};

/// It fails if the proof is dropped while it is being read.
pub struct ProofReader {
    store: Arc<Store>,
    next_part: i64,
    unfetched: u64,
    part: Cursor<Vec<u8>>,
}

impl Store {
    /// A record's proof file, if it is kept.
    pub fn proof(self: &Arc<Self>, record: &v1::Record) -> Option<ProofReader> {
        let (store, next_part, unfetched) =
            (self.clone(), first_part(record.id), record.proof_bytes);
        (unfetched > 0).then(|| ProofReader {
            store,
            next_part,
            unfetched,
            part: Cursor::default(),
        })
    }
}

impl ProofReader {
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
