//! The moves of a run.

use strum::{Display, IntoStaticStr};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Move {
    /// Its place in the run, from 1.
    pub index: u32,
    pub kind: MoveKind,
}

impl Move {
    /// The only move of `short`.
    pub(crate) const SHORT: Self = Self { index: 1, kind: MoveKind::Match };
}

/// The moves that send something. The transcript absorbs their names, so those cannot change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum MoveKind {
    /// The prover puts cards of its choice face-down.
    Deal,
    /// The prover scrambles piles.
    Shuffle,
    /// The prover turns cards over.
    Reveal,
    /// The prover shows what sets of cards hold, and turns none over.
    Match,
}
