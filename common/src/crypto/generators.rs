//! `H` is the standard base point. `G` and `K_1, K_2, …` are hashed from fixed labels, so nobody
//! knows a relation between any of them and there is no trusted set-up.

use std::sync::{LazyLock, Mutex, PoisonError};

use curve25519_dalek::{
    RistrettoPoint, constants::RISTRETTO_BASEPOINT_POINT, ristretto::RistrettoBasepointTable,
};
use sha2::Sha512;

/// Multiplies blindings.
pub(super) const H: RistrettoPoint = RISTRETTO_BASEPOINT_POINT;

/// Multiplies faces.
pub(super) static G: LazyLock<RistrettoPoint> = LazyLock::new(|| hash("twodecks generator G"));

/// Multiplies by `G` in constant time.
pub(super) static G_TABLE: LazyLock<RistrettoBasepointTable> =
    LazyLock::new(|| RistrettoBasepointTable::create(&G));

/// `K_1` to `K_count`. Each is hashed once, when it is first needed.
pub(super) fn k(count: usize) -> Vec<RistrettoPoint> {
    static KNOWN: Mutex<Vec<RistrettoPoint>> = Mutex::new(Vec::new());
    let mut known = KNOWN.lock().unwrap_or_else(PoisonError::into_inner);
    for i in known.len() + 1..=count {
        known.push(hash(&format!("twodecks generator K{i}")));
    }
    known[..count].to_vec()
}

fn hash(label: &str) -> RistrettoPoint {
    RistrettoPoint::hash_from_bytes::<Sha512>(label.as_bytes())
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn no_two_generators_are_the_same() {
        let few = k(3);
        let all = [k(100), vec![*G, H, RistrettoPoint::default()]].concat();
        assert_eq!(all[..3], few);
        assert_eq!(all.iter().map(|point| point.compress()).collect::<HashSet<_>>().len(), 103);
    }
}
