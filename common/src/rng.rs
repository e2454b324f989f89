//! The randomness of one run.

use std::hint::black_box;

use curve25519_dalek::Scalar;
use rand::{
    RngExt, SeedableRng,
    distr::Uniform,
    rngs::{SysError, SysRng},
};
use rand_chacha::ChaCha20Rng;
use subtle::{ConditionallySelectable, ConstantTimeEq};

/// A ChaCha20 generator that the operating system seeded.
///
/// It cannot be cloned or given a seed: two arguments that share masks give their secrets away.
pub struct SecureRng(Box<ChaCha20Rng>);

#[derive(Debug, thiserror::Error)]
#[error("the operating system's random number generator failed: {0}")]
pub struct RngError(SysError);

/// Bytes that nobody can foresee, for a nonce or a key.
pub fn random_bytes<const N: usize>() -> Result<[u8; N], RngError> {
    Ok(SecureRng::from_os()?.bytes())
}

impl SecureRng {
    pub fn from_os() -> Result<Self, RngError> {
        ChaCha20Rng::try_from_rng(&mut SysRng).map(Box::new).map(Self).map_err(RngError)
    }

    pub(crate) fn bytes<const N: usize>(&mut self) -> [u8; N] {
        std::array::from_fn(|_| self.0.random())
    }

    pub(crate) fn from_seed(seed: &[u8; 32]) -> Self {
        Self(Box::new(ChaCha20Rng::from_seed(*seed)))
    }

    /// For tests, and for a simulation, which has no secret.
    pub(crate) fn seeded(seed: u64) -> Self {
        Self(Box::new(ChaCha20Rng::seed_from_u64(seed)))
    }

    pub(crate) fn scalar(&mut self) -> Scalar {
        Scalar::random(&mut self.0)
    }

    /// Puts piles of `depth` cards in a uniformly random order.
    ///
    /// This is Fisher-Yates with each swap tried on every pile, so that no branch and no memory
    /// address depends on the permutation.
    pub(crate) fn scramble<T: ConditionallySelectable>(&mut self, cards: &mut [T], depth: usize) {
        for last in 1..cards.len() / depth {
            let chosen = self.up_to(last);
            let (earlier, rest) = cards.split_at_mut(last * depth);
            for (index, pile) in earlier.chunks_mut(depth).enumerate() {
                let swap = index.ct_eq(&chosen);
                for (card, other) in pile.iter_mut().zip(rest.iter_mut()) {
                    T::conditional_swap(card, other, swap);
                }
            }
        }
    }

    /// Puts items that are no secret in a uniformly random order.
    pub(crate) fn scramble_in_public<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.up_to(last));
        }
    }

    /// `Uniform` is exact, whereas `random_range` has a small bias.
    #[expect(clippy::expect_used, reason = "a range from 0 that includes its end is never empty")]
    fn up_to(&mut self, max: usize) -> usize {
        self.0.sample(Uniform::new_inclusive(0, max).expect("the range holds 0"))
    }
}

impl Drop for SecureRng {
    fn drop(&mut self) {
        // The generator has no `Zeroize`; `black_box` keeps this overwrite from being dropped.
        *self.0 = ChaCha20Rng::from_seed([0; 32]);
        black_box(&mut self.0);
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use super::*;

    #[test]
    fn every_order_of_piles_is_equally_likely() {
        let mut rng = SecureRng::seeded(1);
        let mut counts = HashMap::<_, f64>::new();
        for _ in 0..24_000 {
            let mut cards = [0u8, 10, 1, 11, 2, 12, 3, 13];
            rng.scramble(&mut cards, 2);
            assert!(cards.chunks(2).all(|pile| pile[1] == pile[0] + 10), "a pile came apart");
            *counts.entry(cards).or_default() += 1.0;
        }
        assert_eq!(counts.len(), 24);
        let chi_squared: f64 = counts.values().map(|count| (count - 1e3).powi(2) / 1e3).sum();
        // With 23 degrees of freedom, chance exceeds 49.7 once in a thousand.
        assert!(chi_squared < 49.7, "{chi_squared}");
    }

    #[test]
    fn each_run_has_its_own_seed() {
        assert_ne!(random_bytes::<32>().unwrap(), random_bytes().unwrap());
    }
}
