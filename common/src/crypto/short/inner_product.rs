//! The inner-product argument of Bulletproofs (section 3): the prover knows `l` and `r` with
//! `P = <l, K> + <r, L> + <l, r>·Q`. Each round halves the vectors, into `lo` and `hi`:
//!
//! ```text
//! send      X = <l_lo, K_hi> + <r_hi, L_lo> + <l_lo, r_hi>·Q
//!           Z = <l_hi, K_lo> + <r_lo, L_hi> + <l_hi, r_lo>·Q
//! draw d    l ← d·l_lo + l_hi/d      K ← K_lo/d + d·K_hi      P ← P + d²·X + Z/d²
//!           r ← r_lo/d + d·r_hi      L ← d·L_lo + L_hi/d
//! ```
//!
//! At the end the prover sends the one entry of `l` and of `r`. This hides nothing and takes variable
//! time, so `l` and `r` must be safe to publish.

use curve25519_dalek::{RistrettoPoint, Scalar, traits::VartimeMultiscalarMul};

use crate::crypto::{
    encoding::Encoded, generators::G, multiscalar::public_sum, parallel, transcript::Transcript,
};

/// Adding generators up costs more than a round does, so it waits until each has this many terms.
const TERMS_PER_GENERATOR: usize = 8;

#[cfg_attr(test, derive(Clone))]
pub(super) struct InnerProduct {
    /// `X` and `Z`.
    pub(super) rounds: Vec<[Encoded; 2]>,
    /// `l` and `r`.
    pub(super) last: [Scalar; 2],
}

/// `l` over `K`, or `r` over `L`. Generator `i` is the sum of each `factors[j]·points[j]` whose `j`
/// is `i` modulo the length of `values`.
pub(super) struct Side {
    pub(super) values: Vec<Scalar>,
    pub(super) factors: Vec<Scalar>,
    pub(super) points: Vec<RistrettoPoint>,
}

/// `Q` is `u·G`.
pub(super) fn prove(
    transcript: &mut Transcript,
    mut l: Side,
    mut r: Side,
    u: Scalar,
) -> InnerProduct {
    let mut rounds = Vec::new();
    while l.values.len() > 1 {
        let half = l.values.len() / 2;
        let cross = |of_l: usize, of_r: usize| {
            let product =
                (0..half).map(|i| l.values[of_l + i] * r.values[of_r + i]).sum::<Scalar>();
            let terms = l.over_other_half(of_l).chain(r.over_other_half(of_r));
            let (scalars, points): (Vec<_>, Vec<_>) = terms.chain([(product * u, *G)]).unzip();
            Encoded::new(public_sum(&scalars, &points))
        };
        let round = parallel::join(|| cross(0, half), || cross(half, 0)).into();
        let d = draw_d(transcript, &round);
        let inverse = d.invert();
        parallel::join(|| l.halve(d, inverse), || r.halve(inverse, d));
        rounds.push(round);
    }
    InnerProduct { rounds, last: [l.values[0], r.values[0]] }
}

pub(super) fn draw_d(transcript: &mut Transcript, round: &[Encoded; 2]) -> Scalar {
    transcript.absorb("round", round.map(|it| it.word).as_flattened());
    transcript.draw("d")
}

/// The last `K` is `Σ f_i·K_i`, for these `f`. Those of the last `L` are the same in reverse.
pub(super) fn last_factors(d: &[Scalar], inverses: &[Scalar]) -> Vec<Scalar> {
    let mut factors = vec![inverses.iter().product::<Scalar>()];
    for d in d.iter().rev() {
        let square = d * d;
        (0..factors.len()).for_each(|i| factors.push(factors[i] * square));
    }
    factors
}

impl Side {
    /// The terms of the half of the values that starts at `start`, over the other half's generators.
    fn over_other_half(&self, start: usize) -> impl Iterator<Item = (Scalar, RistrettoPoint)> {
        let (length, half) = (self.values.len(), self.values.len() / 2);
        let others = (0..self.points.len()).filter(move |j| (j % length) & half != start);
        others.map(move |j| (self.values[start + j % half] * self.factors[j], self.points[j]))
    }

    /// The low half of the values is multiplied by `d`, and that of the generators by its inverse.
    fn halve(&mut self, d: Scalar, inverse: Scalar) {
        let high = self.values.split_off(self.values.len() / 2);
        self.values.iter_mut().zip(&high).for_each(|(low, high)| *low = d * *low + inverse * high);
        let length = high.len();
        for (j, factor) in self.factors.iter_mut().enumerate() {
            *factor *= if j & length == 0 { inverse } else { d };
        }
        // With two rounds or fewer to go, it would not pay.
        if self.points.len() == TERMS_PER_GENERATOR * length && length > 4 {
            let generator = |i: usize| {
                RistrettoPoint::vartime_multiscalar_mul(
                    self.factors[i..].iter().step_by(length),
                    self.points[i..].iter().step_by(length),
                )
            };
            self.points =
                parallel::split(length, 1, |part| Vec::from_iter(part.map(generator))).concat();
            self.factors = vec![Scalar::ONE; length];
        }
    }
}
