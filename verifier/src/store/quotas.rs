//! What goes when the store is past a cap: the oldest of the caller that has the most. The proofs
//! of a room's results never do.

use std::{
    cmp::Reverse,
    collections::{HashMap, VecDeque},
};

use rusqlite::Connection;

/// What the caps count, in memory, so that no write has to add up a table.
#[derive(Default)]
pub(super) struct Quotas {
    result_bytes: u64,
    accepted_proofs: Queues,
    rejected_proofs: Queues,
    failed_verdicts: Queues,
}

/// What the caps need to know of a verdict.
pub(super) struct Stored<'a> {
    pub(super) id: u64,
    pub(super) caller: &'a str,
    pub(super) class: Class,
    pub(super) proof_bytes: u64,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Class {
    Result,
    Accepted,
    Failed,
}

impl Class {
    pub(super) fn of(is_accepted: bool, is_result: bool) -> Self {
        match (is_accepted, is_result) {
            (_, true) => Self::Result,
            (true, _) => Self::Accepted,
            _ => Self::Failed,
        }
    }
}

impl Quotas {
    /// A removed player's results are kept, but are under no cap: a host who removes a pupil's
    /// aliases must get their space back.
    pub(super) fn read(connection: &Connection) -> rusqlite::Result<Self> {
        let mut quotas = Self::default();
        let mut select = connection.prepare(
            "SELECT id, caller, outcome = 'accepted', verdict NOT NULL, proof_bytes
             FROM verdicts LEFT JOIN results ON verdict = id
             WHERE player IS NULL OR player NOT IN (SELECT id FROM players WHERE is_removed)
             ORDER BY id",
        )?;
        for row in select.query_map([], |row| <(i64, String, bool, bool, i64)>::try_from(row))? {
            let (id, caller, is_accepted, is_result, bytes) = row?;
            quotas.add(&Stored {
                id: id as u64,
                caller: &caller,
                class: Class::of(is_accepted, is_result),
                proof_bytes: bytes as u64,
            });
        }
        Ok(quotas)
    }

    /// Whether keeping that proof would cost none that it may not replace.
    pub(super) fn may_keep(&self, class: Class, bytes: u64, max_bytes: u64) -> bool {
        let accepted = if class == Class::Failed { self.accepted_proofs.total } else { 0 };
        self.result_bytes + accepted + bytes <= max_bytes
    }

    pub(super) fn add(&mut self, &Stored { id, caller, class, proof_bytes }: &Stored<'_>) {
        match class {
            _ if proof_bytes == 0 => {}
            Class::Result => self.result_bytes += proof_bytes,
            Class::Accepted => self.accepted_proofs.push(caller, id, proof_bytes),
            Class::Failed => self.rejected_proofs.push(caller, id, proof_bytes),
        }
        if class == Class::Failed && !caller.is_empty() {
            self.failed_verdicts.push(caller, id, 1);
        }
    }

    /// The id of the next proof to drop, while they have more than `max_bytes`.
    pub(super) fn proof_past(&mut self, max_bytes: u64) -> Option<u64> {
        let Self { accepted_proofs: accepted, rejected_proofs: rejected, .. } = self;
        if self.result_bytes + accepted.total + rejected.total <= max_bytes {
            return None;
        }
        let proofs = if rejected.total > 0 { rejected } else { accepted };
        proofs.pop(&proofs.greediest()?, |_| true)
    }

    /// The same for verdicts that are not acceptances. Such a one takes its proof with it.
    pub(super) fn verdict_past(&mut self, max: u64) -> Option<u64> {
        if self.failed_verdicts.total <= max {
            return None;
        }
        let caller = self.failed_verdicts.greediest()?;
        let id = self.failed_verdicts.pop(&caller, |_| true)?;
        self.rejected_proofs.pop(&caller, |oldest| oldest == id);
        Some(id)
    }
}

#[derive(Default)]
struct Queues {
    total: u64,
    callers: HashMap<String, Queue>,
}

#[derive(Default)]
struct Queue {
    total: u64,
    /// Each with its id and its size, the oldest first.
    items: VecDeque<(u64, u64)>,
}

impl Queues {
    fn push(&mut self, caller: &str, id: u64, size: u64) {
        let queue = self.callers.entry(caller.into()).or_default();
        queue.items.push_back((id, size));
        queue.total += size;
        self.total += size;
    }

    /// Of equals it is the one with the oldest item. So the newest verdict stays, and its id is
    /// never given out again.
    fn greediest(&self) -> Option<String> {
        let max = self.callers.iter().max_by_key(|(_, it)| (it.total, Reverse(it.items.front())));
        max.map(|(caller, _)| caller.clone())
    }

    /// Takes a caller's oldest item, if its id `is_wanted`.
    fn pop(&mut self, caller: &str, is_wanted: impl Fn(u64) -> bool) -> Option<u64> {
        let queue = self.callers.get_mut(caller)?;
        let (id, size) = *queue.items.front().filter(|(id, _)| is_wanted(*id))?;
        queue.items.pop_front();
        queue.total -= size;
        self.total -= size;
        if queue.items.is_empty() {
            self.callers.remove(caller);
        }
        Some(id)
    }
}
