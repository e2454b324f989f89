//! The side of twodecks that checks a proof. It never sees a solution, or the prover's code.

mod client;
mod clock;
mod daemon;
mod json;
mod options;
mod requests;
mod room;
mod run;
pub mod store;

pub use client::verify;
pub use clock::{now_unix_ms, rfc_3339};
pub use daemon::{Listed, Settings, Verifier, is_key};
pub use json::{RunJson, VerdictJson};
pub use options::Options;
pub use room::{Code, Contest, Hidden, OpenError, PlayerKey, Room, RoomPuzzle, Standings};
pub use run::{Inconclusive, Report};
