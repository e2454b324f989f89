//! What the prover and the verifier of twodecks share on the network.
//!
//! A run is straight-line code that spends its time on cryptography, so it has a thread of its own
//! and reaches its gRPC stream through a blocking [`RunStream`].

mod address;
pub mod daemon;
mod deadlines;
mod dial;
mod error;
pub mod sharing;
mod stream;

pub mod tls;

pub use address::{Address, MOVE_CODE, PLAYER_KEY, ParseAddressError, ROOM_KEY};
pub use deadlines::Deadlines;
pub use dial::{Connection, Dialer};
pub use error::TransportError;
pub use stream::{Outbox, RunStream, outbox};

/// How much a peer may send ahead on one stream, and on one connection. A whole 9×9 run of any
/// protocol fits, and no prover makes this much in a round trip of a slow network.
const STREAM_WINDOW: u32 = 2 << 20;
const CONNECTION_WINDOW: u32 = 2 * STREAM_WINDOW;
/// The same for a prover daemon's streams. A verifier's requests for 4096 moves take 33 KB.
const REQUESTS_WINDOW: u32 = 64 << 10;

/// How long a peer has to end its side of a decided run: a few round trips of a slow network.
pub const CLOSE_TIMEOUT: std::time::Duration = std::time::Duration::from_secs(1);

/// How many moves a verifier requests ahead by default, and a prover reads ahead.
///
/// It covers a whole 9×9 run of any protocol. HTTP/2 closes a connection on which about ten
/// thousand small frames lie unread, so it stays well below that.
pub const MAX_MOVES_AHEAD: usize = 4096;
