//! How a command ends.

use std::{fmt::Display, process::ExitCode};

use twodecks_proto::v1::Outcome;

#[derive(Clone, Copy, Debug)]
pub(crate) enum Exit {
    Done = 0,
    Rejected = 1,
    BadInput = 2,
    Inconclusive = 3,
}

impl From<Outcome> for Exit {
    fn from(outcome: Outcome) -> Self {
        match outcome {
            Outcome::Accepted => Self::Done,
            Outcome::Rejected => Self::Rejected,
            _ => Self::Inconclusive,
        }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(exit as u8)
    }
}

/// Why a command cannot do as it was asked, in words that name the cause and the way out.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct CommandError(String, Exit);

impl CommandError {
    pub(crate) fn new(message: impl Display) -> Self {
        Self(message.to_string(), Exit::BadInput)
    }

    pub(crate) fn about(subject: impl Display, message: impl Display) -> Self {
        Self::new(format_args!("{subject}: {message}"))
    }

    /// The fault is the network's or a daemon's, and not the user's.
    pub(crate) fn inconclusive(message: impl Display) -> Self {
        Self(message.to_string(), Exit::Inconclusive)
    }

    pub(crate) fn exit(&self) -> Exit {
        self.1
    }
}
