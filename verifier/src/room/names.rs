//! Whose a name is, whether a browser asks or a terminal, and what the host can do about it.

use std::sync::Arc;

use sha2::{Digest, Sha256};
use tonic::Status;
use twodecks_common::Name;
use twodecks_contest::PlayerId;
use twodecks_transport::sharing::Caller;

use super::{Room, holds::Hold};
use crate::{
    daemon::internal,
    now_unix_ms,
    store::{Answer, Claim, Refusal, Store, StoreError},
};

/// What stands for a secret that only one browser or terminal has. Only its hash is kept.
pub struct PlayerKey(pub(super) String);

impl PlayerKey {
    /// A key is 64 hexadecimal digits.
    pub fn of(key: &[u8]) -> Option<Self> {
        let is_one = key.len() == 64 && key.iter().all(u8::is_ascii_hexdigit);
        // Stored rooms have this word, so it stands for a terminal's key too.
        is_one.then(|| Self(format!("browser {}", hex::encode(Sha256::digest(key)))))
    }

    pub(super) fn claim(&self, name: Name, caller: &Caller, is_terminal: bool) -> Claim {
        let (owner, caller) = (self.0.clone(), caller.to_string());
        Claim { name, owner, caller, is_terminal, at_unix_ms: now_unix_ms() }
    }
}

impl Room {
    pub async fn join(&self, name: Name, key: &PlayerKey, caller: &Caller) -> Result<(), Status> {
        self.admit(key.claim(name.clone(), caller, false)).await?;
        self.tickets.lock().release_unless(&key.0, &name);
        Ok(())
    }

    pub(super) async fn admit(&self, claim: Claim) -> Result<Arc<Hold>, Status> {
        let known = claim.clone();
        let is_own = self.verifier.query(move |store| store.look_up(&known)).await??.is_some();
        let hold = self.holds.lock().take(&claim, is_own)?;
        if !is_own {
            self.write(move |store| store.claim(claim)).await?;
        }
        Ok(hold)
    }

    pub async fn remove(&self, player: PlayerId) -> Result<(), Status> {
        let name = self.write(move |store| store.remove_player(player, now_unix_ms())).await?;
        name.inspect(|name| self.holds.lock().release(name));
        Ok(())
    }

    pub async fn restore(&self, player: PlayerId) -> Result<(), Status> {
        self.write(move |store| store.restore_player(player, now_unix_ms())).await
    }

    pub async fn set_closed(&self, is_closed: bool) -> Result<(), Status> {
        let since = is_closed.then(now_unix_ms);
        self.write(move |store| store.set_closed(since).map(Ok)).await
    }

    /// A code with which one other device can take the player over.
    pub async fn offer_move(&self, player: PlayerId) -> Result<String, Status> {
        let name = self.verifier.query(move |store| store.name_of(player)).await?;
        self.move_codes.lock().issue(player, name.ok_or(Refusal::NoSuchPlayer)?).map_err(internal)
    }

    /// Spends a code, and returns the name that is now the key's. A code for any but the `expected`
    /// name is not spent.
    pub async fn take_over(
        &self,
        code: &str,
        expected: Option<&Name>,
        key: &PlayerKey,
    ) -> Result<String, Status> {
        let player = self.move_codes.lock().spend(code, expected)?;
        let owner = key.0.clone();
        let name =
            self.write(move |store| store.move_player(player, &owner, now_unix_ms())).await?;
        tracing::info!(player, "a player moved to another device");
        Ok(name)
    }

    /// Changes the store, off the async threads.
    pub(super) async fn write<T: Send + 'static>(
        &self,
        change: impl FnOnce(&Store) -> Answer<T, StoreError> + Send + 'static,
    ) -> Result<T, Status> {
        Ok(self.verifier.in_turn(Arc::clone(&self.writing), change).await??)
    }
}
