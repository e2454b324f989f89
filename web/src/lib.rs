//! The pages of twodecks: a daemon's board and replays, the room, and the page in one file.

mod board;
mod drawing;
mod error;
mod files;
mod guard;
mod offered;
mod page;
mod replay;
mod room;
mod solving;
mod start;
mod state;

pub use offered::{PageError, check_fits_page};
pub use page::serve_page;
pub use room::RoomPages;
pub use solving::one_file_page;
pub use state::{DemoBackend, Page, ProverFuture, Visitors};
