//! The verifier's half: the two relations that must hold. It has no secret.

use std::{collections::BTreeMap, sync::Arc};

use curve25519_dalek::Scalar;

use super::{
    Argument, Claim,
    claim::{Folding, Weights, draw_e},
};
use crate::crypto::{Commitment, relation::Relation, transcript::Transcript};

/// What must hold for `argument` to show `claim` about `cards`, which are given pile after pile.
pub(in crate::crypto) fn relations(
    transcript: Transcript,
    claim: &Claim,
    cards: &[&Commitment],
    argument: &Argument,
) -> [Relation; 2] {
    Challenges::draw(transcript, claim, cards, argument).relations(claim, cards, argument)
}

pub(super) struct Challenges {
    pub(super) folding: Folding,
    pub(super) weights: Weights,
    pub(super) e: Scalar,
}

impl Challenges {
    pub(super) fn draw(
        mut transcript: Transcript,
        claim: &Claim,
        cards: &[&Commitment],
        argument: &Argument,
    ) -> Self {
        let folding = claim.draw_folding(&mut transcript, cards.iter().map(|card| &card.0.word));
        let weights = claim.draw_weights(&mut transcript, &argument.w);
        Self { folding, weights, e: draw_e(&mut transcript, &argument.w0, &argument.e0) }
    }

    pub(super) fn relations(
        &self,
        claim: &Claim,
        cards: &[&Commitment],
        Argument { w, w0, e0, z, z_t, z_tau }: &Argument,
    ) -> [Relation; 2] {
        let Self { folding: Folding { alpha, x }, weights: Weights { rho, lambda, .. }, e } = self;

        // Σ z_i·K_i + z_t·H - e·W - W0
        let knows_w = Relation {
            on_g: Scalar::ZERO,
            on_h: *z_t,
            on_k: z.clone(),
            on_points: vec![(-e, Arc::new(*w)), (-Scalar::ONE, Arc::new(*w0))],
        };

        // Σ z_i·U_i + z_τ·H - e·Y·G - E0, with each U_i written out in G and the cards of its pile.
        let from_u = (0..claim.piles).map(|i| z[i] * (rho[i] * x + lambda[i])).sum::<Scalar>();
        let on_cards = cards.chunks(claim.depth).enumerate().flat_map(|(i, pile)| {
            let on_pile = -z[i] * rho[i];
            pile.iter().zip(alpha).map(move |(card, alpha)| (on_pile * alpha, Arc::clone(&card.0)))
        });
        let sums_agree = Relation {
            on_g: from_u - e * self.y(claim),
            on_h: *z_tau,
            on_k: Vec::new(),
            on_points: on_cards.chain([(-Scalar::ONE, Arc::new(*e0))]).collect(),
        };
        [knows_w, sums_agree]
    }

    /// `Y`, with the terms of each face gathered over one denominator, to invert only once.
    pub(super) fn y(&self, claim: &Claim) -> Scalar {
        let mut numerators = BTreeMap::<_, Scalar>::new();
        for (equation, gamma) in claim.equations.iter().zip(&self.weights.gamma) {
            equation.total.iter().for_each(|v| *numerators.entry(v.0).or_default() += gamma);
        }
        let mut inverses: Vec<_> =
            numerators.keys().map(|&v| self.folding.x - Scalar::from(v)).collect();
        if !inverses.is_empty() {
            Scalar::invert_batch_alloc(&mut inverses);
        }
        let totals = numerators.values().zip(inverses).map(|(numerator, of_v)| numerator * of_v);
        self.weights.rho.iter().sum::<Scalar>() + totals.sum::<Scalar>()
    }
}
