//! `H` is the standard base point. `G`, `K_1, K_2, …` and `L_1, L_2, …` are hashed from fixed labels,
//! so nobody knows a relation between any of them and there is no trusted set-up.

use std::{
    array,
    sync::{LazyLock, Mutex, PoisonError},
};

use curve25519_dalek::{RistrettoPoint, constants::RISTRETTO_BASEPOINT_POINT};
use sha2::Sha512;
use subtle::{ConditionallySelectable, ConstantTimeEq};

use super::parallel;

/// Multiplies blindings.
pub(super) const H: RistrettoPoint = RISTRETTO_BASEPOINT_POINT;

/// Multiplies faces.
pub(super) static G: LazyLock<RistrettoPoint> = LazyLock::new(|| hash("twodecks generator G"));

/// `value·G` in constant time, for a value of at most so many `bits`.
///
/// A face is so short that this beats a whole multiplication. Each hexadecimal digit reads all
/// sixteen of its multiples, so that no memory address depends on it.
pub(super) fn g_times(value: u32, bits: u32) -> RistrettoPoint {
    static MULTIPLES: LazyLock<[[RistrettoPoint; 16]; 8]> = LazyLock::new(|| {
        let mut unit = *G;
        array::from_fn(|_| {
            let mut next = RistrettoPoint::default();
            let multiples = array::from_fn(|_| {
                let multiple = next;
                next += unit;
                multiple
            });
            unit = next;
            multiples
        })
    });
    let term = |(multiples, shift): (&[RistrettoPoint; 16], u32)| {
        let mut chosen = RistrettoPoint::default();
        for (multiple, digit) in multiples.iter().zip(0u32..) {
            chosen.conditional_assign(multiple, digit.ct_eq(&(value >> shift & 15)));
        }
        chosen
    };
    MULTIPLES.iter().zip((0..bits).step_by(4)).map(term).sum()
}

/// `K_1` to `K_count`, one for each pile.
pub(super) fn k(count: usize) -> Vec<RistrettoPoint> {
    static KNOWN: Mutex<Vec<RistrettoPoint>> = Mutex::new(Vec::new());
    numbered('K', count, &KNOWN)
}

/// `L_1` to `L_count`, one for each member of each set.
pub(super) fn l(count: usize) -> Vec<RistrettoPoint> {
    static KNOWN: Mutex<Vec<RistrettoPoint>> = Mutex::new(Vec::new());
    numbered('L', count, &KNOWN)
}

/// Each is hashed when it is first needed, and kept.
fn numbered(letter: char, count: usize, kept: &Mutex<Vec<RistrettoPoint>>) -> Vec<RistrettoPoint> {
    let known = || kept.lock().unwrap_or_else(PoisonError::into_inner);
    // Not under the lock: a thread that waits for others may meanwhile take up another run's work.
    let from = known().len();
    let hashed = |i: usize| hash(&format!("twodecks generator {letter}{}", from + i + 1));
    let missing = count.saturating_sub(from);
    let new = parallel::split(missing, 16, |part| Vec::from_iter(part.map(hashed))).concat();
    let mut known = known();
    let added_meanwhile = known.len() - from;
    known.extend(new.iter().skip(added_meanwhile));
    known[..count].to_vec()
}

fn hash(label: &str) -> RistrettoPoint {
    RistrettoPoint::hash_from_bytes::<Sha512>(label.as_bytes())
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use curve25519_dalek::Scalar;

    use super::*;

    #[test]
    fn a_short_multiplication_is_the_long_one() {
        for (value, bits) in [(0, 16), (9, 16), (0xfe21, 16), (0x89ab_cdef, 32)] {
            assert_eq!(g_times(value, bits), *G * Scalar::from(value));
        }
    }

    #[test]
    fn no_two_generators_are_the_same() {
        let few = k(3);
        let all = [k(100), l(100), vec![*G, H, RistrettoPoint::default()]].concat();
        assert_eq!(all[..3], few);
        assert_eq!(all.iter().map(|point| point.compress()).collect::<HashSet<_>>().len(), 203);
    }
}
