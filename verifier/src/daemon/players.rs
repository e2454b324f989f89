//! A room's one rule for names, whether a browser asks or a terminal.

use tonic::Status;
use twodecks_common::Name;
use twodecks_proof::wire;
use twodecks_transport::{TransportError, sharing::Caller};

use super::{Verifier, internal};
use crate::{
    run::RunStream,
    store::{Claim, JoinError, PlayerId},
};

impl Verifier {
    /// `browser` stands for a secret that only one browser has.
    pub async fn admit_browser(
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
    pub(super) fn name_to_admit(
        &self,
        stream: &mut RunStream,
    ) -> Result<Option<Name>, TransportError> {
        if self.settings.room_key.is_none() {
            return Ok(None);
        }
        Ok(wire::read_hello(stream.peek()?.clone()))
    }

    /// A terminal keeps no secret, so its name is its caller's.
    pub(super) fn admit_terminal(&self, name: Name, caller: &Caller) -> Result<PlayerId, Status> {
        let caller = caller.to_string();
        let claim = Claim { name, owner: caller.clone(), caller, replaces_unused: false };
        Ok(self.store.claim(&claim).map_err(internal)??)
    }
}

impl From<JoinError> for Status {
    fn from(error: JoinError) -> Self {
        let message = error.to_string();
        match error {
            JoinError::Taken => Self::already_exists(message),
            JoinError::Blank => Self::invalid_argument(message),
            JoinError::Closed | JoinError::Removed | JoinError::Full => {
                Self::permission_denied(message)
            }
        }
    }
}
