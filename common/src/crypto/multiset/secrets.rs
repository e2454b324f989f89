//! Secret scalars, and commitments to them.

use curve25519_dalek::{RistrettoPoint, Scalar, traits::MultiscalarMul};
use zeroize::Zeroizing;

use crate::crypto::{encoding::Encoded, parallel};

/// A multiplication keeps 1280 bytes for each point, and slows down when they leave the cache.
const POINTS_PER_CHUNK: usize = 128;
/// Each part of a multiplication repeats its doublings, which cost as much as four points.
const MIN_POINTS_PER_CORE: usize = 16;

pub(super) type Secrets = Zeroizing<Vec<Scalar>>;

pub(super) fn secrets(scalars: impl ExactSizeIterator<Item = Scalar>) -> Secrets {
    Zeroizing::new(scalars.collect())
}

/// `Σ values_i·points_i + blinding·H`. The points must be public, since dalek does not wipe the
/// tables that it makes of them.
pub(super) fn commit(values: &[Scalar], points: &[RistrettoPoint], blinding: &Scalar) -> Encoded {
    let parts = parallel::split(values.len(), MIN_POINTS_PER_CORE, |part| {
        let chunks = values[part.clone()]
            .chunks(POINTS_PER_CHUNK)
            .zip(points[part].chunks(POINTS_PER_CHUNK));
        chunks.map(|(values, points)| RistrettoPoint::multiscalar_mul(values, points)).sum()
    });
    let sum = Zeroizing::<Vec<RistrettoPoint>>::new(parts).iter().sum::<RistrettoPoint>();
    Encoded::new(sum + RistrettoPoint::mul_base(blinding))
}
