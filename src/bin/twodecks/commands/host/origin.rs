//! What a room's links start with.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, UdpSocket};

use twodecks_transport::{daemon::Server, tls::ServerTls};
use x509_parser::parse_x509_certificate;

use crate::{
    args::HostRoom,
    exit::{Context, Result},
    tls,
};

/// These are reserved for documentation, so only a default route leads to them.
const ELSEWHERE: [IpAddr; 2] = [
    IpAddr::V4(Ipv4Addr::new(203, 0, 113, 1)),
    IpAddr::V6(Ipv6Addr::new(0x2001, 0xdb8, 0, 0, 0, 0, 0, 1)),
];

/// How players get to a room.
pub(super) struct Reach {
    pub(super) origin: String,
    pub(super) is_only_this_machine: bool,
    /// Whether the host in the origin is only the likeliest of several.
    pub(super) is_guessed: bool,
    pub(super) port: u16,
}

impl Reach {
    pub(super) fn of(server: &Server, args: &HostRoom) -> Result<Self> {
        let bound = server.address().context("--listen")?;
        let (ip, port) = (bound.ip(), bound.port());
        if let Some(origin) = args.url.clone() {
            return Ok(Self { origin, is_only_this_machine: false, is_guessed: false, port });
        }
        let own = if ip.is_unspecified() { own_address(ip) } else { ip };
        let scheme = if server.tls.is_some() { "https" } else { "http" };
        let certified = server.tls.as_ref().and_then(certified_hosts).unwrap_or_default();
        let name = certified_host(own, &certified);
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

fn certified_hosts(tls: &ServerTls) -> Option<Vec<String>> {
    tls::hosts_of(&parse_x509_certificate(tls.identity().certificate()).ok()?.1)
}

/// The address of the default route, for a socket that is `bound` to every address.
fn own_address(bound: IpAddr) -> IpAddr {
    let mut elsewhere = ELSEWHERE.into_iter().filter(|it| it.is_ipv4() || bound.is_ipv6());
    elsewhere.find_map(source_towards).or_else(any_address).unwrap_or(Ipv4Addr::LOCALHOST.into())
}

/// Connecting a UDP socket looks the route up, and sends nothing.
fn source_towards(destination: IpAddr) -> Option<IpAddr> {
    let any = if destination.is_ipv4() { "0.0.0.0:0" } else { "[::]:0" };
    let socket = UdpSocket::bind(any).ok()?;
    socket.connect((destination, 9)).ok()?;
    Some(socket.local_addr().ok()?.ip())
}

/// A classroom's own network may have no default route.
fn any_address() -> Option<IpAddr> {
    let interfaces = if_addrs::get_if_addrs().ok()?.into_iter();
    let usable = interfaces.filter(|it| it.ip().is_ipv4() && it.is_oper_up() && !it.is_loopback());
    usable.min_by_key(if_addrs::Interface::is_link_local).map(|it| it.ip())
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
