//! The multiset argument: face-down piles, counted with signs, add up to public multisets.
//!
//! The claim has `N` piles of `d` commitments `C[i][k]`, and `J` equations. Equation `j` counts
//! pile `i` with the sign `s[j][i]` and says that the result is the multiset `T[j]`.
//!
//! ```text
//! draw α, x       A_i = Σ_k α^k·C[i][k]            opens to (a_i, r_i)
//!                 w_i = 1/(x - a_i)
//! send            W   = Σ w_i·K_i + t·H
//! draw ρ, γ       λ_i = Σ_j γ^j·s[j][i]
//!                 U_i = ρ^i·(x·G - A_i) + λ_i·G
//!                 Y   = Σ_i ρ^i + Σ_j γ^j · Σ_{v in T[j]} 1/(x - v)
//!                 τ   = Σ ρ^i·w_i·r_i              so that Σ w_i·U_i + τ·H = Y·G
//! send            W0  = Σ m_i·K_i + m_t·H          E0 = Σ m_i·U_i + m_τ·H
//! draw e, send    z_i = m_i + e·w_i                z_t = m_t + e·t      z_τ = m_τ + e·τ
//! check           Σ z_i·K_i + z_t·H = W0 + e·W     Σ z_i·U_i + z_τ·H = E0 + e·Y·G
//! ```
//!
//! `i` and `j` count from 1, and `k` from 0. `docs/security.md` says why this is sound and
//! gives nothing away.

mod claim;
mod prove;
#[cfg(test)]
mod tests;
mod verify;

pub(super) use claim::Claim;
pub(super) use prove::prove;
pub(super) use verify::relations;

use std::iter;

use curve25519_dalek::Scalar;

use super::encoding::{self, Encoded};
use crate::Flaw;

/// What the prover sends, in this order.
pub(super) struct Argument {
    w: Encoded,
    w0: Encoded,
    e0: Encoded,
    z: Vec<Scalar>,
    z_t: Scalar,
    z_tau: Scalar,
}

impl Argument {
    pub(super) fn encode(&self) -> Vec<u8> {
        let points = [self.w, self.w0, self.e0].map(|point| point.word);
        let scalars = self.z.iter().chain([&self.z_t, &self.z_tau]).map(Scalar::to_bytes);
        points.into_iter().chain(scalars).flatten().collect()
    }

    pub(super) fn decode(claim: &Claim, bytes: &[u8]) -> Result<Self, Flaw> {
        let n = claim.piles;
        let (points, scalars) = encoding::words("bytes of argument", n + 5, bytes)?.split_at(3);
        Ok(Self {
            w: Encoded::decode(&points[0])?,
            w0: Encoded::decode(&points[1])?,
            e0: Encoded::decode(&points[2])?,
            z: scalars[..n].iter().map(encoding::scalar).collect::<Result<_, _>>()?,
            z_t: encoding::scalar(&scalars[n])?,
            z_tau: encoding::scalar(&scalars[n + 1])?,
        })
    }
}

/// `1, base, base², …`
fn powers(base: Scalar) -> impl Iterator<Item = Scalar> {
    iter::successors(Some(Scalar::ONE), move |power| Some(power * base))
}
