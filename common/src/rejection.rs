//! Every way in which a prover can be caught.

use std::fmt;

use twodecks_puzzle::{Position, RegionName, lookup::Lookups};

use crate::{Face, MoveKind, Name, quoted};

/// The prover sent something wrong: which move, and why.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct Rejection {
    /// The first bad move, from 1. It is 0 if the run was rejected before any move.
    pub step: u32,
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
    #[error("{region} has no {number}")]
    NumberMissing { region: RegionName, number: usize },
    #[error(
        "the {number}s of blocks {} and {} lie in the same {direction}",
        RegionName::block_letters(blocks[0]),
        RegionName::block_letters(blocks[1])
    )]
    SameLine {
        number: usize,
        /// The two blocks, counted from 0 in reading order.
        blocks: [usize; 2],
        direction: Direction,
    },
    #[error("{0} is missing")]
    CardMissing(Face),
    #[error("the helping cards do not cover whole columns of their own blocks")]
    HelpingCardsScattered,
    #[error("the chosen card is {found}, not {expected}")]
    WrongCardChosen { expected: Face, found: Face },
    #[error("the check of {region} does not find the card of {at} in its pile")]
    CellNotFound { region: RegionName, at: Position },
    #[error("the pile of the {number}s lacks the card of {at}")]
    GivenNotFound { number: usize, at: Position },
    #[error("no one digit fits both runs through {0}")]
    StripsDisagree(Position),
    #[error("no pile beside the diagonal points to {0}")]
    NoStepTo(Position),
    #[error("two piles were joined at {0}, but the first does not lead there")]
    FalseJoin(Position),
    #[error("the path from {0} ends at another label")]
    WrongEnd(Position),
    #[error("the shuffle's argument fails, so the new piles may not be the old ones")]
    ShuffleNotProven,
    #[error("the match's argument fails, so some region does not hold every number")]
    MatchNotProven,
    /// The same, in a puzzle with clues. The argument does not say which part of it is false.
    #[error("the match's argument fails, so some clue or some region does not hold")]
    CluesNotProven,

    #[error("a card that was turned over is not the card that lay face-down")]
    FalseOpening,
    #[error("the piles of a shuffle are not of equal depth")]
    UnevenPiles,
    #[error("the message has {found} {what} where the protocol has {expected}")]
    WrongLength { what: &'static str, expected: usize, found: usize },
    #[error("a point is not canonically encoded")]
    BadPoint,
    #[error("a scalar is not canonically encoded")]
    BadScalar,
    #[error("the prover did not answer with the {0} that was due")]
    WrongAnswer(MoveKind),
    #[error("the prover sent more than the protocol has")]
    ExtraMessage,
    #[error("the prover did not give a valid name")]
    NoName,
    #[error("the proof is of another puzzle")]
    AnotherPuzzle,
    #[error("the proof has been altered")]
    Altered,
    #[error("the proof was made for another nonce")]
    WrongNonce,
    #[error("the prover's name is {}, not {}", quoted(found.as_str()), quoted(expected.as_str()))]
    WrongName { expected: Name, found: Name },
}

impl Violation {
    pub fn at(self, step: u32) -> Rejection {
        Rejection { step, violation: self }
    }

    /// What it means if the claim of a match fails.
    pub(crate) fn of_match(lookups: Option<&Lookups>) -> Self {
        if lookups.is_some() { Self::CluesNotProven } else { Self::MatchNotProven }
    }

    pub(crate) fn check_length(
        what: &'static str,
        expected: usize,
        found: usize,
    ) -> Result<(), Self> {
        if expected == found { Ok(()) } else { Err(Self::WrongLength { what, expected, found }) }
    }
}

/// Which lines of the grid a marked matrix verifies, or which line a run lies in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Direction {
    /// The blocks or cells lie side by side.
    Row,
    /// They lie one above the other, and a matrix is transposed.
    Column,
}
