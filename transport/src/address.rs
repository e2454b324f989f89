//! Where a peer listens.

use std::{fmt, net::SocketAddr, str::FromStr};

use sha2::{Digest, Sha256};
use tonic::{codegen::http::HeaderValue, transport::Uri};

/// The gRPC metadata that holds the key in a room's link.
pub const ROOM_KEY: &str = "room-key";
/// The gRPC metadata that holds the key which makes a name in a room one player's.
pub const PLAYER_KEY: &str = "player-key";
/// The gRPC metadata that holds the code with which a player moves to this terminal.
pub const MOVE_CODE: &str = "move-code";

/// The URL of a daemon, such as `https://host:7001`. With no scheme it is `http`.
///
/// It may be the players' link of a room, whose key then goes with every call, and is never shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Address {
    is_tls: bool,
    host: String,
    port: u16,
    pub(crate) room_key: Option<HeaderValue>,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "write a host and a port like http://127.0.0.1:7001, or https:// for TLS, with no path; or \
     give a room's link for the players"
)]
pub struct ParseAddressError;

impl Address {
    pub fn is_tls(&self) -> bool {
        self.is_tls
    }

    pub fn is_room(&self) -> bool {
        self.room_key.is_some()
    }

    /// The key that the owner of `secret` has in this room, if it is one. It is of no use in another.
    pub fn player_key(&self, secret: &[u8; 32]) -> Option<String> {
        let hash = Sha256::new().chain_update("twodecks player key").chain_update(secret);
        Some(hex::encode(hash.chain_update(self.room_key.as_ref()?).finalize()))
    }

    /// The host, without an IPv6 address's brackets, and the port.
    pub(crate) fn socket(&self) -> (&str, u16) {
        (self.host.trim_matches(['[', ']']), self.port)
    }
}

impl FromStr for Address {
    type Err = ParseAddressError;

    fn from_str(text: &str) -> Result<Self, ParseAddressError> {
        let uri: Uri = text.parse().map_err(|_| ParseAddressError)?;
        let is_tls = uri.scheme_str() == Some("https");
        let known = is_tls || uri.scheme_str().is_none_or(|scheme| scheme == "http");
        let at = uri.authority().filter(|at| known && !at.as_str().contains('@'));
        let at = at.filter(|at| !at.host().is_empty()).ok_or(ParseAddressError)?;
        let room_key = room_key(uri.path());
        let is_bare = uri.path_and_query().is_none_or(|path| path == "/");
        let port = match at.port_u16() {
            Some(port) if is_bare || room_key.is_some() => port,
            // A link is written for a browser, which needs no port.
            None if room_key.is_some() && at == at.host() => [80, 443][usize::from(is_tls)],
            _ => return Err(ParseAddressError),
        };
        Ok(Self { is_tls, host: at.host().into(), port, room_key })
    }
}

fn room_key(path: &str) -> Option<HeaderValue> {
    let key = path.strip_prefix("/room/")?.split('/').next().filter(|key| !key.is_empty())?;
    let mut key = HeaderValue::from_str(key).ok()?;
    key.set_sensitive(true);
    Some(key)
}

impl From<SocketAddr> for Address {
    fn from(socket: SocketAddr) -> Self {
        let host = socket.to_string().rsplit_once(':').unwrap_or_default().0.into();
        Self { is_tls: false, host, port: socket.port(), room_key: None }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let scheme = if self.is_tls { "https" } else { "http" };
        write!(f, "{scheme}://{}:{}", self.host, self.port)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_scheme_and_a_final_slash_are_optional() {
        for text in ["http://[::1]:7001", "[::1]:7001", "http://[::1]:7001/"] {
            assert_eq!(text.parse::<Address>().unwrap().to_string(), "http://[::1]:7001");
        }
    }

    #[test]
    fn a_rooms_link_keeps_its_key_out_of_sight() {
        for (link, shown) in [("a:1/room/k3y", "a:1"), ("a/room/k3y/board#run-1", "a:443")] {
            let address: Address = format!("https://{link}").parse().unwrap();
            assert_eq!(address.to_string(), format!("https://{shown}"));
            assert!(!format!("{address:?}").contains("k3y"));
            assert_eq!(address.room_key.unwrap(), "k3y");
        }
        for text in ["http://a:1/room/", "http://a:1/host/k3y/", "http://a:99999/room/k3y/"] {
            assert_eq!(text.parse::<Address>(), Err(ParseAddressError), "{text}");
        }
    }

    #[test]
    fn nothing_is_dialled_that_was_not_asked_for() {
        for text in ["", "a", "ftp://a:1", "http://a:99999", "http://a:1/b", "http://u@a:1", ":1"] {
            assert_eq!(text.parse::<Address>(), Err(ParseAddressError), "{text}");
        }
    }
}
