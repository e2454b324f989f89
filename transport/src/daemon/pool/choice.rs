//! Which claim yields when a pool is full.

use crate::sharing::Tenant;

/// A claim as plain numbers, since a greedy caller has a pool look at all of them very often.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) key: Key,
    pub(super) amount: usize,
    /// In nanoseconds, or `None` if it is at work.
    pub(super) idle_for: Option<u64>,
}

/// A claim that is new, or is to grow.
#[derive(Clone, Copy)]
pub(super) struct Newcomer {
    pub(super) key: Key,
    pub(super) amount: usize,
    pub(super) shares_address: bool,
}

impl Newcomer {
    pub(super) fn of(tenant: &Tenant, key: Key, amount: usize) -> Self {
        Self { key, amount, shares_address: tenant.shares_address }
    }
}

/// In this order the claims of each caller stand together, and so do those of each connection.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Key {
    pub(super) caller: u64,
    pub(super) connection: u64,
    pub(super) number: u64,
}

/// The claim that goes first for the `newcomer` to have its amount. The `others` are in order.
pub(super) fn next_to_go(others: &[Candidate], newcomer: Newcomer) -> Option<Key> {
    let Newcomer { key: newcomer, amount, shares_address } = newcomer;
    let own = sum(others.iter().filter(|it| it.key.caller == newcomer.caller));
    // Many may share an address with someone greedy, so each connection gets one claim from its own.
    let needs_foothold = others.iter().all(|it| it.key.connection != newcomer.connection);
    let mut next = None;
    for of_caller in others.chunk_by(|a, b| a.key.caller == b.key.caller) {
        let (held, is_own) = (sum(of_caller), of_caller[0].key.caller == newcomer.caller);
        for of_connection in of_caller.chunk_by(|a, b| a.key.connection == b.key.connection) {
            let held_there = sum(of_connection);
            for Candidate { key, idle_for, .. } in of_connection {
                let must_yield = match (is_own, idle_for.is_some()) {
                    (false, is_idle) => held > own + amount || (is_idle && held >= own),
                    // A browser makes several requests at once on its one connection.
                    (true, true) => needs_foothold || shares_address,
                    (true, false) => needs_foothold && held_there >= 2 * amount,
                };
                // By time alone, a few large claims would wash out many small ones that only pause.
                let waste = idle_for.map(|time| u128::from(time) * held_there as u128);
                // Of those at work the newest goes first, since it has the least to lose.
                let rank = (held, waste, held_there, key.number, *key);
                next = next.max(must_yield.then_some(rank));
            }
        }
    }
    next.map(|(.., key)| key)
}

pub(super) fn sum<'a>(candidates: impl IntoIterator<Item = &'a Candidate>) -> usize {
    candidates.into_iter().map(|it| it.amount).sum()
}
