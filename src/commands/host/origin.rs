//! What a room's links start with.

use std::net::{IpAddr, Ipv4Addr, SocketAddr};

use if_addrs::Interface;
use twodecks_transport::daemon::Host;

use crate::{args::HostRoom, exit::CommandError};

/// The names of interfaces that lead only to this machine's containers and virtual machines.
const INWARD: [&str; 7] = ["br-", "bridge", "docker", "podman", "vEthernet", "virbr", "vmnet"];

/// How players get to a room.
pub(super) struct Reach {
    pub(super) origin: String,
    pub(super) is_only_this_machine: bool,
    /// Whether the host in the origin is only the likeliest of several.
    pub(super) is_guessed: bool,
    pub(super) port: u16,
}

impl Reach {
    pub(super) fn of(
        host: &Host,
        certified: &[String],
        args: &HostRoom,
    ) -> Result<Self, CommandError> {
        let bound = host.address().map_err(|error| CommandError::about("--listen", error))?;
        let (ip, port) = (bound.ip(), bound.port());
        if let Some(origin) = args.url.clone() {
            return Ok(Self { origin, is_only_this_machine: false, is_guessed: false, port });
        }
        let own = if ip.is_unspecified() { likeliest_address() } else { ip };
        let scheme = if host.tls.is_some() { "https" } else { "http" };
        let name = certified_host(own, certified);
        let origin = match name.parse() {
            Ok(ip) => format!("{scheme}://{}", SocketAddr::new(ip, port)),
            Err(_) => format!("{scheme}://{name}:{port}"),
        };
        let (is_only_this_machine, is_guessed) = (ip.is_loopback(), ip.is_unspecified());
        Ok(Self { origin, is_only_this_machine, is_guessed, port })
    }
}

/// A browser takes a certificate only under one of its names.
fn certified_host(own: IpAddr, certified: &[String]) -> String {
    let is_local =
        |host: &str| host == "localhost" || host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback());
    let fits = |host: &&String| !host.starts_with('*') && is_local(host) == own.is_loopback();
    let own = own.to_string();
    let other = certified.iter().find(fits).filter(|_| !certified.contains(&own));
    other.cloned().unwrap_or(own)
}

fn likeliest_address() -> IpAddr {
    let unlikeliness = |it: &Interface| {
        let is_inward = INWARD.iter().any(|start| it.name.starts_with(start));
        (it.is_loopback(), !it.is_oper_up(), is_inward, it.is_link_local(), it.is_p2p())
    };
    let interfaces = if_addrs::get_if_addrs().unwrap_or_default().into_iter();
    let likeliest = interfaces.filter(|it| it.ip().is_ipv4()).min_by_key(unlikeliness);
    likeliest.map_or(Ipv4Addr::LOCALHOST.into(), |it| it.ip())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_link_has_a_name_that_the_certificate_is_for() {
        let host = |own: &str, certified: &str| {
            let certified: Vec<_> = certified.split_whitespace().map(String::from).collect();
            certified_host(own.parse().unwrap(), &certified)
        };
        assert_eq!(host("192.0.2.1", ""), "192.0.2.1");
        assert_eq!(host("192.0.2.1", "localhost 127.0.0.1 *.a.example a.example"), "a.example");
        assert_eq!(host("192.0.2.1", "a.example 192.0.2.1"), "192.0.2.1");
        assert_eq!(host("127.0.0.1", "a.example localhost"), "localhost");
    }
}
