//! The prover's half. Every operation takes constant time until the masks have made `l` and `r`
//! uniform.

use std::array;

use curve25519_dalek::{RistrettoPoint, Scalar};
use zeroize::Zeroizing;

use super::{
    Argument, Circuit,
    argument::{Opening, SENT_DEGREES, draw_e, draw_folding, draw_u, draw_y_and_z},
    circuit::Row,
    inner_product::{self, Side},
};
use crate::{
    SecureRng,
    crypto::{
        claim::powers,
        encoding::Encoded,
        generators::{self, G},
        multiscalar::{Secrets, commit, inverses, secrets},
        parallel,
        transcript::Transcript,
    },
};

/// Argues that the cards and counts `s` meet the circuit. If they do not, the argument may show them.
pub(in crate::crypto) fn prove(
    mut transcript: Transcript,
    circuit: &Circuit<'_>,
    s: Secrets,
    rng: &mut SecureRng,
) -> Argument {
    let (n, [r_v, r_a, r_s]) = (circuit.n, [(); 3].map(|()| Zeroizing::new(rng.scalar())));
    // The padding is masked too, since the inner-product argument mixes it with the rest.
    let masks = secrets((0..2 * n).map(|_| rng.scalar()));
    let commit_to_gates = || {
        let v = Committed::new(s, r_v);
        let folding = draw_folding(&mut transcript, circuit, &v.point);
        let b = circuit.b(&folding, &v.values);
        let w = inverses(b.clone());
        let a = Committed::new(secrets((0..2 * b.len()).map(|i| [&w, &b][i % 2][i / 2])), r_a);
        (v, folding, a)
    };
    // `S` waits for no challenge. Its job is put on the heap, so it must only borrow `r_S`.
    let ((v, folding, a), s) =
        parallel::join(commit_to_gates, || Committed::new(masks, r_s.clone()));
    let [y, z] = draw_y_and_z(&mut transcript, &a.point, &s.point);

    let vectors = Vectors::new(&circuit.row(&folding, z), circuit.powers_of(y), [&a, &v, &s]);
    let (t, tau) = (vectors.t(), secrets((0..7).map(|_| rng.scalar())));
    let big_t = SENT_DEGREES.map(|j| commit(&[t[j]], &[*G], &tau[j]));
    let e = Vec::from_iter(powers(draw_e(&mut transcript, &big_t)).take(7));

    let opening = Opening {
        t: (0..7).map(|j| t[j] * e[j]).sum(),
        tau: SENT_DEGREES.iter().map(|&j| tau[j] * e[j]).sum(),
        beta: *a.blinding * e[1] + *v.blinding * e[2] + *s.blinding * e[3],
    };
    let u = draw_u(&mut transcript, &opening);
    let [l, r] = vectors.at(e[1]);
    let inner_product = inner_product::prove(&mut transcript, l, r, u);
    Argument { v: v.point, a: a.point, s: s.point, big_t, opening, inner_product }
}

/// `V`, `A` or `S`, with what opens it. Its values go to `K` and `L` in turn.
#[derive(Default)]
pub(super) struct Committed {
    pub(super) values: Secrets,
    pub(super) blinding: Zeroizing<Scalar>,
    pub(super) point: Encoded,
}

impl Committed {
    pub(super) fn new(values: Secrets, blinding: Zeroizing<Scalar>) -> Self {
        let pairs = values.len().div_ceil(2);
        let both = generators::k(pairs).into_iter().zip(generators::l(pairs));
        let points: Vec<RistrettoPoint> = both.flat_map(<[_; 2]>::from).collect();
        Self { point: commit(&values, &points[..values.len()], &blinding), values, blinding }
    }
}

/// The coefficients of `l(e)` and `r(e)`, from that of `e⁰` on.
pub(super) struct Vectors {
    pub(super) l: [Secrets; 4],
    pub(super) r: [Secrets; 4],
    y_inverse: Vec<Scalar>,
}

impl Vectors {
    /// Each commitment has a power of `e` to itself. If `A` shared that of `V`, it could amend the
    /// cards once `x` is known.
    pub(super) fn new(
        Row { c_w, c_b, c_s, .. }: &Row,
        [big_y, y_inverse]: [Vec<Scalar>; 2],
        a_v_s: [&Committed; 3],
    ) -> Self {
        let n = c_w.len();
        let value = |j: usize, at: usize| a_v_s[j - 1].values.get(at).copied().unwrap_or_default();
        let l = |j, i: usize| match j {
            0 => c_s[2 * i + 1] * y_inverse[i],
            1 => value(j, 2 * i) + c_b[i] * y_inverse[i],
            _ => value(j, 2 * i),
        };
        let r = |j, i: usize| match j {
            0 => c_s[2 * i],
            1 => value(j, 2 * i + 1) * big_y[i] + c_w[i],
            _ => value(j, 2 * i + 1) * big_y[i],
        };
        let l = array::from_fn(|j| secrets((0..n).map(|i| l(j, i))));
        Self { l, r: array::from_fn(|j| secrets((0..n).map(|i| r(j, i)))), y_inverse }
    }

    /// `t_0` to `t_6`.
    pub(super) fn t(&self) -> Secrets {
        let mut t = secrets((0..7).map(|_| Scalar::ZERO));
        for (i, l) in self.l.iter().enumerate() {
            for (j, r) in self.r.iter().enumerate() {
                t[i + j] += l.iter().zip(r.iter()).map(|(l, r)| l * r).sum::<Scalar>();
            }
        }
        t
    }

    /// `l(e)` over `K`, and `r(e)` over `L/Y`.
    pub(super) fn at(self, e: Scalar) -> [Side; 2] {
        let n = self.y_inverse.len();
        let at_e = |[c0, c1, c2, c3]: &[Secrets; 4]| {
            (0..n).map(|i| c0[i] + e * (c1[i] + e * (c2[i] + e * c3[i]))).collect()
        };
        [
            Side { values: at_e(&self.l), factors: vec![Scalar::ONE; n], points: generators::k(n) },
            Side {
                values: at_e(&self.r),
                factors: self.y_inverse.clone(),
                points: generators::l(n),
            },
        ]
    }
}
