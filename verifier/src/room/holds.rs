//! Names whose proofs are on their way. Such a name may yield its place to a flood of others, but
//! nobody else can take it, so its result still counts.

use std::{
    collections::HashMap,
    sync::{Arc, Weak},
    time::{Duration, Instant},
};

use crate::store::{Claim, Refusal, Skeletons};

/// Longer than a nonce lasts, which may lie unspent for ever.
const LIFETIME: Duration = Duration::from_secs(10 * 60);

/// The name is held until this is dropped.
pub(super) struct Hold {
    owner: String,
    since: Instant,
}

#[derive(Default)]
pub(super) struct Holds(HashMap<String, Weak<Hold>>);

impl Holds {
    /// A name that `is_own` in the store is held whoever else has asked for it.
    pub(super) fn take(&mut self, claim: &Claim, is_own: bool) -> Result<Arc<Hold>, Refusal> {
        let shapes = shapes_of(claim.name.as_str());
        let held = || shapes.iter().filter_map(|shape| self.0.get(shape)?.upgrade());
        if !is_own && held().any(|it| it.owner != claim.owner && it.since.elapsed() < LIFETIME) {
            return Err(Refusal::Taken);
        }
        // A player's earlier hold is shared, or a short request would end a long one's.
        let own = held().find(|it| it.owner == claim.owner && it.since.elapsed() < LIFETIME / 2);
        let hold = own.unwrap_or_else(|| {
            Arc::new(Hold { owner: claim.owner.clone(), since: Instant::now() })
        });
        if self.0.len() + shapes.len() > self.0.capacity() {
            self.0.retain(|_, hold| hold.strong_count() > 0);
            self.0.reserve(self.0.len());
        }
        self.0.extend(shapes.map(|shape| (shape, Arc::downgrade(&hold))));
        Ok(hold)
    }

    pub(super) fn release(&mut self, name: &str) {
        shapes_of(name).iter().for_each(|shape| drop(self.0.remove(shape)));
    }
}

fn shapes_of(name: &str) -> [String; 2] {
    let Skeletons { folded, written } = Skeletons::of(name);
    [format!("folded {folded}"), format!("written {written}")]
}
