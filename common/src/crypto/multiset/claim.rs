//! What an argument claims, and the three rounds of challenges that both sides draw for it.

use curve25519_dalek::Scalar;

use super::powers;
use crate::{
    Face, Matching,
    crypto::{
        encoding::{Encoded, Word},
        transcript::Transcript,
    },
    table::Holding,
};

/// Everything about a claim but its commitments.
pub(in crate::crypto) struct Claim {
    pub(super) piles: usize,
    pub(super) depth: usize,
    pub(super) equations: Vec<Equation>,
}

/// The piles with sign +1, less those with sign -1, are the faces in `total`.
pub(super) struct Equation {
    pub(super) plus: Vec<usize>,
    pub(super) minus: Vec<usize>,
    pub(super) total: Vec<Face>,
}

/// `α^k` for each card of a pile, and `x`.
pub(super) struct Folding {
    pub(super) alpha: Vec<Scalar>,
    pub(super) x: Scalar,
}

/// `ρ^i` and `λ_i` for each pile, and `γ^j` for each equation.
pub(super) struct Weights {
    pub(super) rho: Vec<Scalar>,
    pub(super) lambda: Vec<Scalar>,
    pub(super) gamma: Vec<Scalar>,
}

impl Claim {
    /// The old piles come first, and the new piles are the same ones in some order.
    pub(in crate::crypto) fn shuffle(cards: usize, depth: usize) -> Self {
        let m = cards / depth;
        let (plus, minus) = ((0..m).collect(), (m..2 * m).collect());
        Self { piles: 2 * m, depth, equations: vec![Equation { plus, minus, total: Vec::new() }] }
    }

    /// Single cards, of which each set is its faces.
    pub(in crate::crypto) fn matching<C>(matching: &Matching<'_, C>) -> Self {
        let equation = |Holding { cards, faces }: &Holding| Equation {
            plus: cards.clone(),
            minus: Vec::new(),
            total: faces.clone(),
        };
        let equations = matching.holdings.iter().map(equation).collect();
        Self { piles: matching.cards.len(), depth: 1, equations }
    }

    pub(super) fn draw_folding<'a>(
        &self,
        transcript: &mut Transcript,
        commitments: impl Iterator<Item = &'a Word>,
    ) -> Folding {
        let shape = [self.piles, self.depth, self.equations.len()];
        transcript.absorb_numbers("shape", shape.map(|count| count as u32));
        for Equation { plus, minus, total } in &self.equations {
            transcript.absorb_numbers("plus", plus.iter().map(|&pile| pile as u32));
            transcript.absorb_numbers("minus", minus.iter().map(|&pile| pile as u32));
            transcript.absorb_numbers("total", total.iter().map(|face| face.0));
        }
        transcript.absorb("piles", commitments.copied().collect::<Vec<_>>().as_flattened());
        let alpha = powers(transcript.draw("alpha")).take(self.depth).collect();
        Folding { alpha, x: transcript.draw("x") }
    }

    /// The exponents start at 1. From 0, the first pile's error could cancel the first equation's.
    pub(super) fn draw_weights(&self, transcript: &mut Transcript, w: &Encoded) -> Weights {
        transcript.absorb("W", &w.word);
        let rho = powers(transcript.draw("rho")).skip(1).take(self.piles).collect();
        let gamma = powers(transcript.draw("gamma")).skip(1).take(self.equations.len());
        let gamma: Vec<_> = gamma.collect();
        let mut lambda = vec![Scalar::ZERO; self.piles];
        for (equation, gamma) in self.equations.iter().zip(&gamma) {
            equation.plus.iter().for_each(|&pile| lambda[pile] += gamma);
            equation.minus.iter().for_each(|&pile| lambda[pile] -= gamma);
        }
        Weights { rho, lambda, gamma }
    }
}

pub(super) fn draw_e(transcript: &mut Transcript, w0: &Encoded, e0: &Encoded) -> Scalar {
    transcript.absorb("W0", &w0.word);
    transcript.absorb("E0", &e0.word);
    transcript.draw("e")
}
