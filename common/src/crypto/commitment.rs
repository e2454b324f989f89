//! A face-down card is the Pedersen commitment `C = v·G + r·H` to its face `v`.
//!
//! A fresh, uniform blinding `r` hides the face perfectly. A publicly placed card has `r = 0`.

use curve25519_dalek::{RistrettoPoint, Scalar};
use subtle::{Choice, ConditionallySelectable};
use zeroize::{DefaultIsZeroes, Zeroizing};

use super::{
    encoding::{self, Encoded, Word},
    generators::{G, G_TABLE},
};
use crate::{Coins, Face, Flaw, HiddenFace};

/// A face-down card as the verifier sees it.
#[derive(Clone, Debug)]
pub struct Commitment(pub(super) Encoded);

impl Commitment {
    pub(super) fn placed(face: Face) -> Self {
        Self(Encoded::new(Front::new(face.into()).v_times_g))
    }

    pub(super) fn decode_all(count: usize, bytes: &[u8]) -> Result<Vec<Self>, Flaw> {
        let words = encoding::words("bytes of commitments", count, bytes)?;
        words.iter().map(|word| Encoded::decode(word).map(Self)).collect()
    }

    pub(super) fn check_opening(&self, face: Face, blinding: &Word) -> Result<(), Flaw> {
        let (v, r) = (Scalar::from(face.0), encoding::scalar(blinding)?);
        let opened = RistrettoPoint::vartime_double_scalar_mul_basepoint(&v, &G, &r);
        if opened == self.0.point { Ok(()) } else { Err(Flaw::FalseOpening) }
    }
}

/// A face-down card as the prover knows it. It cannot be printed, and is wiped when dropped.
// Boxed, so that moving a card leaves no copy of its secrets behind.
pub struct SecretCard(Box<Opened>);

struct Opened {
    front: Zeroizing<Front>,
    blinding: Zeroizing<Scalar>,
    commitment: Word,
}

impl SecretCard {
    pub(super) fn placed(face: Face) -> Self {
        let front = Front::new(face.into());
        Self::assemble(&front, Scalar::ZERO, &front.v_times_g)
    }

    pub(super) fn hide(front: &Front, coins: &mut Coins) -> Self {
        let blinding = coins.scalar();
        Self::assemble(front, blinding, &(front.v_times_g + RistrettoPoint::mul_base(&blinding)))
    }

    pub(super) fn front(&self) -> &Front {
        &self.0.front
    }

    pub(super) fn blinding(&self) -> &Scalar {
        &self.0.blinding
    }

    pub(super) fn commitment(&self) -> &Word {
        &self.0.commitment
    }

    fn assemble(front: &Front, blinding: Scalar, commitment: &RistrettoPoint) -> Self {
        Self(Box::new(Opened {
            front: Zeroizing::new(*front),
            blinding: Zeroizing::new(blinding),
            commitment: commitment.compress().to_bytes(),
        }))
    }
}

/// What a shuffle moves. Carrying `v·G` along saves a multiplication for each new commitment,
/// with no table that a face would index.
#[derive(Clone, Copy, Default)]
pub(super) struct Front {
    pub(super) face: HiddenFace,
    v_times_g: RistrettoPoint,
}

impl Front {
    pub(super) fn new(face: HiddenFace) -> Self {
        Self { face, v_times_g: &*G_TABLE * &Scalar::from(face.expose().0) }
    }

    pub(super) fn v(&self) -> Scalar {
        self.face.expose().0.into()
    }
}

impl ConditionallySelectable for Front {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self {
            face: HiddenFace::conditional_select(&a.face, &b.face, choice),
            v_times_g: RistrettoPoint::conditional_select(&a.v_times_g, &b.v_times_g, choice),
        }
    }
}

impl DefaultIsZeroes for Front {}
