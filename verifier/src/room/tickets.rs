//! The nonces that browsers have been given, and have not yet spent.

use std::{
    collections::HashMap,
    mem,
    sync::Arc,
    time::{Duration, Instant},
};

use twodecks_common::Name;

use super::holds::Hold;
use crate::store::Claim;

/// It allows for a slow phone and a large proof.
const MAX_LIFETIME: Duration = Duration::from_secs(5 * 60);
/// At most twice as many are kept. In a flood of keys, a nonce outlasts at least so many newer ones.
const MAX_TICKETS: usize = 50_000;

/// Permission for one player to send one proof.
pub(super) struct Ticket {
    pub(super) claim: Claim,
    pub(super) hold: Option<Arc<Hold>>,
    pub(super) puzzle_id: String,
    pub(super) nonce: [u8; 32],
    pub(super) issued: Instant,
}

/// Each key's latest.
pub(super) struct Tickets {
    lifetime: Duration,
    newer: HashMap<String, Ticket>,
    older: HashMap<String, Ticket>,
}

impl Tickets {
    pub(super) fn new(run_timeout: Duration) -> Self {
        let (newer, older) = Default::default();
        Self { lifetime: run_timeout.min(MAX_LIFETIME), newer, older }
    }

    pub(super) fn insert(&mut self, ticket: Ticket) {
        if self.newer.len() >= MAX_TICKETS {
            self.older = mem::take(&mut self.newer);
        }
        self.older.remove(&ticket.claim.owner);
        self.newer.insert(ticket.claim.owner.clone(), ticket);
    }

    /// A browser that takes another name frees the one that its nonce is for.
    pub(super) fn release_unless(&mut self, owner: &str, name: &Name) {
        let ticket = self.newer.get_mut(owner).or_else(|| self.older.get_mut(owner));
        ticket.into_iter().filter(|it| it.claim.name != *name).for_each(|it| it.hold = None);
    }

    /// Taking it out is what makes a nonce good for one proof.
    pub(super) fn take(&mut self, owner: &str) -> Option<Ticket> {
        let ticket = self.newer.remove(owner).or_else(|| self.older.remove(owner));
        ticket.filter(|ticket| ticket.issued.elapsed() < self.lifetime)
    }
}
