//! Every way in which a prover can be caught.

use std::fmt;

use twodecks_puzzle::RegionName;

use crate::{Face, MoveKind, Name, quoted};

/// The prover sent something wrong: which move, and why.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct Rejection {
    /// The first bad move, from 1. It is 0 if the run was rejected before any move.
    pub step: u32,
    /// What was wrong with it.
    pub violation: Violation,
}

impl fmt::Display for Rejection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.step {
            0 => write!(f, "{}, before the first move", self.violation),
            step => write!(f, "{}, move {step}", self.violation),
        }
    }
}

/// Why a run ended with no acceptance.
#[derive(Debug, thiserror::Error)]
pub enum Stop<E> {
    #[error(transparent)]
    Rejected(#[from] Rejection),
    /// It could not go on, which shows nothing either way.
    #[error("{0}")]
    Aborted(E),
}

/// What was wrong with a move. It is displayed in the paper's terms.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Violation {
    /// The uniqueness verification did not find a card that the region must hold.
    #[error("{region} has no {number}")]
    NumberMissing {
        /// The region that was turned over.
        region: RegionName,
        /// The number that it lacks.
        number: usize,
    },
    /// Two blocks have a number in the same row or column.
    #[error(
        "the {number}s of blocks {} and {} lie in the same {direction}",
        RegionName::block_letters(blocks[0]),
        RegionName::block_letters(blocks[1])
    )]
    SameLine {
        /// The number that appears twice.
        number: usize,
        /// The two blocks, counted from 0 in reading order.
        blocks: [usize; 2],
        /// Whether they share a row or a column.
        direction: Direction,
    },
    /// A helping or marking card was not among those turned over.
    #[error("{0} is missing")]
    CardMissing(Face),
    /// A set of helping cards does not cover a block's columns of the matrix.
    #[error("the helping cards do not cover whole columns of their own blocks")]
    HelpingCardsScattered,
    /// The chosen cut led to another card than the one that was called for.
    #[error("the chosen card is {found}, not {expected}")]
    WrongCardChosen {
        /// The card that was called for.
        expected: Face,
        /// The card under the first helping card.
        found: Face,
    },
    /// A region's cards were to be found in different piles, and one of them was not.
    #[error(
        "the check of {region} does not find the card of row {}, column {} in its pile", row + 1, column + 1
    )]
    CellNotFound {
        /// The region that was checked.
        region: RegionName,
        /// The cell's row, from 0.
        row: usize,
        /// The cell's column, from 0.
        column: usize,
    },
    /// A given's card was not in the pile of its number.
    #[error("the pile of the {number}s lacks the card of row {}, column {}", row + 1, column + 1)]
    GivenNotFound {
        /// The number that the puzzle gives.
        number: usize,
        /// The cell's row, from 0.
        row: usize,
        /// The cell's column, from 0.
        column: usize,
    },
    /// The argument for a shuffle does not hold.
    #[error("the shuffle's argument fails, so the new piles may not be the old ones")]
    ShuffleNotProven,
    /// The argument for a match does not hold.
    #[error("the match's argument fails, so some region does not hold every number")]
    MatchNotProven,
    /// The same, in a puzzle with clues. The argument does not say which part of it is false.
    #[error("the match's argument fails, so some clue or some region does not hold")]
    CluesNotProven,

    /// A face and blinding do not open the commitment that lay there.
    #[error("a card that was turned over is not the card that lay face-down")]
    FalseOpening,
    /// A shuffle was asked of no piles, or of piles of unequal depth.
    #[error("the piles of a shuffle are not of equal depth")]
    UnevenPiles,
    /// A field is longer or shorter than the protocol says.
    #[error("the message has {found} {what} where the protocol has {expected}")]
    WrongLength {
        /// What was counted.
        what: &'static str,
        /// The protocol's count.
        expected: usize,
        /// The message's count.
        found: usize,
    },
    /// Some 32 bytes are not the canonical encoding of a group element.
    #[error("a point is not canonically encoded")]
    BadPoint,
    /// Some 32 bytes are not the canonical encoding of a scalar.
    #[error("a scalar is not canonically encoded")]
    BadScalar,
    /// The prover's message is not the answer to the move that was due.
    #[error("the prover did not answer with the {0} that was due")]
    WrongAnswer(MoveKind),
    /// The prover went on after the last move.
    #[error("the prover sent more than the protocol has")]
    ExtraMessage,
    /// The prover's first message does not give a valid name.
    #[error("the prover did not give a valid name")]
    NoName,
    /// A proof file is about another puzzle than the verifier's.
    #[error("the proof is of another puzzle")]
    AnotherPuzzle,
    /// A proof file holds bytes that no prover writes.
    #[error("the proof has been altered")]
    Altered,
    /// A proof file was made for another nonce than the verifier gave out.
    #[error("the proof was made for another nonce")]
    WrongNonce,
    /// The verifier expected another prover.
    #[error("the prover's name is {}, not {}", quoted(found.as_str()), quoted(expected.as_str()))]
    WrongName {
        /// The name that the verifier was told to expect.
        expected: Name,
        /// The name that the prover gave.
        found: Name,
    },
}

impl Violation {
    /// The rejection of a move for this reason.
    pub fn at(self, step: u32) -> Rejection {
        Rejection { step, violation: self }
    }

    pub(crate) fn check_length(
        what: &'static str,
        expected: usize,
        found: usize,
    ) -> Result<(), Self> {
        if expected == found { Ok(()) } else { Err(Self::WrongLength { what, expected, found }) }
    }
}

/// Which lines of the grid a marked matrix verifies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Direction {
    /// The blocks lie side by side.
    Row,
    /// The blocks lie one above the other, and the matrix is transposed.
    Column,
}
