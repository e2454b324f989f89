//! What an argument claims, and the three rounds of challenges that both sides draw for it.

use std::iter;

use curve25519_dalek::Scalar;
use twodecks_puzzle::lookup::{Lookup, Lookups, Tuple};

use crate::{
    Face,
    crypto::{
        encoding::{Encoded, Word},
        transcript::Transcript,
    },
    table::{Holding, Matching},
};

/// Everything about a claim but its commitments.
pub(in crate::crypto) struct Claim<'a> {
    /// Those of the equations. Their cards come first, and then any extra cards of the lookups.
    pub(super) piles: usize,
    pub(super) depth: usize,
    pub(super) equations: Vec<Equation>,
    pub(super) lookups: Option<&'a Lookups>,
}

/// The piles with sign +1, less those with sign -1, are the faces in `total`.
pub(super) struct Equation {
    pub(super) plus: Vec<usize>,
    pub(super) minus: Vec<usize>,
    pub(super) total: Vec<Face>,
}

/// `α^k` for each card of a pile, and `x`.
#[derive(Clone)]
pub(super) struct Folding {
    pub(super) alpha: Vec<Scalar>,
    pub(super) x: Scalar,
}

/// `ρ^i` and `λ_i` for each pile, and `γ^j` for each equation and each set.
pub(super) struct Weights {
    pub(super) rho: Vec<Scalar>,
    pub(super) lambda: Vec<Scalar>,
    pub(super) gamma: Vec<Scalar>,
    pub(super) gamma_of_sets: Vec<Scalar>,
}

impl<'a> Claim<'a> {
    /// The old piles come first, and the new piles are the same ones in some order.
    pub(in crate::crypto) fn shuffle(cards: usize, depth: usize) -> Self {
        let m = cards / depth;
        let (plus, minus) = ((0..m).collect(), (m..2 * m).collect());
        let equations = vec![Equation { plus, minus, total: Vec::new() }];
        Self { piles: 2 * m, depth, equations, lookups: None }
    }

    /// Single cards, of which each set is its faces.
    pub(in crate::crypto) fn matching<C>(matching: &Matching<'a, C>) -> Self {
        let equation = |Holding { cards, faces }: &Holding| Equation {
            plus: cards.clone(),
            minus: Vec::new(),
            total: faces.clone(),
        };
        let equations = matching.holdings.iter().map(equation).collect();
        let piles = matching.lookups.map_or(matching.cards.len(), |lookups| lookups.cells);
        Self { piles, depth: 1, equations, lookups: matching.lookups }
    }

    /// With one for each lookup.
    pub(super) fn all_piles(&self) -> usize {
        self.piles + self.lookups.map_or(0, |it| it.lookups.len())
    }

    pub(super) fn absorb(&self, transcript: &mut Transcript) {
        let shape = [self.piles, self.depth, self.equations.len()];
        transcript.absorb_numbers("shape", shape.map(|count| count as u32));
        for Equation { plus, minus, total } in &self.equations {
            transcript.absorb_numbers("plus", plus.iter().map(|&pile| pile as u32));
            transcript.absorb_numbers("minus", minus.iter().map(|&pile| pile as u32));
            transcript.absorb_numbers("total", total.iter().map(|face| face.0));
        }
        self.lookups.inspect(|it| absorb_lookups(transcript, it));
    }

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
        let depth = self.lookups.map_or(self.depth, |_| Tuple::default().len());
        let alpha = powers(transcript.draw("alpha")).take(depth).collect();
        Folding { alpha, x: transcript.draw("x") }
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

/// All of the claim that the equations leave unsaid.
pub(super) fn absorb_lookups(transcript: &mut Transcript, lookups: &Lookups) {
    let shape = [lookups.extra_cards, lookups.lookups.len(), lookups.sets.len()];
    transcript.absorb_numbers("lookups", shape.map(|count| count as u32));
    for members in &lookups.sets {
        transcript.absorb_signed("members", members.as_flattened().iter().copied());
    }
    for Lookup { forms, set, .. } in &lookups.lookups {
        transcript.absorb_numbers("lookup", [*set as u32, forms.len() as u32]);
        for form in forms {
            let terms = form.terms.iter().flat_map(|&(card, weight)| [card as i32, weight]);
            transcript.absorb_signed("form", [form.constant].into_iter().chain(terms));
        }
    }
}

/// `1, base, base², …`
fn powers(base: Scalar) -> impl Iterator<Item = Scalar> {
    iter::successors(Some(Scalar::ONE), move |power| Some(power * base))
}
