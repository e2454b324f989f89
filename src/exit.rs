//! How a command ends.

use std::{fmt::Display, process::ExitCode};

use twodecks_verifier::Verdict;

#[derive(Clone, Copy)]
pub(crate) enum Exit {
    Done = 0,
    Rejected = 1,
    BadInput = 2,
    Inconclusive = 3,
}

impl From<&Verdict> for Exit {
    fn from(verdict: &Verdict) -> Self {
        match verdict {
            Verdict::Accepted(_) => Self::Done,
            Verdict::Rejected(_) => Self::Rejected,
            Verdict::Inconclusive(_) => Self::Inconclusive,
        }
    }
}

impl From<Exit> for ExitCode {
    fn from(exit: Exit) -> Self {
        Self::from(exit as u8)
    }
}

/// Why a command cannot do as it was asked, in words that name the cause and the way out.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Complaint(String);

impl Complaint {
    pub(crate) fn new(words: impl Display) -> Self {
        Self(words.to_string())
    }

    pub(crate) fn about(subject: impl Display, words: impl Display) -> Self {
        Self(format!("{subject}: {words}"))
    }
}
