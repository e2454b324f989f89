//! A claim as gates and linear rows, over its secrets `s`: the cards, and then the counts `μ`.
//!
//! `α` folds each pile or lookup into one value `a_i`, and each member of a set into `q_h`.
//!
//! ```text
//! for each pile or lookup    the gate w_i·b_i = 1, and the row b_i + a_i = x
//!   if its set is just q     no gate, and the row a_i = q
//! for each holding           the row Σ w_i = Σ 1/(x - v)
//! for each set               the row Σ w_i = Σ μ_h/(x - q_h), unless it has just one member
//! ```

use curve25519_dalek::Scalar;
use twodecks_puzzle::lookup::{Lookup, Lookups};

use crate::crypto::{
    claim::{Claim, Folding, powers},
    multiscalar::{Secrets, secrets},
};

/// Its shape follows from the claim alone, and never from a proof.
pub(in crate::crypto) struct Circuit<'a> {
    pub(super) claim: Claim<'a>,
    /// The lookups that have a gate, which follow the piles.
    gated: Vec<&'a Lookup>,
    cards: usize,
    /// The least power of two that holds the gates, and half the secrets.
    pub(super) n: usize,
}

/// All rows in one: `<c_w, w> + <c_b, b> + <c_s, s> = k`. In `c_s`, `c'` and `c''` take turns.
pub(super) struct Row {
    pub(super) c_w: Vec<Scalar>,
    pub(super) c_b: Vec<Scalar>,
    pub(super) c_s: Vec<Scalar>,
    pub(super) k: Scalar,
}

impl<'a> Circuit<'a> {
    /// The claim must be a match.
    pub(in crate::crypto) fn new(claim: Claim<'a>) -> Self {
        let (mut gated, mut cards, mut counts) = (Vec::new(), claim.piles, 0);
        if let Some(all @ Lookups { lookups, sets, extra_cards, .. }) = claim.lookups {
            gated.extend(lookups.iter().filter(|it| sets[it.set].len() != 1));
            (cards, counts) = (cards + extra_cards, all.members().count());
        }
        let n = (claim.piles + gated.len()).max((cards + counts).div_ceil(2)).next_power_of_two();
        Self { claim, gated, cards, n }
    }

    pub(super) fn gates(&self) -> usize {
        self.claim.piles + self.gated.len()
    }

    /// `Y` and `1/Y`.
    pub(super) fn powers_of(&self, y: Scalar) -> [Vec<Scalar>; 2] {
        [y, y.invert()].map(|base| powers(base).take(self.n).collect())
    }

    /// `b_i = x - a_i` for each gate, in constant time.
    pub(super) fn b(&self, folding: &Folding, s: &[Scalar]) -> Secrets {
        let fold = |lookup: &&Lookup| {
            let (constant, weights) = folding.lookup(lookup);
            weights.fold(constant, |sum, (card, weight)| sum + weight * s[card])
        };
        let a = s[..self.claim.piles].iter().copied().chain(self.gated.iter().map(fold));
        secrets(a.map(|a| folding.x - a))
    }

    /// The exponents start at 1. The first gate has the weight `y⁰ = 1`, so its error could cancel
    /// that of a row with the weight `z⁰`.
    pub(super) fn row(&self, folding: &Folding, z: Scalar) -> Row {
        self.weighted(folding, powers(z).skip(1))
    }

    /// The rows in the order above, each times the next of the `weights`.
    pub(super) fn weighted(
        &self,
        folding: &Folding,
        mut weights: impl Iterator<Item = Scalar>,
    ) -> Row {
        let Claim { piles, equations, lookups, .. } = &self.claim;
        let none = Lookups::default();
        let all @ Lookups { lookups, sets, .. } = lookups.unwrap_or(&none);
        let [of_piles, of_lookups, of_holdings, of_sets] =
            [*piles, lookups.len(), equations.len(), sets.len()]
                .map(|count| Vec::from_iter(weights.by_ref().take(count)));

        let (mut c_w, mut c_b, mut c_s) = (vec![Scalar::ZERO; *piles], of_piles.clone(), of_piles);
        c_s.resize(self.cards, Scalar::ZERO);
        let mut k = Scalar::ZERO;
        for (lookup, z) in lookups.iter().zip(of_lookups) {
            let (constant, on_cards) = folding.lookup(lookup);
            on_cards.for_each(|(card, weight)| c_s[card] += z * weight);
            k -= z * constant;
            if let [only] = &sets[lookup.set][..] {
                k += z * folding.member(only);
            } else {
                c_w.push(of_sets[lookup.set]);
                c_b.push(z);
            }
        }
        k += folding.x * c_b.iter().sum::<Scalar>();

        let faces = equations.iter().flat_map(|it| &it.total).map(|face| face.0.into());
        let members = all.members().map(|(_, q)| folding.member(q));
        let mut poles = folding.poles(faces.chain(members)).into_iter();
        for (holding, z) in equations.iter().zip(of_holdings) {
            holding.plus.iter().for_each(|&pile| c_w[pile] += z);
            k += z * poles.by_ref().take(holding.total.len()).sum::<Scalar>();
        }
        for ((set, _), pole) in all.members().zip(poles) {
            c_s.push(if sets[set].len() == 1 { Scalar::ZERO } else { -of_sets[set] * pole });
        }

        c_w.resize(self.n, Scalar::ZERO);
        c_b.resize(self.n, Scalar::ZERO);
        c_s.resize(2 * self.n, Scalar::ZERO);
        Row { c_w, c_b, c_s, k }
    }
}
