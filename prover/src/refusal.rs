//! Why a prover ends a run. Nothing here can depend on a solution.

use tonic::{Code, Status};
use twodecks_common::{Move, NoRandomness, UnknownProtocol, Unsupported};
use twodecks_transport::Broken;

use crate::cheat::NoSuchMove;

#[derive(Debug, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("a run starts with one Open, and goes on with Requests until its Verdict")]
    OutOfPlace,
    #[error("version {0} is not spoken here, only 1 for a puzzle with no clues and 2 with them")]
    Version(u32),
    #[error("the nonce must have 32 bytes")]
    Nonce,
    #[error("that protocol is not known here; {0}")]
    Protocol(#[from] UnknownProtocol),
    #[error("that puzzle is not held here; compare both sides' givens, boxes and clues")]
    NotHeld,
    #[error("the verifier opened another puzzle or protocol than was offered")]
    NotOffered,
    #[error(transparent)]
    NoSuchMove(#[from] NoSuchMove),
    #[error(transparent)]
    Unsupported(#[from] Unsupported),
    #[error("that request is not the next move, which is move {}, a {}", .0.index, .0.kind)]
    NotNext(Move),
    #[error("the protocol has no more moves")]
    NoMoreMoves,
    #[error(transparent)]
    NoRandomness(#[from] NoRandomness),
    #[error("{}", .0.describe("verifier"))]
    Broken(#[from] Broken),
}

impl From<Refusal> for Status {
    fn from(refusal: Refusal) -> Self {
        let code = match &refusal {
            Refusal::OutOfPlace | Refusal::Nonce | Refusal::NotOffered => Code::InvalidArgument,
            Refusal::Unsupported(_) | Refusal::NoSuchMove(_) => Code::InvalidArgument,
            Refusal::Version(_) | Refusal::Protocol(_) => Code::Unimplemented,
            Refusal::NotHeld => Code::NotFound,
            Refusal::NotNext(_) | Refusal::NoMoreMoves => Code::FailedPrecondition,
            Refusal::NoRandomness(_) => Code::Internal,
            Refusal::Broken(broken) => return broken.to_status("verifier"),
        };
        Self::new(code, refusal.to_string())
    }
}
