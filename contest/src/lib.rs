//! What lets anyone recount a twodecks contest. It has no runtime, socket or clock.
//!
//! A room signs a [`Receipt`] for each result, and writes them all into a [`record`] with their
//! proofs. [`recount()`] checks that record, and ranks the players as the room's board does.

mod ranking;
mod receipt;
pub mod record;
mod recount;
mod signing;

pub use ranking::{PlayerId, Rank, Score, rank};
pub use receipt::{Receipt, ReceiptError, Solve};
pub use recount::{Omission, Recount, recount};
pub use signing::RoomKey;
