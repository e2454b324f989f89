//! Who may do what, once the connection is let in.

use tonic::{Request, Status};
use twodecks_common::Name;
use twodecks_transport::daemon::Peer;

/// A proxy on this machine would make every caller look local.
const SIGNS_OF_A_PROXY: [&str; 3] = ["forwarded", "x-forwarded-for", "x-real-ip"];

/// The name that a submitted run must be made under, if certificates are asked for.
pub(super) fn required_name(peer: &Peer) -> Result<Option<&Name>, Status> {
    match (&peer.name, peer.is_certified) {
        (None, true) => Err(Status::permission_denied(
            "the certificate needs exactly one common name, which is the prover's name",
        )),
        (name, _) => Ok(name.as_ref()),
    }
}

pub(super) fn check_operator<T>(request: &Request<T>, operators: &[Name]) -> Result<(), Status> {
    let peer = Peer::of(request)?;
    let is_relayed = SIGNS_OF_A_PROXY.iter().any(|&sign| request.metadata().contains_key(sign));
    let refusal = match peer.is_certified {
        true if peer.name.is_some_and(|name| operators.contains(&name)) => return Ok(()),
        true => "only an operator's certificate may start runs",
        false if peer.address.ip().to_canonical().is_loopback() && !is_relayed => return Ok(()),
        false => "with no client certificates, runs are started only from the verifier's machine",
    };
    tracing::warn!(peer = %peer.address, reason = refusal, "refused");
    Err(Status::permission_denied(refusal))
}
