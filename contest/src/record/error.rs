//! What can be wrong with a record.

use std::io;

/// Why a record gives no ranking.
#[derive(Debug, thiserror::Error)]
pub enum RecordError {
    #[error("it is not a contest's record; get that from the host's page")]
    NotARecord,
    #[error("it is from a newer version of twodecks; upgrade to check it")]
    Newer,
    #[error("the record is cut short; get the whole file")]
    CutShort,
    #[error("line {line} of the record does not hold: {fault}")]
    Invalid { line: u64, fault: Fault },
    #[error(transparent)]
    Io(#[from] io::Error),
}

#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("it is malformed or out of place")]
    Malformed,
    #[error("the room's signature does not match the lines before it")]
    Altered,
    #[error("its receipt does not have the room's signature")]
    ForgedReceipt,
    #[error("its receipt is for another round, puzzle or number of points than the record has")]
    WrongPuzzle,
    #[error("its result is from outside its round's time")]
    OutOfTime,
    #[error("it counts a result twice, or for a player who was removed or has another name")]
    WrongPlayer,
    #[error("its proof is not the one that its receipt is for")]
    OtherProof,
    #[error("its proof is rejected: {0}")]
    BadProof(String),
}
