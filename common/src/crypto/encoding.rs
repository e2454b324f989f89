//! Points and scalars from the peer, which are canonical or refused.

use curve25519_dalek::{RistrettoPoint, Scalar, ristretto::CompressedRistretto};

use crate::Violation;

/// A point or a scalar as it is sent.
pub(super) type Word = [u8; 32];

/// Splits `bytes` into exactly `count` words.
pub(super) fn words<'a>(
    what: &'static str,
    count: usize,
    bytes: &'a [u8],
) -> Result<&'a [Word], Violation> {
    Violation::check_length(what, count * size_of::<Word>(), bytes.len())?;
    Ok(bytes.as_chunks().0)
}

pub(super) fn scalar(word: &Word) -> Result<Scalar, Violation> {
    Scalar::from_canonical_bytes(*word).into_option().ok_or(Violation::BadScalar)
}

/// A public point with its encoding, so that it is encoded or decoded only once.
///
/// A point's coordinates show more than its encoding does of how it was made, so a prover keeps them
/// off the heap.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Encoded {
    pub(super) point: RistrettoPoint,
    pub(super) word: Word,
}

impl Encoded {
    pub(super) fn new(point: RistrettoPoint) -> Self {
        Self { point, word: point.compress().to_bytes() }
    }

    pub(super) fn decode(word: &Word) -> Result<Self, Violation> {
        let point = CompressedRistretto(*word).decompress().ok_or(Violation::BadPoint)?;
        Ok(Self { point, word: *word })
    }
}
