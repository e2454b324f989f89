//! Who may do what, once the connection is let in.

use subtle::ConstantTimeEq;
use tonic::{Request, Status};
use twodecks_common::Name;
use twodecks_transport::{ROOM_KEY, daemon::Peer};

use super::Settings;

/// A proxy on this machine would make every caller look local.
const SIGNS_OF_A_PROXY: [&str; 3] = ["forwarded", "x-forwarded-for", "x-real-ip"];

/// The name that a submitted run must be made under, if certificates are asked for.
pub(crate) fn required_name(peer: &Peer) -> Result<Option<&Name>, Status> {
    match (&peer.name, peer.is_certified) {
        (None, true) => Err(Status::permission_denied(
            "the certificate needs exactly one common name, which is the prover's name",
        )),
        (name, _) => Ok(name.as_ref()),
    }
}

pub(super) fn check_operator<T>(request: &Request<T>, operators: &[Name]) -> Result<(), Status> {
    let peer = Peer::of(request)?;
    let refusal = match peer.is_certified {
        true if peer.name.as_ref().is_some_and(|name| operators.contains(name)) => return Ok(()),
        true => "only an operator's certificate may start runs",
        false if is_local(request, &peer) => return Ok(()),
        false => "with no client certificates, runs are started only from the verifier's machine",
    };
    Err(refuse(&peer, refusal))
}

/// A room answers whoever has the players' link, and its own machine unless a proxy may stand there.
/// A wrong link never passes.
pub(super) fn check_room_key<T>(request: &Request<T>, settings: &Settings) -> Result<(), Status> {
    let Some(key) = &settings.room_key else { return Ok(()) };
    let peer = Peer::of(request)?;
    match request.metadata().get(ROOM_KEY) {
        Some(given) if is_key(given.as_bytes(), key) => Ok(()),
        None if !settings.is_behind_proxy && is_local(request, &peer) => Ok(()),
        _ => Err(refuse(&peer, "this is a room; give the whole of its link for the players")),
    }
}

pub fn is_key(given: &[u8], key: &str) -> bool {
    given.ct_eq(key.as_bytes()).into()
}

fn is_local<T>(request: &Request<T>, peer: &Peer) -> bool {
    let is_relayed = SIGNS_OF_A_PROXY.iter().any(|&sign| request.metadata().contains_key(sign));
    peer.address.ip().to_canonical().is_loopback() && !is_relayed
}

fn refuse(peer: &Peer, reason: &str) -> Status {
    tracing::warn!(peer = %peer.address, reason, "refused");
    Status::permission_denied(reason)
}
