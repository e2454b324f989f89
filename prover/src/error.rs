//! Why a prover ends a run. Nothing here can depend on a solution, but for whether `links` proves it.

use tonic::{Code, Status};
use twodecks_common::{Move, ParseProtocolError, Protocol, RngError, Unsupported};
use twodecks_transport::TransportError;

#[derive(Debug, thiserror::Error)]
pub enum RunError {
    #[error("a run starts with one Open, and goes on with Requests until its Verdict")]
    OutOfPlace,
    #[error(
        "version {0} is not spoken here, only 1, 2 for a Sudoku with clues, 3 for a board and 4 for short"
    )]
    Version(u32),
    #[error("the nonce must have 32 bytes")]
    Nonce,
    #[error("that protocol is not known here; {0}")]
    Protocol(#[from] ParseProtocolError),
    #[error("that puzzle is not held here; compare both sides' givens, boxes and clues")]
    NotHeld,
    #[error("the verifier opened another puzzle or protocol than was offered")]
    NotOffered,
    /// The run would be an honest one.
    #[error(
        "{0} has no move for this cheat on this puzzle; cheat with wrong-grid, or on a Sudoku use sasaki"
    )]
    NoSuchMove(Protocol),
    #[error("it failed")]
    Failed,
    #[error(transparent)]
    Unsupported(#[from] Unsupported),
    #[error("that request is not the next move, which is move {}, a {}", .0.index, .0.kind)]
    NotNext(Move),
    #[error("the protocol has no more moves")]
    NoMoreMoves,
    #[error(transparent)]
    Rng(#[from] RngError),
    #[error("{}", .0.describe("verifier"))]
    Transport(#[from] TransportError),
}

impl From<RunError> for Status {
    fn from(error: RunError) -> Self {
        let code = match &error {
            RunError::OutOfPlace | RunError::Nonce | RunError::NotOffered => Code::InvalidArgument,
            RunError::Unsupported(_) | RunError::NoSuchMove(_) => Code::InvalidArgument,
            RunError::Version(_) | RunError::Protocol(_) => Code::Unimplemented,
            RunError::NotHeld => Code::NotFound,
            RunError::NotNext(_) | RunError::NoMoreMoves => Code::FailedPrecondition,
            RunError::Rng(_) | RunError::Failed => Code::Internal,
            RunError::Transport(error) => return error.to_status("verifier"),
        };
        Self::new(code, error.to_string())
    }
}
