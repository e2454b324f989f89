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

mod argument;
mod challenges;
mod lookups;
mod prove;
#[cfg(test)]
mod tests;
mod verify;

pub(super) use argument::Argument;
pub(super) use prove::prove;
pub(super) use verify::relations;
