//! Among whom a daemon is shared.

use std::{
    fmt,
    net::{IpAddr, Ipv6Addr},
    sync::Arc,
};

use rustls::pki_types::CertificateDer;
use sha2::{Digest, Sha256};

use crate::tls::certified_name;

/// Whoever a share of a daemon belongs to: a certificate, or else an address.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Caller(Arc<str>);

impl Caller {
    /// One machine can choose any address in its /64.
    pub(crate) fn at(address: IpAddr) -> Self {
        Self::new(match address.to_canonical() {
            IpAddr::V4(address) => format!("address {address}"),
            IpAddr::V6(address) => {
                format!("address {}/64", Ipv6Addr::from_bits(address.to_bits() >> 64 << 64))
            }
        })
    }

    /// By its name where it has one, so that a renewed certificate keeps its share.
    pub(crate) fn certified(chain: &[CertificateDer<'_>]) -> Option<Self> {
        Some(Self::new(match certified_name(Some(chain)) {
            Some(name) => format!("certificate {name}"),
            None => format!("fingerprint {}", hex::encode(&Sha256::digest(chain.first()?)[..8])),
        }))
    }

    /// One of those who may share an address, by the hash of their key.
    pub fn player(key_hash: &str) -> Self {
        Self::new(format!("player {key_hash}"))
    }

    /// The daemon itself, for the runs in which it dials.
    pub(crate) fn daemon() -> Self {
        Self::new("daemon".into())
    }

    fn new(text: String) -> Self {
        Self(text.into())
    }
}

impl fmt::Display for Caller {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_ipv6_network_is_one_caller_and_a_mapped_address_is_its_own() {
        let at = |text: &str| Caller::at(text.parse().unwrap());
        assert_eq!(at("2001:db8:0:1::1"), at("2001:db8:0:1:ffff::2"));
        assert_ne!(at("2001:db8:0:1::1"), at("2001:db8:0:2::1"));
        assert_eq!(at("::ffff:192.0.2.1"), at("192.0.2.1"));
        assert_ne!(at("::ffff:192.0.2.1"), at("::ffff:192.0.2.2"));
    }
}
