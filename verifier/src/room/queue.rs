//! The proofs that have arrived, and have no verdict yet.

use std::future::pending;

use tokio::sync::{RwLock, RwLockReadGuard, Semaphore};
use tokio_util::sync::CancellationToken;
use twodecks_transport::{
    daemon::Upload,
    sharing::{Caller, FairPermit, FairSemaphore},
};

/// Proofs that still wait although their senders have gone. The rest are bounded by the connections.
const MAX_ABANDONED: usize = 1024;

pub(super) struct Queue {
    /// Each player's proofs wait behind each other, and only the first behind other players'.
    players: FairSemaphore,
    abandoned: Semaphore,
    /// Each proof holds this for reading.
    unsettled: RwLock<()>,
}

/// A proof's place, which it keeps until its verdict is stored.
pub(super) struct Place<'a> {
    _held: (RwLockReadGuard<'a, ()>, FairPermit),
}

impl Queue {
    pub(super) fn new() -> Self {
        let (players, abandoned) =
            (FairSemaphore::new(1, usize::MAX), Semaphore::new(MAX_ABANDONED));
        Self { players, abandoned, unsettled: RwLock::default() }
    }

    /// Waits for a core. There is none for a proof whose sender has left, if too many such wait.
    pub(super) async fn wait(
        &self,
        owner: &str,
        upload: &Upload,
        sender_left: &CancellationToken,
    ) -> Option<(Place<'_>, FairPermit)> {
        let wait = async {
            let _held =
                (self.unsettled.read().await, self.players.take(&Caller::player(owner)).await);
            (Place { _held }, upload.take_turn().await)
        };
        let give_up = async {
            sender_left.cancelled().await;
            if let Ok(_place) = self.abandoned.try_acquire() {
                pending::<()>().await;
            }
        };
        tokio::select! {
            turn = wait => Some(turn),
            () = give_up => None,
        }
    }

    pub(super) async fn settle(&self) {
        drop(self.unsettled.write().await);
    }
}
