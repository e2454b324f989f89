//! The argument of `short`: a whole claim in `32·(13 + 2·log₂ n)` bytes.
//!
//! It is the arithmetic-circuit argument of Bulletproofs (Bünz et al., 2018, section 5), with one
//! change. Every gate's output is 1, so the commitment that would hold the outputs holds the
//! secrets `s`, and is sent before the challenges that the `circuit` depends on.
//!
//! Vectors have `n` entries, and are padded with 0. `s'` are the even secrets and `s''` the odd
//! ones, `Y` is `(1, y, y², …)`, and `∘` and `/` work entry by entry.
//!
//! ```text
//! send            V = <s', K> + <s'', L> + r_V·H
//! draw α, x       b_i = x - a_i                    w_i = 1/b_i
//! send            A = <w, K> + <b, L> + r_A·H      S = <m', K> + <m'', L> + r_S·H
//! draw y, z       the rows add up to  <c_w, w> + <c_b, b> + <c', s'> + <c'', s''> = k
//!                 l(e) = c''/Y + (w + c_b/Y)·e + s'·e²    + m'·e³
//!                 r(e) = c'    + (Y∘b + c_w)·e + Y∘s''·e² + Y∘m''·e³
//!                 t(e) = <l(e), r(e)> = Σ t_j·e^j
//! send            T_j = t_j·G + τ_j·H              for j = 1, 3, 4, 5, 6
//! draw e, send    t = t(e)      τ = Σ τ_j·e^j      β = r_A·e + r_V·e² + r_S·e³
//! draw u          t_0 = <c''/Y, c'>                t_2 = k + <c_b/Y, c_w> + Σ_gates Y_i
//!                 P = e·A + e²·V + e³·S - β·H + <c''/Y + e·c_b/Y, K> + <c' + e·c_w, L/Y>
//! check           t·G + τ·H = (t_0 + t_2·e²)·G + Σ e^j·T_j
//!                 P + t·u·G = <l, K> + <r, L/Y> + <l, r>·u·G,  by the `inner_product` argument
//! ```
//!
//! `docs/security.md` says why it is sound and gives nothing away.

mod argument;
mod circuit;
mod inner_product;
mod prove;
#[cfg(test)]
mod tests;
mod verify;

pub(super) use argument::Argument;
pub(super) use circuit::Circuit;
pub(super) use prove::prove;
pub(super) use verify::relations;
