//! The verifier's half: the relations that must hold. It has no secret.

use std::{collections::BTreeMap, sync::Arc};

use curve25519_dalek::Scalar;

use super::{
    Argument,
    argument::Counted,
    challenges::{Weights, draw_e},
    lookups,
};
use crate::crypto::{
    Commitment,
    claim::{Claim, Folding},
    encoding::Encoded,
    relation::Relation,
    transcript::Transcript,
};

/// What must hold for `argument` to show `claim` about `cards`, which are given pile after pile.
pub(in crate::crypto) fn relations(
    transcript: Transcript,
    claim: &Claim<'_>,
    cards: &[&Commitment],
    argument: &Argument,
) -> Vec<Relation> {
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
        claim: &Claim<'_>,
        cards: &[&Commitment],
        argument: &Argument,
    ) -> Self {
        let (words, counted) = (cards.iter().map(|card| &card.0.word), argument.counted.as_ref());
        let folding = claim.draw_folding(&mut transcript, words, counted.map(|it| &it.m));
        let weights = claim.draw_weights(&mut transcript, &argument.w);
        let e = draw_e(&mut transcript, &argument.w0, counted.map(|it| &it.m0), &argument.e0);
        Self { folding, weights, e }
    }

    pub(super) fn relations(
        &self,
        claim: &Claim<'_>,
        cards: &[&Commitment],
        Argument { w, w0, e0, z, z_t, z_tau, counted }: &Argument,
    ) -> Vec<Relation> {
        let Self { folding, weights, e } = self;
        let (Folding { alpha, x }, Weights { rho, lambda, .. }) = (folding, weights);
        let less = |commitment: &Encoded, masks: &Encoded| {
            vec![(-e, Arc::new(*commitment)), (-Scalar::ONE, Arc::new(*masks))]
        };

        // Σ z_i·K_i + z_t·H - e·W - W0
        let knows_w =
            Relation { on_h: *z_t, on_k: z.clone(), on_points: less(w, w0), ..Relation::default() };

        // Σ z_i·U_i + z_τ·H - e·Y·G - E0, with each U_i written out in G and the cards of its pile.
        let from_u = (0..z.len()).map(|i| z[i] * (rho[i] * x + lambda[i])).sum::<Scalar>();
        let mut on_g = from_u - e * self.y(claim);
        let mut on_piles = z.iter().zip(rho).map(|(z, rho)| -z * rho);
        let mut on_cards = Vec::with_capacity(cards.len());
        for on_pile in on_piles.by_ref().take(claim.piles) {
            on_cards.extend(alpha[..claim.depth].iter().map(|alpha| on_pile * alpha));
        }
        on_cards.resize(cards.len(), Scalar::ZERO);

        let mut knows_mu = None;
        if let Some((lookups, Counted { m, m0, z, z_u })) = claim.lookups.zip(counted.as_ref()) {
            for (lookup, on_pile) in lookups.lookups.iter().zip(on_piles) {
                let (constant, weighted) = folding.lookup(lookup);
                on_g += on_pile * constant;
                weighted.for_each(|(card, weight)| on_cards[card] += on_pile * weight);
            }
            let v = lookups::v(lookups, folding, weights);
            on_g += z.iter().zip(v).map(|(z, v)| z * v).sum::<Scalar>();

            // Σ z_(j,q)·L_(j,q) + z_u·H - e·M - M0. Added to the first, it would let W amend M.
            let (on_l, on_points) = (z.clone(), less(m, m0));
            knows_mu = Some(Relation { on_h: *z_u, on_l, on_points, ..Relation::default() });
        }

        let on_cards = on_cards.into_iter().zip(cards.iter().map(|card| Arc::clone(&card.0)));
        let on_points = on_cards.chain([(-Scalar::ONE, Arc::new(*e0))]).collect();
        let sums_agree = Relation { on_g, on_h: *z_tau, on_points, ..Relation::default() };
        [knows_w, sums_agree].into_iter().chain(knows_mu).collect()
    }

    /// `Y`, with the terms of each face gathered over one denominator, to invert only once.
    pub(super) fn y(&self, claim: &Claim<'_>) -> Scalar {
        let mut numerators = BTreeMap::<_, Scalar>::new();
        for (equation, gamma) in claim.equations.iter().zip(&self.weights.gamma) {
            equation.total.iter().for_each(|v| *numerators.entry(v.0).or_default() += gamma);
        }
        let inverses = self.folding.poles(numerators.keys().map(|&v| v.into()));
        let totals = numerators.values().zip(inverses).map(|(numerator, of_v)| numerator * of_v);
        self.weights.rho.iter().sum::<Scalar>() + totals.sum::<Scalar>()
    }
}
