//! How the network can end a run.

use std::{error::Error, iter, time::Duration};

use tonic::{Code, Status};

use crate::{Address, printable};

/// Why a stream carries no more messages. The peer's words in it are safe to print.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Broken {
    /// No connection could be made.
    #[error("cannot reach {address}: {cause}")]
    Unreachable {
        /// What was dialled.
        address: Address,
        /// What the network said.
        cause: String,
    },
    /// The peer neither sent nor took a message for this long.
    #[error("the other side was silent for {0:?}")]
    Silent(Duration),
    /// The run lasted this long.
    #[error("the run did not end within {0:?}")]
    OutOfTime(Duration),
    /// The peer ended the stream with an error.
    #[error("the other side refused: {0}")]
    Refused(String),
    /// The connection failed, or what came over it was not gRPC.
    #[error("the connection failed: {0}")]
    Lost(String),
    /// The stream ended before its last message.
    #[error("the other side hung up before the end of the run")]
    HungUp,
    /// This side no longer wants the run.
    #[error("the run was cancelled")]
    Cancelled,
}

impl From<Status> for Broken {
    fn from(status: Status) -> Self {
        let words = match status.message() {
            "" => status.code().description().into(),
            message => printable(message),
        };
        match (status.source(), status.code()) {
            (Some(source), _) => Self::Lost(root_cause(source)),
            // tonic gives these codes to what it cannot decode.
            (None, Code::Internal | Code::Unknown | Code::OutOfRange) => Self::Lost(words),
            (None, _) => Self::Refused(words),
        }
    }
}

/// The innermost error, since the outer ones say only "transport error".
pub(crate) fn root_cause(error: &dyn Error) -> String {
    let root = iter::successors(Some(error), |&error| error.source()).last().unwrap_or(error);
    printable(&root.to_string())
}
