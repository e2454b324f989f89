//! The group equations that a verifier checks, one at a time or many at once.

use std::{collections::HashMap, sync::Arc};

use curve25519_dalek::{RistrettoPoint, Scalar, traits::IsIdentity};

use super::{
    encoding::Encoded,
    generators::{self, G, H},
    multiscalar::public_sum,
};
use crate::SecureRng;

/// Multiples of public points, which must add up to the identity.
#[derive(Default)]
pub(super) struct Relation {
    pub(super) on_g: Scalar,
    pub(super) on_h: Scalar,
    /// From `K_1` on.
    pub(super) on_k: Vec<Scalar>,
    /// From `L_1` on.
    pub(super) on_l: Vec<Scalar>,
    pub(super) on_points: Vec<(Scalar, Arc<Encoded>)>,
}

impl Relation {
    /// The sum of the relations, each times its own secret weight. If any of them is false, so is
    /// the sum, but for one choice of that weight in 2^252.
    ///
    /// A card is in two shuffles and often a reveal, and costs one multiplication for all three.
    pub(super) fn combine<'a>(
        relations: impl Iterator<Item = &'a Self>,
        rng: &mut SecureRng,
    ) -> Self {
        let mut sum = Self::default();
        let mut places = HashMap::new();
        for relation in relations {
            let weight = rng.scalar();
            sum.on_g += weight * relation.on_g;
            sum.on_h += weight * relation.on_h;
            for (totals, own) in [(&mut sum.on_k, &relation.on_k), (&mut sum.on_l, &relation.on_l)]
            {
                totals.resize(totals.len().max(own.len()), Scalar::ZERO);
                totals.iter_mut().zip(own).for_each(|(total, own)| *total += weight * own);
            }
            for (on_point, point) in &relation.on_points {
                let place = *places.entry(Arc::as_ptr(point)).or_insert_with(|| {
                    sum.on_points.push((Scalar::ZERO, Arc::clone(point)));
                    sum.on_points.len() - 1
                });
                sum.on_points[place].0 += weight * on_point;
            }
        }
        sum
    }

    #[must_use]
    pub(super) fn holds(&self) -> bool {
        self.sum().is_identity()
    }

    /// Nothing here is a secret of the prover's, so it may take variable time.
    pub(super) fn sum(&self) -> RistrettoPoint {
        let on_k = self.on_k.iter().copied().zip(generators::k(self.on_k.len()));
        let on_l = self.on_l.iter().copied().zip(generators::l(self.on_l.len()));
        let on_points = self.on_points.iter().map(|(scalar, encoded)| (*scalar, encoded.point));
        let terms = on_k.chain(on_l).chain(on_points).chain([(self.on_g, *G), (self.on_h, H)]);
        let (scalars, points): (Vec<_>, Vec<_>) = terms.unzip();
        public_sum(&scalars, &points)
    }

    pub(super) fn terms(&self) -> usize {
        self.on_k.len() + self.on_l.len() + self.on_points.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_that_cancel_do_not_pass_together() {
        let on_g = |on_g| Relation { on_g, ..Relation::default() };
        let errors = [on_g(Scalar::ONE), on_g(-Scalar::ONE)];
        assert!(!Relation::combine(errors.iter(), &mut SecureRng::seeded(1)).holds());
    }
}
