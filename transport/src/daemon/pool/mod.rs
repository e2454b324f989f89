//! Max-min fair sharing of something that a daemon has only so much of.
//!
//! Anyone may take what is free. When nothing is, a newcomer displaces a claim of the caller that
//! holds the most, if that caller holds more than the newcomer's would. So a lone caller can use a
//! whole pool, and nobody can keep another from an equal share of it.

mod choice;
#[cfg(test)]
mod tests;

use std::{
    collections::BTreeMap,
    hash::{BuildHasher, RandomState},
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
    time::Instant,
};

use parking_lot::Mutex;

use super::metrics::{Metrics, Refusal};
use crate::sharing::{Tenant, ticks};
use choice::{Candidate, Key, Newcomer, next_to_go, sum};

pub(super) struct Pool {
    capacity: usize,
    metrics: Metrics,
    /// It is secret, so no caller can choose to be taken for another.
    hasher: RandomState,
    reservations_made: AtomicU64,
    ledger: Mutex<Ledger>,
}

#[derive(Default)]
struct Ledger {
    holdings: BTreeMap<Key, Holding>,
    /// With what is leaving.
    total: usize,
}

struct Holding {
    tenant: Arc<Tenant>,
    amount: usize,
    /// It has been displaced, and has not let go yet.
    is_leaving: bool,
}

/// Part of a pool, until this is dropped.
pub struct Reservation {
    pool: Arc<Pool>,
    tenant: Arc<Tenant>,
    key: Key,
}

impl Pool {
    pub(super) fn new(capacity: usize, metrics: &Metrics) -> Arc<Self> {
        let (hasher, reservations_made, ledger) = Default::default();
        Arc::new(Self { capacity, metrics: metrics.clone(), hasher, reservations_made, ledger })
    }

    pub(super) fn reserve(
        self: &Arc<Self>,
        tenant: &Arc<Tenant>,
        amount: usize,
    ) -> Option<Reservation> {
        let reservation = Reservation {
            pool: Arc::clone(self),
            tenant: Arc::clone(tenant),
            key: self.key(tenant),
        };
        reservation.resize(amount).then_some(reservation)
    }

    /// Whether a claim would be granted now. It displaces nobody.
    pub(super) fn has_room(&self, tenant: &Tenant, amount: usize) -> bool {
        let newcomer = Newcomer::of(tenant, self.key(tenant), amount);
        self.ledger.lock().victims(self.capacity, newcomer).is_some()
    }

    fn key(&self, Tenant { caller, connection, .. }: &Tenant) -> Key {
        let number = self.reservations_made.fetch_add(1, Relaxed);
        Key { caller: self.hasher.hash_one(caller), connection: *connection, number }
    }
}

impl Reservation {
    /// Returns whether it now has that amount. If not, it has what it had.
    pub(super) fn resize(&self, amount: usize) -> bool {
        let Self { pool, tenant, key } = self;
        let ledger = &mut *pool.ledger.lock();
        let before = ledger.amount_of(*key);
        if amount > before {
            let newcomer = Newcomer::of(tenant, *key, amount);
            let Some(victims) = ledger.victims(pool.capacity, newcomer) else { return false };
            for victim in victims {
                pool.metrics.refused(Refusal::Displaced);
                ledger.holdings.entry(victim).and_modify(|holding| {
                    holding.is_leaving = true;
                    holding.tenant.displace();
                });
            }
        }
        ledger.total = ledger.total - before + amount;
        if amount == 0 {
            ledger.holdings.remove(key);
        } else {
            let new = || Holding { tenant: Arc::clone(tenant), amount, is_leaving: false };
            ledger.holdings.entry(*key).or_insert_with(new).amount = amount;
        }
        true
    }
}

impl Drop for Reservation {
    fn drop(&mut self) {
        self.resize(0);
    }
}

impl Ledger {
    fn amount_of(&self, key: Key) -> usize {
        self.holdings.get(&key).map_or(0, |holding| holding.amount)
    }

    /// Who must go for `newcomer` to have its amount, or `None` if it may not have it.
    fn victims(&self, capacity: usize, newcomer: Newcomer) -> Option<Vec<Key>> {
        let mut victims = Vec::new();
        if self.total - self.amount_of(newcomer.key) + newcomer.amount <= capacity {
            return Some(victims);
        }
        let (now, mut own_leaving) = (ticks(Instant::now()), 0);
        let mut staying = Vec::with_capacity(self.holdings.len());
        for (&key, holding) in self.holdings.iter().filter(|(key, _)| **key != newcomer.key) {
            if !holding.is_leaving {
                let idle_for = now.checked_sub(holding.tenant.idle_from());
                staying.push(Candidate { key, amount: holding.amount, idle_for });
            } else if key.caller == newcomer.key.caller {
                own_leaving += holding.amount;
            }
        }
        // The displaced take a moment to let go, so a caller could pile them up by displacing itself.
        // At a shared address they let go at once, and a refusal would hit someone else.
        if own_leaving > capacity / 4 && !newcomer.shares_address {
            return None;
        }
        while sum(&staying) + newcomer.amount > capacity {
            let victim = next_to_go(&staying, newcomer)?;
            staying.retain(|it| it.key != victim);
            victims.push(victim);
        }
        Some(victims)
    }
}
