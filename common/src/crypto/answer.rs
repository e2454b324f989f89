//! The prover's messages, as bytes that are not yet decoded.

use crate::Face;

/// The prover's message for one move.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    Dealt(Dealt),
    Shuffled(Shuffled),
    Revealed(Revealed),
    Matched(Matched),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dealt {
    /// 32 bytes for each card.
    pub commitments: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shuffled {
    /// 32 bytes for each new card, pile after pile.
    pub commitments: Vec<u8>,
    /// The multiset argument that the new piles are the old ones.
    pub argument: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Revealed {
    pub faces: Vec<Face>,
    /// 32 bytes for each card.
    pub blindings: Vec<u8>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matched {
    /// The multiset argument that each set of cards holds its faces.
    pub argument: Vec<u8>,
}
