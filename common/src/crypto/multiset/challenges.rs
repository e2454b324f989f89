//! The three rounds of challenges that both sides draw.

use curve25519_dalek::Scalar;

use crate::crypto::{
    claim::{Claim, Folding, powers},
    encoding::{Encoded, Word},
    transcript::Transcript,
};

/// `ρ^i` and `λ_i` for each pile, and `γ^j` for each equation and each set.
pub(super) struct Weights {
    pub(super) rho: Vec<Scalar>,
    pub(super) lambda: Vec<Scalar>,
    pub(super) gamma: Vec<Scalar>,
    pub(super) gamma_of_sets: Vec<Scalar>,
}

impl Claim<'_> {
    /// `M` is fixed before `x` is drawn. Afterwards, some counts would balance any false lookup.
    pub(super) fn draw_folding<'b>(
        &self,
        transcript: &mut Transcript,
        commitments: impl Iterator<Item = &'b Word>,
        m: Option<&Encoded>,
    ) -> Folding {
        self.absorb(transcript);
        transcript.absorb("piles", commitments.copied().collect::<Vec<_>>().as_flattened());
        m.inspect(|m| transcript.absorb("M", &m.word));
        Folding::draw(self, transcript)
    }

    /// The exponents start at 1. From 0, the first pile's error could cancel the first equation's.
    /// The sets go on from the equations, or made-up counts could cancel an equation's error.
    pub(super) fn draw_weights(&self, transcript: &mut Transcript, w: &Encoded) -> Weights {
        transcript.absorb("W", &w.word);
        let rho = powers(transcript.draw("rho")).skip(1).take(self.all_piles()).collect();
        let mut of_gamma = powers(transcript.draw("gamma")).skip(1);
        let gamma = Vec::from_iter(of_gamma.by_ref().take(self.equations.len()));
        let gamma_of_sets =
            Vec::from_iter(of_gamma.take(self.lookups.map_or(0, |it| it.sets.len())));
        let mut lambda = vec![Scalar::ZERO; self.piles];
        for (equation, gamma) in self.equations.iter().zip(&gamma) {
            equation.plus.iter().for_each(|&pile| lambda[pile] += gamma);
            equation.minus.iter().for_each(|&pile| lambda[pile] -= gamma);
        }
        let lookups = self.lookups.iter().flat_map(|it| &it.lookups);
        lambda.extend(lookups.map(|lookup| gamma_of_sets[lookup.set]));
        Weights { rho, lambda, gamma, gamma_of_sets }
    }
}

pub(super) fn draw_e(
    transcript: &mut Transcript,
    w0: &Encoded,
    m0: Option<&Encoded>,
    e0: &Encoded,
) -> Scalar {
    transcript.absorb("W0", &w0.word);
    m0.inspect(|m0| transcript.absorb("M0", &m0.word));
    transcript.absorb("E0", &e0.word);
    transcript.draw("e")
}
