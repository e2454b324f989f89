//! A face-down card is the Pedersen commitment `C = v·G + r·H` to its face `v`.
//!
//! A fresh, uniform blinding `r` hides the face perfectly. A publicly placed card has `r = 0`.

use std::sync::Arc;

use curve25519_dalek::{RistrettoPoint, Scalar};
use subtle::{Choice, ConditionallySelectable};
use zeroize::{DefaultIsZeroes, Zeroizing};

use super::{
    encoding::{self, Encoded, Word},
    generators, parallel,
    relation::Relation,
};
use crate::{Face, SecureRng, Violation, card::HiddenFace};

/// A face-down card as the verifier sees it.
#[derive(Clone, Debug)]
pub struct Commitment(pub(super) Arc<Encoded>);

impl Commitment {
    pub fn placed(face: Face) -> Self {
        Self(Arc::new(CardValue::public(face).unblinded()))
    }

    pub fn decode_all(count: usize, bytes: &[u8]) -> Result<Vec<Self>, Violation> {
        let words = encoding::words("bytes of commitments", count, bytes)?;
        let decode = |word| Encoded::decode(word).map(Arc::new).map(Self);
        let parts =
            parallel::split(count, 64, |part| Vec::from_iter(words[part].iter().map(decode)));
        parts.into_iter().flatten().collect()
    }

    pub fn to_bytes(&self) -> Word {
        self.0.word
    }

    pub fn opens_to(&self, face: Face, blinding: &Word) -> bool {
        self.opening(face, blinding).is_ok_and(|relation| relation.holds())
    }

    /// `v·G + r·H - C`
    pub(super) fn opening(&self, face: Face, blinding: &Word) -> Result<Relation, Violation> {
        Ok(Relation {
            on_g: Scalar::from(face.0),
            on_h: encoding::scalar(blinding)?,
            on_points: vec![(-Scalar::ONE, Arc::clone(&self.0))],
            ..Relation::default()
        })
    }
}

/// A face-down card as the prover knows it. It cannot be printed, and is wiped when dropped.
// Boxed, so that moving a card leaves no copy of its secrets behind.
pub(super) struct SecretCard(Box<Opened>);

struct Opened {
    value: Zeroizing<CardValue>,
    blinding: Zeroizing<Scalar>,
    commitment: Word,
}

impl SecretCard {
    pub(super) fn placed(face: Face) -> Self {
        let value = CardValue::public(face);
        Self::assemble(&value, Scalar::ZERO, value.unblinded().word)
    }

    /// dalek can encode many points at once, but then leaves their coordinates in freed memory, where
    /// they show whether a face is odd or even. So each is encoded by itself.
    pub(super) fn hide_all(values: &[CardValue], rng: &mut SecureRng) -> Vec<Self> {
        // Twice a draw is as uniform, and is what the published test vectors have.
        let r = values.iter().map(|_| rng.scalar()).map(|half| half + half);
        let r = Zeroizing::new(r.collect::<Vec<_>>());
        let word = |i: usize| (values[i].v_g + RistrettoPoint::mul_base(&r[i])).compress().0;
        let words =
            parallel::split(values.len(), 8, |part| Vec::from_iter(part.map(word))).concat();
        (0..values.len()).map(|i| Self::assemble(&values[i], r[i], words[i])).collect()
    }

    pub(super) fn assemble(value: &CardValue, blinding: Scalar, commitment: Word) -> Self {
        let (value, blinding) = (Zeroizing::new(*value), Zeroizing::new(blinding));
        Self(Box::new(Opened { value, blinding, commitment }))
    }

    pub(super) fn value(&self) -> &CardValue {
        &self.0.value
    }

    pub(super) fn blinding(&self) -> &Scalar {
        &self.0.blinding
    }

    pub(super) fn commitment(&self) -> &Word {
        &self.0.commitment
    }
}

/// What a shuffle moves. Carrying `v·G` along saves a multiplication for each new commitment,
/// with no table that a face would index.
#[derive(Clone, Copy, Default)]
pub(super) struct CardValue {
    pub(super) face: HiddenFace,
    v_g: RistrettoPoint,
}

impl CardValue {
    /// The face of every card of a set fits in 16 bits.
    pub(super) fn new(face: HiddenFace) -> Self {
        Self { face, v_g: generators::g_times(face.expose().0, u16::BITS) }
    }

    pub(super) fn v(&self) -> Scalar {
        self.face.expose().0.into()
    }

    fn public(face: Face) -> Self {
        Self { face: face.into(), v_g: generators::g_times(face.0, u32::BITS) }
    }

    fn unblinded(&self) -> Encoded {
        Encoded::new(self.v_g)
    }
}

impl ConditionallySelectable for CardValue {
    fn conditional_select(a: &Self, b: &Self, choice: Choice) -> Self {
        Self {
            face: HiddenFace::conditional_select(&a.face, &b.face, choice),
            v_g: RistrettoPoint::conditional_select(&a.v_g, &b.v_g, choice),
        }
    }
}

impl DefaultIsZeroes for CardValue {}
