//! Sums of multiples of points: in constant time for secret scalars, and quicker for public ones.

use curve25519_dalek::{
    RistrettoPoint, Scalar,
    traits::{MultiscalarMul, VartimeMultiscalarMul},
};
use zeroize::Zeroizing;

use super::{encoding::Encoded, parallel};

/// A multiplication keeps 1280 bytes for each point, and slows down when they leave the cache.
const POINTS_PER_CHUNK: usize = 128;
/// Each part of a multiplication repeats its doublings, which cost as much as four points.
const MIN_POINTS_PER_CORE: usize = 16;

pub(super) type Secrets = Zeroizing<Vec<Scalar>>;

/// The iterator must know its length, since a vector that grows leaves copies behind.
pub(super) fn secrets(scalars: impl Iterator<Item = Scalar>) -> Secrets {
    debug_assert_eq!(Some(scalars.size_hint().0), scalars.size_hint().1);
    Zeroizing::new(scalars.collect())
}

/// A zero here would mean that `x` hit a pile, which is as likely as guessing a key.
pub(super) fn inverses(mut scalars: Secrets) -> Secrets {
    if !scalars.is_empty() {
        Scalar::invert_batch_alloc(&mut scalars);
    }
    scalars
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

/// `Σ scalars_i·points_i` in variable time, so none of them may be a secret.
pub(super) fn public_sum(scalars: &[Scalar], points: &[RistrettoPoint]) -> RistrettoPoint {
    let parts = parallel::split(points.len(), 24, |part| {
        RistrettoPoint::vartime_multiscalar_mul(&scalars[part.clone()], &points[part])
    });
    parts.into_iter().sum()
}
