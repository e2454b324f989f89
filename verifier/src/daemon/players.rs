//! A room's one rule for names, whether a browser asks or a terminal.

use tonic::Status;
use twodecks_common::Name;
use twodecks_proof::wire;
use twodecks_transport::{
    Broken,
    daemon::{Caller, Seat},
};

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

    /// Waits for a prover's `Hello`. A terminal keeps no secret, so its name is its caller's.
    ///
    /// There is no player outside a room, or if the run will fail at its first message.
    pub(super) fn admit_terminal(
        &self,
        link: &mut Link,
        seat: &Seat,
    ) -> Result<Result<Option<PlayerId>, Broken>, Status> {
        if self.0.room_key.is_none() {
            return Ok(Ok(None));
        }
        let name = match link.peek() {
            Ok(first) => wire::read_hello(first.clone()),
            Err(broken) => return Ok(Err(broken)),
        };
        let Some(name) = name else { return Ok(Ok(None)) };
        link.rest();
        let caller = seat.caller().to_string();
        let claim = Claim { name, owner: caller.clone(), caller, replaces_unused: false };
        Ok(Ok(Some(self.0.store.claim(&claim).map_err(internal)??)))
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
