//! What the prover and the verifier of twodecks share on the network.
//!
//! A run is straight-line code that spends its time on cryptography, so it has a thread of its own
//! and reaches its gRPC stream through a blocking [`Link`].

mod address;
mod broken;
mod dial;
mod link;
mod text;
pub mod wire;

pub use address::{Address, BadAddress};
pub use broken::Broken;
pub use dial::{Connection, dial};
pub use link::{Deadlines, Link, Outbox, outbox};
pub use text::printable;

/// The longest message that either side reads. Each run may hold one in memory.
///
/// The longest honest one has 83 KB: a shuffle of 648 piles, in `method-a` with 2×18 boxes.
pub const MOST_MESSAGE_BYTES: usize = 256 << 10;

/// How many moves a verifier requests ahead by default, and a prover reads ahead.
///
/// It covers a whole 9×9 run of any protocol. HTTP/2 closes a connection on which about ten
/// thousand small frames lie unread, so it stays well below that.
pub const MOST_MOVES_AHEAD: usize = 4096;
