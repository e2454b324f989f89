//! Who is calling.

use std::net::SocketAddr;

use tonic::{Request, Status};
use twodecks_common::Name;

#[derive(Clone, Debug)]
pub struct Peer {
    pub address: SocketAddr,
    /// Whether the daemon asks for certificates. If so, this peer showed a good one.
    pub is_certified: bool,
    /// The name in that certificate, if it has a valid one.
    pub name: Option<Name>,
}

impl Peer {
    /// The caller of a request that came through a [`Server`](super::Server).
    pub fn of<T>(request: &Request<T>) -> Result<Self, Status> {
        request.extensions().get().cloned().ok_or_else(|| Status::internal("the caller is unknown"))
    }
}
