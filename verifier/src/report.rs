//! What a verifier concludes.

use std::time::Duration;

use twodecks_common::{Name, NoRandomness, Rejection, Tally};
use twodecks_proto::v1;
use twodecks_transport::Broken;

use crate::Accepted;

/// A verdict, and what the run took.
#[derive(Debug)]
#[non_exhaustive]
pub struct Report {
    /// The conclusion.
    pub verdict: Verdict,
    /// The name that the prover gave, if it got that far. The proof binds the name, but nothing
    /// authenticates it.
    pub prover: Option<Name>,
    /// What was counted until the run ended.
    pub tally: Tally,
    /// The gRPC messages of both directions.
    pub bytes: u64,
    /// From dialling to the verdict.
    pub elapsed: Duration,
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
        v1::Verdict { outcome: outcome.into(), move_index, reason }
    }
}

/// Why a run did not finish.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Inconclusive {
    /// A time-out, a lost connection or a refusal.
    #[error("{}", .0.describe("prover"))]
    Broken(#[from] Broken),
    /// No nonce could be drawn.
    #[error(transparent)]
    NoRandomness(#[from] NoRandomness),
    /// The run's own thread failed.
    #[error("the verifier failed")]
    Failed,
}
