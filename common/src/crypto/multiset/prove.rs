//! The prover's half. Every operation on a secret here takes constant time.

use std::iter;

use curve25519_dalek::{RistrettoPoint, Scalar, traits::MultiscalarMul};
use zeroize::Zeroizing;

use super::{
    Argument,
    challenges::{Weights, draw_e},
    lookups::{self, Counts},
};
use crate::{
    SecureRng,
    crypto::{
        claim::{Claim, Folding},
        commitment::SecretCard,
        encoding::Encoded,
        generators::{self, G, H},
        multiscalar::{Secrets, commit, inverses, secrets},
        parallel,
        transcript::Transcript,
    },
};

/// Argues for `claim` about `cards`, which are given pile after pile. `mu` has a count for each
/// member of any lookups' sets.
pub(in crate::crypto) fn prove(
    mut transcript: Transcript,
    claim: &Claim<'_>,
    cards: &[&SecretCard],
    mu: &[u32],
    rng: &mut SecureRng,
) -> Argument {
    let (masks, k) = (Masks::draw(claim.all_piles(), rng), generators::k(claim.all_piles()));
    let counts =
        claim.lookups.map(|_| Counts::commit(secrets(mu.iter().map(|&it| it.into())), rng));
    let commit_to_w = || {
        let commitments = cards.iter().map(|card| card.commitment());
        let m = counts.as_ref().map(|counts| &counts.m);
        let piles =
            FoldedPiles::new(claim, cards, claim.draw_folding(&mut transcript, commitments, m));
        let w = inverses(piles.x_minus_a.clone());
        (commit(&w, &k, &masks.t), w, piles)
    };
    // `W0` waits for no challenge.
    let ((big_w, w, piles), w0) = parallel::join(commit_to_w, || commit(&masks.m, &k, &masks.m_t));
    prove_knowledge(transcript, claim, &piles, (&w, big_w, w0), masks, counts)
}

/// What the prover knows of each `A_i`.
pub(super) struct FoldedPiles {
    pub(super) x_minus_a: Secrets,
    pub(super) r: Secrets,
    folding: Folding,
}

impl FoldedPiles {
    pub(super) fn new(claim: &Claim<'_>, cards: &[&SecretCard], folding: Folding) -> Self {
        let x_minus_a = secrets(iter::repeat_n(folding.x, claim.all_piles()));
        let r = secrets(iter::repeat_n(Scalar::ZERO, claim.all_piles()));
        let mut piles = Self { x_minus_a, r, folding: folding.clone() };
        for (pile, cards) in cards.chunks(claim.depth).take(claim.piles).enumerate() {
            cards.iter().zip(&folding.alpha).for_each(|(card, alpha)| piles.add(pile, card, alpha));
        }
        for (lookup, pile) in claim.lookups.iter().flat_map(|it| &it.lookups).zip(claim.piles..) {
            let (constant, weighted) = folding.lookup(lookup);
            piles.x_minus_a[pile] -= constant;
            weighted.for_each(|(card, weight)| piles.add(pile, cards[card], &weight));
        }
        piles
    }

    fn add(&mut self, pile: usize, card: &SecretCard, weight: &Scalar) {
        self.x_minus_a[pile] -= weight * card.value().v();
        self.r[pile] += weight * card.blinding();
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
    pub(super) fn draw(piles: usize, rng: &mut SecureRng) -> Self {
        let m = secrets((0..piles).map(|_| rng.scalar()));
        let [t, m_t, m_tau] = [(); 3].map(|()| Zeroizing::new(rng.scalar()));
        Self { m, t, m_t, m_tau }
    }
}

/// The Schnorr proof of knowledge of `(w, t, τ)` and any `(μ, u)`, given `w`, `W` and `W0`.
pub(super) fn prove_knowledge(
    mut transcript: Transcript,
    claim: &Claim<'_>,
    FoldedPiles { x_minus_a, r, folding }: &FoldedPiles,
    (w, big_w, w0): (&[Scalar], Encoded, Encoded),
    Masks { m, t, m_t, m_tau }: Masks,
    counts: Option<Counts>,
) -> Argument {
    let n = claim.all_piles();
    let weights @ Weights { rho, lambda, .. } = &claim.draw_weights(&mut transcript, &big_w);
    let tau = sum(n, |i| rho[i] * w[i] * r[i]);

    // `U_i = (ρ^i·(x - a_i) + λ_i)·G - ρ^i·r_i·H`, so two multiplications give `E0`.
    let mut on_g = sum(n, |i| m[i] * (rho[i] * x_minus_a[i] + lambda[i]));
    if let Some((lookups, counts)) = claim.lookups.zip(counts.as_ref()) {
        let v = lookups::v(lookups, folding, weights);
        *on_g += *sum(v.len(), |q| counts.masks[q] * v[q]);
    }
    let on_h = Zeroizing::new(*m_tau - *sum(n, |i| m[i] * rho[i] * r[i]));
    let e0 = Encoded::new(RistrettoPoint::multiscalar_mul([&*on_g, &*on_h], [*G, H]));
    let e = draw_e(&mut transcript, &w0, counts.as_ref().map(|counts| &counts.m0), &e0);

    let z = (0..n).map(|i| m[i] + e * w[i]).collect();
    let counted = counts.map(|counts| counts.respond(e));
    Argument { w: big_w, w0, e0, z, z_t: *m_t + e * *t, z_tau: *m_tau + e * *tau, counted }
}

fn sum(count: usize, term: impl Fn(usize) -> Scalar) -> Zeroizing<Scalar> {
    Zeroizing::new((0..count).map(term).sum())
}
