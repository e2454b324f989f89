//! Where a request for a page came from.

use std::{net::SocketAddr, sync::Arc, time::Instant};

use tonic::Status;

use super::{Reservation, Runs};
use crate::sharing::{Caller, Tenant};

#[derive(Clone)]
pub struct Visit {
    pub(super) tenant: Arc<Tenant>,
    pub(super) address: SocketAddr,
}

impl Visit {
    pub fn caller(&self) -> &Caller {
        &self.tenant.caller
    }
}

impl Runs {
    /// Memory for a large answer, until the visitor has taken it. When there is none left, an answer
    /// that lies unread loses its connection, so one that is never read holds up no other.
    pub fn hold_answer(&self, visit: &Visit, bytes: usize) -> Result<Reservation, Status> {
        visit.tenant.set_idle_from(Instant::now());
        let busy = || Status::resource_exhausted("too many answers are on their way; try again");
        self.answers.reserve(&visit.tenant, bytes).ok_or_else(busy)
    }
}
