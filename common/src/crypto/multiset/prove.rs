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
        SecretCard,
        encoding::Encoded,
        generators::{self, G_TABLE, H},
        transcript::Transcript,
    },
};

type Secrets = Zeroizing<Vec<Scalar>>;

/// Argues for `claim` about `cards`, which are given pile after pile.
pub(in crate::crypto) fn prove(
    mut transcript: Transcript,
    claim: &Claim,
    cards: &[&SecretCard],
    coins: &mut Coins,
) -> Argument {
    let folding = claim.draw_folding(&mut transcript, cards.iter().map(|card| card.commitment()));
    let piles = FoldedPiles::new(cards, &folding);
    // A zero here would mean that `x` hit a pile, which is as likely as guessing a key.
    let mut w = piles.x_minus_a.clone();
    Scalar::invert_batch_alloc(&mut w);
    prove_knowledge(transcript, claim, &piles, &w, coins)
}

/// What the prover knows of each `A_i`.
pub(super) struct FoldedPiles {
    pub(super) x_minus_a: Secrets,
    r: Secrets,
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

/// Commits to `w`, then gives the Schnorr proof of knowledge of `(w, t, τ)`.
pub(super) fn prove_knowledge(
    mut transcript: Transcript,
    claim: &Claim,
    FoldedPiles { x_minus_a, r }: &FoldedPiles,
    w: &[Scalar],
    coins: &mut Coins,
) -> Argument {
    let n = claim.piles;
    let k = generators::k(n);
    let commit = |values: &[Scalar], blinding: &Scalar| {
        let (scalars, points) = (values.iter().chain([blinding]), k.iter().chain([&H]));
        Encoded::new(RistrettoPoint::multiscalar_mul(scalars, points))
    };
    let m = secrets((0..n).map(|_| coins.scalar()));
    let [t, m_t, m_tau] = [(); 3].map(|()| Zeroizing::new(coins.scalar()));

    let big_w = commit(w, &t);
    let Weights { rho, lambda, .. } = claim.draw_weights(&mut transcript, &big_w);
    let tau = sum(n, |i| rho[i] * w[i] * r[i]);

    let w0 = commit(&m, &m_t);
    // `U_i = (ρ^i·(x - a_i) + λ_i)·G - ρ^i·r_i·H`, so two multiplications give `E0`.
    let on_g = sum(n, |i| m[i] * (rho[i] * x_minus_a[i] + lambda[i]));
    let on_h = Zeroizing::new(*m_tau - *sum(n, |i| m[i] * rho[i] * r[i]));
    let e0 = Encoded::new(&*G_TABLE * &*on_g + RistrettoPoint::mul_base(&on_h));
    let e = draw_e(&mut transcript, &w0, &e0);

    let z = (0..n).map(|i| m[i] + e * w[i]).collect();
    Argument { w: big_w, w0, e0, z, z_t: *m_t + e * *t, z_tau: *m_tau + e * *tau }
}

fn secrets(scalars: impl ExactSizeIterator<Item = Scalar>) -> Secrets {
    Zeroizing::new(scalars.collect())
}

fn sum(count: usize, term: impl Fn(usize) -> Scalar) -> Zeroizing<Scalar> {
    Zeroizing::new((0..count).map(term).sum())
}
