//! The one connection that writes, and keeps the store within its caps.

use std::{iter, num::NonZeroUsize};

use rusqlite::{Connection, TransactionBehavior::Immediate};
use twodecks_contest::PlayerId;
use twodecks_proto::v1;
use twodecks_puzzle::Puzzle;

use super::{
    Credit, Refusal, Spool, StoreError, proofs,
    quotas::{Class, Quotas, Stored},
    results::Standing,
    rows,
};

/// A run that has ended, to be stored.
pub(crate) struct Entry {
    pub(crate) record: v1::Record,
    pub(crate) puzzle: Puzzle,
    pub(crate) proof: Option<Spool>,
    pub(crate) caller: String,
    /// In a room, who gets the credit.
    pub(crate) credit: Option<Credit>,
    /// How many verdicts that are not acceptances may be left afterwards.
    pub(crate) max_failures: NonZeroUsize,
}

impl Entry {
    pub(super) fn is_accepted(&self) -> bool {
        self.record.outcome() == v1::Outcome::Accepted
    }
}

pub(super) struct Writer {
    pub(super) connection: Connection,
    max_proof_bytes: u64,
    /// A write that fails or a removal leaves none, and the next write reads them again.
    pub(super) quotas: Option<Quotas>,
}

impl Writer {
    /// Applies a cap that may have been lowered.
    pub(super) fn new(
        mut connection: Connection,
        max_proof_bytes: u64,
    ) -> Result<Self, StoreError> {
        let mut quotas = Quotas::read(&connection)?;
        let excess = Vec::from_iter(iter::from_fn(|| quotas.proof_past(max_proof_bytes)));
        if !excess.is_empty() {
            let transaction = connection.transaction_with_behavior(Immediate)?;
            excess.into_iter().try_for_each(|id| proofs::delete(&transaction, id))?;
            transaction.commit()?;
            connection.pragma_query(None, "incremental_vacuum", |_| Ok(()))?;
            connection.pragma_update_and_check(None, "wal_checkpoint", "TRUNCATE", |_| Ok(()))?;
        }
        Ok(Self { connection, max_proof_bytes, quotas: Some(quotas) })
    }

    /// Writes all of the entries or none, and gives their records their ids. For each it returns
    /// how many proofs and verdicts were dropped to make room.
    ///
    /// If the disk refuses them, it tries without the rejected proofs, and then without any. A run
    /// then cannot be a result.
    pub(super) fn write(&mut self, entries: &mut [Entry]) -> Result<Vec<usize>, StoreError> {
        let mut written = self.try_to_write(entries);
        for gives_up_accepted in [false, true] {
            let Some(error) = written.as_ref().err().filter(|&it| *it != StoreError::Locked) else {
                break;
            };
            tracing::error!(%error, "trying to store verdicts with fewer proofs");
            let given_up = entries.iter_mut().filter(|it| gives_up_accepted || !it.is_accepted());
            given_up.for_each(|entry| entry.proof = None);
            written = self.try_to_write(entries);
        }
        written
    }

    fn try_to_write(&mut self, entries: &mut [Entry]) -> Result<Vec<usize>, StoreError> {
        // Only a transaction that starts as a writer waits for another program's lock.
        let transaction = self.connection.transaction_with_behavior(Immediate)?;
        let mut quotas = self.quotas.take().map_or_else(|| Quotas::read(&transaction), Ok)?;
        let insert = |entry| insert(&transaction, &mut quotas, entry, self.max_proof_bytes);
        let dropped = entries.iter_mut().map(insert).collect::<Result<_, _>>()?;
        transaction.commit()?;
        self.quotas = Some(quotas);
        Ok(dropped)
    }
}

fn insert(
    connection: &Connection,
    quotas: &mut Quotas,
    entry: &mut Entry,
    max_proof_bytes: u64,
) -> Result<usize, StoreError> {
    let first_result_of = judge(connection, quotas, entry, max_proof_bytes)?;
    let class = Class::of(entry.is_accepted(), first_result_of.is_some());
    let Entry { record, puzzle, proof, caller, credit, max_failures } = entry;
    let bytes = proof.as_ref().map_or(0, Spool::bytes);
    let is_kept = bytes == 0 || quotas.may_keep(class, bytes, max_proof_bytes);
    record.proof_bytes = if is_kept { bytes } else { 0 };
    record.id = rows::insert(connection, record, puzzle, caller)?;
    if let Some((credit, player)) = credit.as_ref().zip(first_result_of) {
        record.receipt = credit.insert(connection, player, record)?;
    }
    quotas.add(&Stored { id: record.id, caller, class, proof_bytes: record.proof_bytes });

    let mut dropped = usize::from(!is_kept);
    while let Some(id) = quotas.verdict_past(max_failures.get() as u64) {
        proofs::delete(connection, id)?;
        rows::delete(connection, id)?;
        dropped += 1;
    }
    while let Some(id) = quotas.proof_past(max_proof_bytes) {
        proofs::delete(connection, id)?;
        dropped += 1;
        if id == record.id {
            record.proof_bytes = 0;
        }
    }
    if let Some(proof) = proof.as_mut().filter(|_| record.proof_bytes > 0) {
        proofs::insert(connection, record.id, proof.read_back()?)?;
    }
    Ok(dropped)
}

/// The player whose result the run is, if it is one. An accepted run that the room refuses becomes
/// inconclusive.
fn judge(
    connection: &Connection,
    quotas: &Quotas,
    entry: &mut Entry,
    max_proof_bytes: u64,
) -> Result<Option<PlayerId>, StoreError> {
    entry.record.receipt.clear();
    let Some(credit) = entry.credit.as_ref().filter(|_| entry.is_accepted()) else {
        return Ok(None);
    };
    let fits = |proof: &Spool| quotas.may_keep(Class::Result, proof.bytes(), max_proof_bytes);
    let refusal = match credit.judge(connection, &entry.record.puzzle_id)? {
        Ok(Standing::First(player)) if entry.proof.as_ref().is_some_and(fits) => {
            return Ok(Some(player));
        }
        Ok(Standing::First(_)) => Refusal::NoSpace,
        Ok(Standing::Repeat(receipt)) => {
            entry.record.receipt = receipt;
            return Ok(None);
        }
        Err(refusal) => refusal,
    };
    entry.record.set_outcome(v1::Outcome::Inconclusive);
    (entry.record.reason, entry.proof) = (refusal.to_string(), None);
    Ok(None)
}
