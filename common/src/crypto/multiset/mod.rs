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
//! `i` and `j` count from 1, and `k` from 0. The module `lookups` extends this to clues, and
//! `docs/security.md` says why it is sound and gives nothing away.

mod claim;
mod lookups;
mod prove;
#[cfg(test)]
mod tests;
mod verify;

pub(super) use claim::Claim;
pub(super) use prove::prove;
pub(super) use verify::relations;

use std::{array, iter};

use curve25519_dalek::Scalar;

use super::encoding::{self, Encoded, Word};
use crate::Violation;
use lookups::Counted;

/// What the prover sends, in this order.
pub(super) struct Argument {
    w: Encoded,
    w0: Encoded,
    e0: Encoded,
    z: Vec<Scalar>,
    z_t: Scalar,
    z_tau: Scalar,
    /// If the claim has lookups.
    counted: Option<Counted>,
}

impl Argument {
    pub(super) fn encode(&self) -> Vec<u8> {
        let mut bytes = encode([self.w, self.w0, self.e0], &self.z, [self.z_t, self.z_tau]);
        if let Some(Counted { m, m0, z, z_u }) = &self.counted {
            bytes.extend(encode([*m, *m0], z, [*z_u]));
        }
        bytes
    }

    pub(super) fn decode(claim: &Claim<'_>, bytes: &[u8]) -> Result<Self, Violation> {
        let (n, more) = (claim.all_piles(), claim.lookups.map(|it| it.members().count() + 3));
        let words = encoding::words("bytes of argument", n + 5 + more.unwrap_or(0), bytes)?;
        let ([w, w0, e0], z, [z_t, z_tau]) = decode(&words[..n + 5])?;
        let counted = more.map(|_| decode(&words[n + 5..])).transpose()?;
        let counted = counted.map(|([m, m0], z, [z_u])| Counted { m, m0, z, z_u });
        Ok(Self { w, w0, e0, z, z_t, z_tau, counted })
    }
}

/// Some points, a response for each secret, and one for each blinding.
type Part<const P: usize, const B: usize> = ([Encoded; P], Vec<Scalar>, [Scalar; B]);

fn encode<const P: usize, const B: usize>(
    points: [Encoded; P],
    z: &[Scalar],
    for_blindings: [Scalar; B],
) -> Vec<u8> {
    let scalars = z.iter().chain(&for_blindings).map(Scalar::to_bytes);
    points.map(|point| point.word).into_iter().chain(scalars).flatten().collect()
}

fn decode<const P: usize, const B: usize>(words: &[Word]) -> Result<Part<P, B>, Violation> {
    let points: Vec<_> = words[..P].iter().map(Encoded::decode).collect::<Result<_, _>>()?;
    let mut z: Vec<_> = words[P..].iter().map(encoding::scalar).collect::<Result<_, _>>()?;
    let for_blindings = z.split_off(z.len() - B);
    Ok((array::from_fn(|i| points[i]), z, array::from_fn(|i| for_blindings[i])))
}

/// `1, base, base², …`
fn powers(base: Scalar) -> impl Iterator<Item = Scalar> {
    iter::successors(Some(Scalar::ONE), move |power| Some(power * base))
}
