//! What a verifier concludes.

use std::{io, time::Duration};

use twodecks_common::{Name, Protocol, Rejection, RngError, Tally};
use twodecks_proof::wire;
use twodecks_proto::v1;
use twodecks_puzzle::Puzzle;
use twodecks_transport::TransportError;

use crate::Accepted;

/// A verdict, and what the run took.
#[derive(Debug)]
pub struct Report {
    /// The conclusion.
    pub verdict: Verdict,
    /// The protocol, unless a proof file was too damaged to name one.
    pub protocol: Option<Protocol>,
    /// The name that the prover gave, if it got that far. The proof binds it.
    pub prover: Option<Name>,
    /// Whether that name is the one in the prover's certificate. If not, it is the prover's own word.
    pub is_authenticated: bool,
    /// What was counted until the run ended.
    pub tally: Tally,
    /// The gRPC messages of both directions.
    pub bytes: u64,
    /// From dialling to the verdict.
    pub elapsed: Duration,
    /// How writing the proof file went. It is `None` if no file was asked for, or if the file would
    /// not show this verdict: the run was inconclusive, or was rejected only for its name.
    pub saved: Option<io::Result<()>>,
}

impl Report {
    /// The report as gRPC carries it, without what only a daemon adds.
    pub fn to_record(&self, puzzle: &Puzzle) -> v1::Record {
        let v1::Verdict { outcome, move_index, reason, .. } = self.verdict.to_message();
        v1::Record {
            outcome,
            move_index,
            reason,
            protocol: self.protocol.map_or("", Protocol::name).into(),
            prover: self.prover.as_ref().map_or("", Name::as_str).into(),
            authenticated: self.is_authenticated,
            bytes: self.bytes,
            elapsed_ms: self.elapsed.as_millis() as u64,
            ..wire::start_record(puzzle, &self.tally)
        }
    }

    /// A run in which no message was read.
    pub(crate) fn new(verdict: Verdict, protocol: Option<Protocol>) -> Self {
        Self {
            verdict,
            protocol,
            prover: None,
            is_authenticated: false,
            tally: Tally::default(),
            bytes: 0,
            elapsed: Duration::ZERO,
            saved: None,
        }
    }
}

/// How a run ended.
#[derive(Debug)]
pub enum Verdict {
    /// The prover knows a solution.
    Accepted(Accepted),
    /// The prover sent something wrong.
    Rejected(Rejection),
    /// The run did not finish, which shows nothing either way.
    Inconclusive(Inconclusive),
}

impl Verdict {
    /// Why the run was not accepted, in words that are safe to print.
    pub fn reason(&self) -> Option<String> {
        match self {
            Self::Accepted(_) => None,
            Self::Rejected(rejection) => Some(rejection.to_string()),
            Self::Inconclusive(cause) => Some(cause.to_string()),
        }
    }

    pub(crate) fn to_message(&self) -> v1::Verdict {
        let (outcome, move_index) = match self {
            Self::Accepted(_) => (v1::Outcome::Accepted, 0),
            Self::Rejected(rejection) => (v1::Outcome::Rejected, rejection.step),
            Self::Inconclusive(_) => (v1::Outcome::Inconclusive, 0),
        };
        let reason = self.reason().unwrap_or_default();
        v1::Verdict { outcome: outcome.into(), move_index, reason, record: None }
    }
}

/// Why a run did not finish.
#[derive(Debug, thiserror::Error)]
pub enum Inconclusive {
    /// A time-out, a lost connection or a refusal.
    #[error("{}", .0.describe("prover"))]
    Transport(#[from] TransportError),
    /// No nonce could be drawn.
    #[error(transparent)]
    RngError(#[from] RngError),
    /// The run's own thread failed.
    #[error("the verifier failed")]
    Failed,
}
