//! The prover's half. Every operation on a secret here takes constant time.

use curve25519_dalek::{RistrettoPoint, Scalar, traits::MultiscalarMul};
use zeroize::Zeroizing;

use super::{
    Argument, Claim,
    claim::{Folding, Weights, draw_e},
};
use crate::{
    Coins,
    crypto::{
        SecretCard, cores,
        encoding::Encoded,
        generators::{self, G, H},
        transcript::Transcript,
    },
};

/// A multiplication keeps 1280 bytes for each point, and slows down when they leave the cache.
const POINTS_AT_ONCE: usize = 128;
/// Each part of a multiplication repeats its doublings, which cost as much as four points.
const POINTS_FOR_A_CORE: usize = 16;

type Secrets = Zeroizing<Vec<Scalar>>;

/// Argues for `claim` about `cards`, which are given pile after pile.
pub(in crate::crypto) fn prove(
    mut transcript: Transcript,
    claim: &Claim,
    cards: &[&SecretCard],
    coins: &mut Coins,
) -> Argument {
    let (masks, k) = (Masks::draw(claim.piles, coins), generators::k(claim.piles));
    let commit_to_w = || {
        let commitments = cards.iter().map(|card| card.commitment());
        let piles = FoldedPiles::new(cards, &claim.draw_folding(&mut transcript, commitments));
        let w = inverses(piles.x_minus_a.clone());
        (commit(&w, &k, &masks.t), w, piles)
    };
    // `W0` waits for no challenge.
    let ((big_w, w, piles), w0) = cores::join(commit_to_w, || commit(&masks.m, &k, &masks.m_t));
    prove_knowledge(transcript, claim, &piles, (&w, big_w, w0), masks)
}

/// What the prover knows of each `A_i`.
pub(super) struct FoldedPiles {
    pub(super) x_minus_a: Secrets,
    pub(super) r: Secrets,
}

impl FoldedPiles {
    pub(super) fn new(cards: &[&SecretCard], Folding { alpha, x }: &Folding) -> Self {
        let fold = |pile: &[&SecretCard], part: fn(&SecretCard) -> Scalar| -> Scalar {
            pile.iter().zip(alpha).map(|(card, alpha)| alpha * part(card)).sum()
        };
        let piles = cards.chunks(alpha.len());
        Self {
            x_minus_a: secrets(piles.clone().map(|pile| x - fold(pile, |card| card.front().v()))),
            r: secrets(piles.map(|pile| fold(pile, |card| *card.blinding()))),
        }
    }
}

/// The randomness of one argument, which uses it up.
pub(super) struct Masks {
    pub(super) m: Secrets,
    pub(super) t: Zeroizing<Scalar>,
    pub(super) m_t: Zeroizing<Scalar>,
    pub(super) m_tau: Zeroizing<Scalar>,
}

impl Masks {
    pub(super) fn draw(piles: usize, coins: &mut Coins) -> Self {
        let m = secrets((0..piles).map(|_| coins.scalar()));
        let [t, m_t, m_tau] = [(); 3].map(|()| Zeroizing::new(coins.scalar()));
        Self { m, t, m_t, m_tau }
    }
}

/// The Schnorr proof of knowledge of `(w, t, τ)`, given `w`, `W` and `W0`.
pub(super) fn prove_knowledge(
    mut transcript: Transcript,
    claim: &Claim,
    FoldedPiles { x_minus_a, r }: &FoldedPiles,
    (w, big_w, w0): (&[Scalar], Encoded, Encoded),
    Masks { m, t, m_t, m_tau }: Masks,
) -> Argument {
    let n = claim.piles;
    let Weights { rho, lambda, .. } = claim.draw_weights(&mut transcript, &big_w);
    let tau = sum(n, |i| rho[i] * w[i] * r[i]);

    // `U_i = (ρ^i·(x - a_i) + λ_i)·G - ρ^i·r_i·H`, so two multiplications give `E0`.
    let on_g = sum(n, |i| m[i] * (rho[i] * x_minus_a[i] + lambda[i]));
    let on_h = Zeroizing::new(*m_tau - *sum(n, |i| m[i] * rho[i] * r[i]));
    let e0 = Encoded::new(RistrettoPoint::multiscalar_mul([&*on_g, &*on_h], [*G, H]));
    let e = draw_e(&mut transcript, &w0, &e0);

    let z = (0..n).map(|i| m[i] + e * w[i]).collect();
    Argument { w: big_w, w0, e0, z, z_t: *m_t + e * *t, z_tau: *m_tau + e * *tau }
}

/// `Σ values_i·points_i + blinding·H`. The points must be public, since dalek does not wipe the
/// tables that it makes of them.
pub(super) fn commit(values: &[Scalar], points: &[RistrettoPoint], blinding: &Scalar) -> Encoded {
    let parts = cores::split(values.len(), POINTS_FOR_A_CORE, |part| {
        let chunks =
            values[part.clone()].chunks(POINTS_AT_ONCE).zip(points[part].chunks(POINTS_AT_ONCE));
        chunks.map(|(values, points)| RistrettoPoint::multiscalar_mul(values, points)).sum()
    });
    let sum = Zeroizing::<Vec<RistrettoPoint>>::new(parts).iter().sum::<RistrettoPoint>();
    Encoded::new(sum + RistrettoPoint::mul_base(blinding))
}

/// A zero here would mean that `x` hit a pile, which is as likely as guessing a key.
fn inverses(mut scalars: Secrets) -> Secrets {
    Scalar::invert_batch_alloc(&mut scalars);
    scalars
}

fn secrets(scalars: impl ExactSizeIterator<Item = Scalar>) -> Secrets {
    Zeroizing::new(scalars.collect())
}

fn sum(count: usize, term: impl Fn(usize) -> Scalar) -> Zeroizing<Scalar> {
    Zeroizing::new((0..count).map(term).sum())
}
