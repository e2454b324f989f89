//! Turning cards over, and what the verifier must then see.

use super::Tally;
use crate::{Face, SecureRng, Violation};

/// A reveal that a protocol asks for. The referee applies the check.
pub struct Reveal<'a, C> {
    pub cards: Vec<&'a C>,
    pub check: &'a dyn Check,
}

/// What the verifier must see in a reveal. No card can be turned over without one.
pub trait Check {
    /// Judges the faces, of which there is one for each spot.
    fn verify(&self, faces: &[Face]) -> Result<(), Violation>;

    /// Faces that an honest prover could show, made up without a solution.
    fn example(&self) -> Vec<Face>;

    /// Faces that are distributed as an honest prover's are, made up without a solution.
    fn simulate(&self, rng: &mut SecureRng) -> Vec<Face> {
        let mut faces = self.example();
        rng.scramble_in_public(&mut faces);
        faces
    }

    /// Notes what passing this check has shown.
    fn credit(&self, _tally: &mut Tally) {}
}

/// The first of `expected` that is not among `faces`.
///
/// If there is none, and the two are equally long, and `expected` has no card twice, then `faces`
/// is a permutation of `expected`.
pub(crate) fn first_missing(expected: &[Face], faces: &[Face]) -> Option<usize> {
    expected.iter().position(|card| !faces.contains(card))
}
