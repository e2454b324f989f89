//! The verifier's half. It holds no secret, so it may take variable time.

use curve25519_dalek::{RistrettoPoint, Scalar, traits::VartimeMultiscalarMul};

use super::{
    Argument, Claim,
    claim::{Folding, Weights, draw_e},
};
use crate::crypto::{
    Commitment,
    generators::{self, G, H},
    transcript::Transcript,
};

/// Whether `argument` shows `claim` about `cards`, which are given pile after pile.
#[must_use]
pub(in crate::crypto) fn verify(
    mut transcript: Transcript,
    claim: &Claim,
    cards: &[&Commitment],
    Argument { w, w0, e0, z, z_t, z_tau }: &Argument,
) -> bool {
    let words = cards.iter().map(|card| &card.0.word);
    let Folding { alpha, x } = claim.draw_folding(&mut transcript, words);
    let Weights { rho, lambda, gamma } = claim.draw_weights(&mut transcript, w);
    let e = draw_e(&mut transcript, w0, e0);
    let n = claim.piles;

    // Σ z_i·K_i + z_t·H - e·W = W0
    let on_k = z.iter().copied().zip(generators::k(n));
    let knows_w = combine(on_k.chain([(*z_t, H), (-e, w.point)])) == w0.point;

    // Σ z_i·U_i + z_τ·H - e·Y·G = E0, with each U_i written out in G and the cards of its pile.
    let totals = claim.equations.iter().zip(gamma).map(|(equation, gamma)| {
        gamma * equation.total.iter().map(|v| (x - Scalar::from(v.0)).invert()).sum::<Scalar>()
    });
    let y = rho.iter().sum::<Scalar>() + totals.sum::<Scalar>();
    let on_g = (0..n).map(|i| z[i] * (rho[i] * x + lambda[i])).sum::<Scalar>() - e * y;
    let on_cards = cards.chunks(claim.depth).enumerate().flat_map(|(i, pile)| {
        let on_pile = -z[i] * rho[i];
        pile.iter().zip(&alpha).map(move |(card, alpha)| (on_pile * alpha, card.0.point))
    });
    let sums_agree = combine(on_cards.chain([(on_g, *G), (*z_tau, H)])) == e0.point;

    knows_w && sums_agree
}

fn combine(terms: impl Iterator<Item = (Scalar, RistrettoPoint)>) -> RistrettoPoint {
    let (scalars, points): (Vec<_>, Vec<_>) = terms.unzip();
    RistrettoPoint::vartime_multiscalar_mul(scalars, points)
}
