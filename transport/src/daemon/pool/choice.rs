//! Which claim yields when a pool is full.

use std::cmp::Reverse;

/// A claim as plain numbers, since a greedy caller has a pool look at all of them very often.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub(super) key: Key,
    pub(super) amount: usize,
    /// `None` if it is at work.
    pub(super) idle_from: Option<u64>,
}

/// In this order the claims of each caller stand together, and so do those of each connection.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Key {
    pub(super) caller: u64,
    pub(super) connection: u64,
    pub(super) number: u64,
}

/// The claim that goes first for the `newcomer` to have that `amount`. The `others` are in order.
pub(super) fn next_to_go(others: &[Candidate], newcomer: Key, amount: usize) -> Option<Key> {
    let own = sum(others.iter().filter(|it| it.key.caller == newcomer.caller));
    // Many may share an address with someone greedy, so each connection gets one claim from its own.
    let needs_foothold = others.iter().all(|it| it.key.connection != newcomer.connection);
    let mut next = None;
    for of_caller in others.chunk_by(|a, b| a.key.caller == b.key.caller) {
        let (held, is_own) = (sum(of_caller), of_caller[0].key.caller == newcomer.caller);
        for of_connection in of_caller.chunk_by(|a, b| a.key.connection == b.key.connection) {
            let held_there = sum(of_connection);
            for Candidate { key, idle_from, .. } in of_connection {
                let must_yield = match is_own {
                    false => held > own + amount || (idle_from.is_some() && held >= own),
                    true => needs_foothold && (idle_from.is_some() || held_there >= 2 * amount),
                };
                // The longest idle goes first, and else the newest, which has the least to lose.
                let rank = (held, idle_from.map(Reverse), held_there, key.number, *key);
                next = next.max(must_yield.then_some(rank));
            }
        }
    }
    next.map(|(.., key)| key)
}

pub(super) fn sum<'a>(candidates: impl IntoIterator<Item = &'a Candidate>) -> usize {
    candidates.into_iter().map(|it| it.amount).sum()
}
