//! A room's one rule for names, whether a browser asks or a terminal.

use tonic::Status;
use twodecks_common::Name;
use twodecks_proof::wire;
use twodecks_transport::{Broken, daemon::Caller};

use super::{Verifier, runs::internal};
use crate::{
    run::Link,
    store::{Claim, Denied, PlayerId},
};

impl Verifier {
    /// `browser` stands for a secret that only one browser has.
    pub(crate) async fn admit_browser(
        &self,
        name: Name,
        browser: String,
        caller: &Caller,
    ) -> Result<PlayerId, Status> {
        let claim =
            Claim { name, owner: browser, caller: caller.to_string(), replaces_unused: true };
        Ok(self.query(move |store| store.claim(&claim)).await??)
    }

    /// In a room, waits for a prover's `Hello` and leaves it for the run. There is no name outside
    /// a room, or if the run will fail at its first message.
    pub(super) fn name_to_admit(&self, link: &mut Link) -> Result<Option<Name>, Broken> {
        if self.0.room_key.is_none() {
            return Ok(None);
        }
        Ok(wire::read_hello(link.peek()?.clone()))
    }

    /// A terminal keeps no secret, so its name is its caller's.
    pub(super) fn admit_terminal(&self, name: Name, caller: &Caller) -> Result<PlayerId, Status> {
        let caller = caller.to_string();
        let claim = Claim { name, owner: caller.clone(), caller, replaces_unused: false };
        Ok(self.0.store.claim(&claim).map_err(internal)??)
    }
}

impl From<Denied> for Status {
    fn from(denied: Denied) -> Self {
        let words = denied.to_string();
        match denied {
            Denied::Taken => Self::already_exists(words),
            Denied::Blank => Self::invalid_argument(words),
            Denied::Closed | Denied::Removed | Denied::Full => Self::permission_denied(words),
        }
    }
}
