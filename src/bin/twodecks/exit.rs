//! How a command ends.

use std::{
    error::Error,
    fmt::{self, Display},
};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Exit {
    Done = 0,
    Rejected = 1,
    BadInput = 2,
    Inconclusive = 3,
}

/// Why a command cannot do as it was asked, in words that name the cause and the way out.
#[derive(Debug)]
pub(crate) struct CommandError {
    pub(crate) message: String,
    pub(crate) exit: Exit,
}

pub(crate) type Result<T, E = CommandError> = std::result::Result<T, E>;

impl<E: Error> From<E> for CommandError {
    fn from(error: E) -> Self {
        Self::new(error)
    }
}

impl Display for CommandError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

pub(crate) trait Context<T> {
    /// Says what an error is about.
    fn context(self, subject: impl Display) -> Result<T>;
}

impl<T, E: Display> Context<T> for Result<T, E> {
    fn context(self, subject: impl Display) -> Result<T> {
        self.map_err(|error| CommandError::about(subject, error))
    }
}

impl CommandError {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), exit: Exit::BadInput }
    }

    pub(crate) fn about(subject: impl Display, message: impl Display) -> Self {
        Self::new(format_args!("{subject}: {message}"))
    }

    /// The fault is the network's or a daemon's, and not the user's.
    pub(crate) fn inconclusive(message: impl Display) -> Self {
        Self { exit: Exit::Inconclusive, ..Self::new(message) }
    }
}
