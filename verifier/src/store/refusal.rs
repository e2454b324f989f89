//! Why a room does not do as a player or its host asks.

use tonic::{Code, Status};
use twodecks_common::quoted;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    #[error("the room is closed; ask its host to reopen it")]
    Closed,
    #[error("that name is taken; choose another, or if it is yours, ask the host to move you")]
    Taken,
    #[error("that name looks like {}, which is taken; choose another", quoted(.0))]
    LookAlike(String),
    #[error("the host has removed that name from the room; choose another, or ask the host")]
    Removed,
    #[error("the room has too many players, in all or from your address; ask its host")]
    Full,
    #[error("that name shows nothing; choose one that can be read")]
    Blank,
    #[error("that name could spell a grid, and a name is public; choose another")]
    Grid,
    #[error("that round is over; only its host can extend it")]
    RoundOver,
    #[error(
        "the room has no space to keep the proof, so it does not count; prove again once the host \
         has raised --max-proof-bytes or made room on the disk"
    )]
    NoSpace,
    #[error("there is no such player")]
    NoSuchPlayer,
    #[error("{} has that name now, and has a result; remove that player first", quoted(.0))]
    NameInUse(String),
    #[error("that code is wrong, used or too old; ask the host for another")]
    WrongMoveCode,
    #[error("that code is for the player {}; give that name", quoted(.0))]
    CodeOfOther(String),
    #[error("there is no such round")]
    NoSuchRound,
    #[error("that round has started, or starts at the time in the contest's file")]
    HasStart,
    #[error("that round has not started")]
    NotStarted,
}

impl From<Refusal> for Status {
    fn from(refusal: Refusal) -> Self {
        use Refusal::*;
        let code = match refusal {
            Taken | LookAlike(_) | NameInUse(_) | HasStart => Code::AlreadyExists,
            Blank | Grid | CodeOfOther(_) | NotStarted => Code::InvalidArgument,
            Closed | Removed | Full | RoundOver | WrongMoveCode => Code::PermissionDenied,
            NoSpace => Code::ResourceExhausted,
            NoSuchPlayer | NoSuchRound => Code::NotFound,
        };
        Self::new(code, refusal.to_string())
    }
}

/// The outer error is the database's.
pub(crate) type Answer<T, E = rusqlite::Error> = Result<Result<T, Refusal>, E>;
