//! Where a peer listens.

use std::{fmt, net::SocketAddr, str::FromStr};

use tonic::transport::Uri;

/// The URL of a daemon, such as `https://host:7001`. With no scheme it is `http`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Address {
    is_tls: bool,
    host: String,
    port: u16,
}

/// Some text is not an [`Address`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("write a host and a port like http://127.0.0.1:7001, or https:// for TLS, with no path")]
#[non_exhaustive]
pub struct BadAddress;

impl Address {
    /// Whether its scheme is `https`.
    pub fn is_tls(&self) -> bool {
        self.is_tls
    }

    /// The host, without an IPv6 address's brackets, and the port.
    pub(crate) fn socket(&self) -> (&str, u16) {
        (self.host.trim_matches(['[', ']']), self.port)
    }
}

impl FromStr for Address {
    type Err = BadAddress;

    fn from_str(text: &str) -> Result<Self, BadAddress> {
        let uri: Uri = text.parse().map_err(|_| BadAddress)?;
        let is_tls = uri.scheme_str() == Some("https");
        let known = is_tls || uri.scheme_str().is_none_or(|scheme| scheme == "http");
        let bare = uri.path_and_query().is_none_or(|path| path == "/");
        match (uri.authority(), uri.port_u16()) {
            (Some(at), Some(port)) if known && bare && !at.host().is_empty() => {
                let has_user = at.as_str().contains('@');
                (!has_user).then(|| Self { is_tls, host: at.host().into(), port }).ok_or(BadAddress)
            }
            _ => Err(BadAddress),
        }
    }
}

impl From<SocketAddr> for Address {
    fn from(socket: SocketAddr) -> Self {
        let host = socket.to_string().rsplit_once(':').unwrap_or_default().0.into();
        Self { is_tls: false, host, port: socket.port() }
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
    fn nothing_is_dialled_that_was_not_asked_for() {
        for text in ["", "a", "ftp://a:1", "http://a:99999", "http://a:1/b", "http://u@a:1", ":1"] {
            assert_eq!(text.parse::<Address>(), Err(BadAddress), "{text}");
        }
    }
}
