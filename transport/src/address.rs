//! Where a peer listens.

use std::{fmt, net::SocketAddr, str::FromStr};

use tonic::transport::Uri;

/// The URL of a daemon, such as `http://127.0.0.1:7001`. The `http://` may be left out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Address(pub(crate) String);

/// Some text is not an [`Address`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("write a host and a port like http://127.0.0.1:7001, with no path and no other scheme")]
#[non_exhaustive]
pub struct BadAddress;

impl FromStr for Address {
    type Err = BadAddress;

    fn from_str(text: &str) -> Result<Self, BadAddress> {
        let uri: Uri = text.parse().map_err(|_| BadAddress)?;
        // Anything else is refused, above all `https`, which would otherwise go out in clear text.
        let plain = uri.scheme_str().is_none_or(|scheme| scheme == "http");
        let bare = uri.path_and_query().is_none_or(|path| path == "/");
        match (uri.authority(), uri.port_u16()) {
            (Some(at), Some(port)) if plain && bare && !at.host().is_empty() => {
                let has_user = at.as_str().contains('@');
                (!has_user).then(|| Self(format!("http://{}:{port}", at.host()))).ok_or(BadAddress)
            }
            _ => Err(BadAddress),
        }
    }
}

impl From<SocketAddr> for Address {
    fn from(socket: SocketAddr) -> Self {
        Self(format!("http://{socket}"))
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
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
        for text in ["", "a", "https://a:1", "http://a:99999", "http://a:1/b", "http://u@a:1", ":1"]
        {
            assert_eq!(text.parse::<Address>(), Err(BadAddress), "{text}");
        }
    }
}
