//! How the network can end a run.

use std::{error::Error, iter, time::Duration};

use tonic::{Code, Status};
use twodecks_common::printable;

use crate::Address;

/// Why a stream carries no more messages. The peer's words in it are safe to print.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}", self.describe("other side"))]
pub enum TransportError {
    /// No connection could be made.
    Unreachable { address: Address, cause: String },
    /// The peer neither sent nor took a message for this long.
    IdleTimeout(Duration),
    /// The run lasted this long.
    RunTimeout(Duration),
    /// The peer ended the stream with an error.
    Refused(String),
    /// What answers has no such service, as a prover has not a verifier's, nor the reverse.
    WrongService,
    /// The connection failed, or what came over it was not gRPC.
    Connection(String),
    /// The peer sent a longer message than this side reads.
    TooLarge(String),
    /// The stream ended before its last message.
    Closed,
    /// This side no longer wants the run.
    Cancelled,
    /// This daemon was full, and needed what the call held for another.
    Displaced,
}

impl TransportError {
    /// What happened, with `peer` as the word for the other side.
    pub fn describe(&self, peer: &str) -> String {
        match self {
            Self::Unreachable { address, cause } => {
                format!("cannot reach the {peer} at {address}: {cause}")
            }
            Self::IdleTimeout(idle) => format!("the {peer} was silent for {idle:?}"),
            Self::RunTimeout(total) => format!("the run did not end within {total:?}"),
            Self::Refused(message) => format!("the {peer} refused: {message}"),
            Self::WrongService => match peer {
                "prover" => "that daemon is not a prover; if it is a verifier, prove to it with \
                             `twodecks prove PUZZLE --solution FILE --verifier URL`"
                    .into(),
                "verifier" => "that daemon is not a verifier; if it is a prover, check it with \
                               `twodecks verify PUZZLE --prover URL`"
                    .into(),
                _ => format!("the {peer} has no such service"),
            },
            Self::Connection(cause) => format!("the connection failed: {cause}"),
            Self::TooLarge(message) => format!("the {peer} sent too much at once: {message}"),
            Self::Closed => format!("the {peer} hung up before the end of the run"),
            Self::Cancelled => "the run was cancelled".into(),
            Self::Displaced => {
                "the daemon is full, and this call was idle or past its caller's share; try again \
                 later"
                    .into()
            }
        }
    }

    /// What a daemon tells the `peer` whose call ended like this.
    pub fn to_status(&self, peer: &str) -> Status {
        let code = match self {
            Self::IdleTimeout(_) | Self::RunTimeout(_) => Code::DeadlineExceeded,
            Self::TooLarge(_) | Self::Displaced => Code::ResourceExhausted,
            Self::Connection(_) => Code::InvalidArgument,
            Self::Cancelled => return Status::unavailable("the daemon is shutting down"),
            _ => Code::Aborted,
        };
        Status::new(code, self.describe(peer))
    }
}

impl From<Status> for TransportError {
    fn from(status: Status) -> Self {
        let message = message_of(&status);
        match (status.source(), status.code()) {
            (Some(source), _) => Self::Connection(root_cause(source)),
            // tonic gives these codes to what it cannot decode.
            (None, Code::Internal | Code::Unknown) => Self::Connection(message),
            // A daemon that has the service says what it does not know.
            (None, Code::Unimplemented) if status.message().is_empty() => Self::WrongService,
            (None, Code::OutOfRange) => Self::TooLarge(message),
            (None, _) => Self::Refused(message),
        }
    }
}

pub(crate) fn message_of(status: &Status) -> String {
    match status.message() {
        "" => status.code().description().into(),
        // Padding could carry the peer's words to a line of their own.
        message => Vec::from_iter(printable(message).split_whitespace()).join(" "),
    }
}

/// The innermost error, since the outer ones say only "transport error".
pub(crate) fn root_cause(error: &dyn Error) -> String {
    let root = iter::successors(Some(error), |&error| error.source()).last().unwrap_or(error);
    printable(&root.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refusal_cannot_pad_its_way_to_a_line_of_its_own() {
        let error = TransportError::from(Status::not_found(format!("no{:80}ACCEPTED", "")));
        assert_eq!(error.describe("prover"), "the prover refused: no ACCEPTED");
    }
}
