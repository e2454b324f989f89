//! What lookups add to the argument. It is the logarithmic-derivative lookup.
//!
//! Each lookup is one more pile, whose cards are its forms. Each set `S_j` is one more equation,
//! with its lookups in `plus`. `μ[j][q]` counts those that equal the member `q`, and is secret.
//!
//! ```text
//! send, before α  M  = Σ μ[j][q]·L_(j,q) + u·H
//!                 V_(j,q) = -γ^j/(x - Σ_k α^k·q_k)·G      Σ w_i·U_i + Σ μ·V + τ·H = Y·G
//! send, before e  M0 = Σ m_(j,q)·L_(j,q) + m_u·H          E0 gains Σ m_(j,q)·V_(j,q)
//! send            z_(j,q) = m_(j,q) + e·μ[j][q]           z_u = m_u + e·u
//! check           Σ z_(j,q)·L_(j,q) + z_u·H = M0 + e·M
//! ```
//!
//! The specification numbers the members from 1, and calls their masks `n` and their responses `ζ`.

use curve25519_dalek::Scalar;
use twodecks_puzzle::lookup::Lookups;
use zeroize::Zeroizing;

use super::{argument::Counted, challenges::Weights};
use crate::{
    SecureRng,
    crypto::{
        claim::Folding,
        encoding::Encoded,
        generators,
        multiscalar::{Secrets, commit, secrets},
        parallel,
    },
};

/// `μ` for every member of every set, with its commitment and its randomness.
pub(super) struct Counts {
    pub(super) mu: Secrets,
    pub(super) masks: Secrets,
    pub(super) u: Zeroizing<Scalar>,
    pub(super) m_u: Zeroizing<Scalar>,
    pub(super) m: Encoded,
    pub(super) m0: Encoded,
}

impl Counts {
    pub(super) fn commit(mu: Secrets, rng: &mut SecureRng) -> Self {
        let (masks, l) = (secrets(mu.iter().map(|_| rng.scalar())), generators::l(mu.len()));
        let [u, m_u] = [(); 2].map(|()| Zeroizing::new(rng.scalar()));
        let (m, m0) = parallel::join(|| commit(&mu, &l, &u), || commit(&masks, &l, &m_u));
        Self { mu, masks, u, m_u, m, m0 }
    }

    pub(super) fn respond(self, e: Scalar) -> Counted {
        let z = self.masks.iter().zip(&*self.mu).map(|(mask, mu)| mask + e * mu).collect();
        Counted { m: self.m, m0: self.m0, z, z_u: *self.m_u + e * *self.u }
    }
}

/// Each `V_(j,q)`, as a multiple of `G`.
pub(super) fn v(lookups: &Lookups, folding: &Folding, weights: &Weights) -> Vec<Scalar> {
    let poles = folding.poles(lookups.members().map(|(_, q)| folding.member(q)));
    let weighted = |(pole, (set, _)): (&Scalar, (usize, _))| -pole * weights.gamma_of_sets[set];
    poles.iter().zip(lookups.members()).map(weighted).collect()
}
