//! The verifier's half: the two relations that must hold. It has no secret.

use std::sync::Arc;

use curve25519_dalek::Scalar;

use super::{
    Argument, Circuit,
    argument::{Opening, SENT_DEGREES, draw_e, draw_folding, draw_u, draw_y_and_z},
    circuit::Row,
    inner_product::{InnerProduct, draw_d, last_factors},
};
use crate::crypto::{
    claim::{Folding, powers},
    encoding::Encoded,
    relation::Relation,
    transcript::Transcript,
};

/// What must hold for `argument` to show that the circuit is met, or `None` if nothing can.
pub(in crate::crypto) fn relations(
    transcript: &mut Transcript,
    circuit: &Circuit<'_>,
    argument: &Argument,
) -> Option<[Relation; 2]> {
    Challenges::draw(transcript, circuit, argument).checked(circuit, argument)
}

pub(super) struct Challenges {
    pub(super) folding: Folding,
    pub(super) y: Scalar,
    pub(super) z: Scalar,
    pub(super) e: Scalar,
    pub(super) u: Scalar,
    pub(super) d: Vec<Scalar>,
}

impl Challenges {
    pub(super) fn draw(
        transcript: &mut Transcript,
        circuit: &Circuit<'_>,
        argument: &Argument,
    ) -> Self {
        let folding = draw_folding(transcript, circuit, &argument.v);
        let [y, z] = draw_y_and_z(transcript, &argument.a, &argument.s);
        let e = draw_e(transcript, &argument.big_t);
        let u = draw_u(transcript, &argument.opening);
        let d = argument.inner_product.rounds.iter().map(|it| draw_d(transcript, it)).collect();
        Self { folding, y, z, e, u, d }
    }

    /// A challenge of 0 would check nothing, or have no inverse.
    pub(super) fn checked(
        &self,
        circuit: &Circuit<'_>,
        argument: &Argument,
    ) -> Option<[Relation; 2]> {
        let Self { folding, y, z, e, u, d } = self;
        let mut all = [&folding.x, y, z, e, u].into_iter().chain(&folding.alpha).chain(d);
        let row = || circuit.row(folding, *z);
        all.all(|it| *it != Scalar::ZERO).then(|| self.relations(circuit, &row(), argument))
    }

    pub(super) fn relations(
        &self,
        circuit: &Circuit<'_>,
        row: &Row,
        argument: &Argument,
    ) -> [Relation; 2] {
        let Row { c_w, c_b, c_s, k } = row;
        let Argument { v, a, s, big_t, opening: Opening { t, tau, beta }, inner_product } =
            argument;
        let InnerProduct { rounds, last: [l, r] } = inner_product;
        let e = Vec::from_iter(powers(self.e).take(7));
        let mut d_inverse = self.d.clone();
        Scalar::invert_batch_alloc(&mut d_inverse);
        let (f, [big_y, y_inverse]) =
            (last_factors(&self.d, &d_inverse), circuit.powers_of(self.y));

        let (mut t_0, mut t_2) =
            (Scalar::ZERO, k + big_y[..circuit.gates()].iter().sum::<Scalar>());
        let (mut on_k, mut on_l) = (Vec::new(), Vec::new());
        for (i, y_inverse) in y_inverse.iter().enumerate() {
            let (l_0, l_1) = (c_s[2 * i + 1] * y_inverse, c_b[i] * y_inverse);
            t_0 += l_0 * c_s[2 * i];
            t_2 += l_1 * c_w[i];
            on_k.push(l_0 + e[1] * l_1 - l * f[i]);
            on_l.push((c_s[2 * i] + e[1] * c_w[i] - r * f[circuit.n - 1 - i]) * y_inverse);
        }
        let term = |(scalar, point): (Scalar, &Encoded)| (scalar, Arc::new(*point));

        // (t_0 + t_2·e² - t)·G + Σ e^j·T_j - τ·H
        let t_is_right = Relation {
            on_g: t_0 + t_2 * e[2] - t,
            on_h: -tau,
            on_points: SENT_DEGREES.map(|j| e[j]).into_iter().zip(big_t).map(term).collect(),
            ..Relation::default()
        };

        // P + t·u·G + Σ (d²·X + Z/d²), less l·K + r·L + l·r·u·G for the last l, r, K and L
        let squares =
            self.d.iter().zip(d_inverse).flat_map(|(d, inverse)| [d * d, inverse * inverse]);
        let points = [(e[1], a), (e[2], v), (e[3], s)].into_iter();
        let on_points = points.chain(squares.zip(rounds.as_flattened())).map(term).collect();
        let t_is_the_product =
            Relation { on_g: (t - l * r) * self.u, on_h: -beta, on_k, on_l, on_points };
        [t_is_right, t_is_the_product]
    }
}
