//! Why a room cannot open.

use twodecks_common::{RngError, quoted};

use crate::store::StoreError;

#[derive(Debug, thiserror::Error)]
pub enum OpenError {
    #[error("{}: {reason}", quoted(title))]
    Puzzle { title: String, reason: String },
    #[error(
        "round {0} has results in this room, so its start, minutes and points cannot change; put \
         them back and extend the round on the host's page, or give another --data for a new contest"
    )]
    RoundChanged(u32),
    #[error(transparent)]
    Store(#[from] StoreError),
    #[error(transparent)]
    Rng(#[from] RngError),
}
