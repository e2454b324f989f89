//! What an argument claims of some cards, and how two challenges fold each pile into one value.

use std::iter;

use curve25519_dalek::Scalar;
use twodecks_puzzle::{
    lookup::{Lookup, Lookups, Tuple},
    system::Lowered,
};

use super::transcript::Transcript;
use crate::{Face, table::Holding};

/// Everything about a claim but its commitments.
pub(super) struct Claim<'a> {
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

impl<'a> Claim<'a> {
    /// The old piles come first, and the new piles are the same ones in some order.
    pub(super) fn shuffle(cards: usize, depth: usize) -> Self {
        let m = cards / depth;
        let (plus, minus) = ((0..m).collect(), (m..2 * m).collect());
        let equations = vec![Equation { plus, minus, total: Vec::new() }];
        Self { piles: 2 * m, depth, equations, lookups: None }
    }

    /// So many single cards, of which each holding is its faces.
    pub(super) fn matching(
        cards: usize,
        holdings: &[Holding],
        lookups: Option<&'a Lookups>,
    ) -> Self {
        let equation = |Holding { cards, faces }: &Holding| Equation {
            plus: cards.clone(),
            minus: Vec::new(),
            total: faces.clone(),
        };
        let piles = lookups.map_or(cards, |lookups| lookups.cells);
        Self { piles, depth: 1, equations: holdings.iter().map(equation).collect(), lookups }
    }

    /// All the rules of a puzzle, just as `fast` matches them.
    pub(super) fn of_system(system: &'a Lowered) -> Self {
        Self::matching(system.cards(), &Holding::all_of(system), system.any_lookups())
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
}

impl Folding {
    /// The transcript must hold the claim, and commitments to all its cards and counts.
    pub(super) fn draw(claim: &Claim<'_>, transcript: &mut Transcript) -> Self {
        let depth = claim.lookups.map_or(claim.depth, |_| Tuple::default().len());
        let alpha = powers(transcript.draw("alpha")).take(depth).collect();
        Self { alpha, x: transcript.draw("x") }
    }

    /// The pile `Σ_k α^k·(form k)`, as a constant and a weight for each of some cards.
    pub(super) fn lookup<'a>(
        &'a self,
        Lookup { forms, .. }: &'a Lookup,
    ) -> (Scalar, impl Iterator<Item = (usize, Scalar)> + 'a) {
        let forms = forms.iter().zip(&self.alpha);
        let constant = forms.clone().map(|(form, alpha)| alpha * signed(form.constant)).sum();
        let on_cards = forms.flat_map(|(form, alpha)| {
            form.terms.iter().map(move |&(card, weight)| (card, alpha * signed(weight)))
        });
        (constant, on_cards)
    }

    /// `Σ_k α^k·q_k`
    pub(super) fn member(&self, q: &Tuple) -> Scalar {
        q.iter().zip(&self.alpha).map(|(&q, alpha)| alpha * signed(q)).sum()
    }

    /// `1/(x - v)` for each public value `v`. That `x` is one of them is as likely as guessing a key.
    pub(super) fn poles(&self, values: impl Iterator<Item = Scalar>) -> Vec<Scalar> {
        let mut poles = Vec::from_iter(values.map(|v| self.x - v));
        if !poles.is_empty() {
            Scalar::invert_batch_alloc(&mut poles);
        }
        poles
    }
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
pub(super) fn powers(base: Scalar) -> impl Iterator<Item = Scalar> {
    iter::successors(Some(Scalar::ONE), move |power| Some(power * base))
}

/// The number must be public.
fn signed(number: i32) -> Scalar {
    let size = Scalar::from(number.unsigned_abs());
    if number < 0 { -size } else { size }
}
