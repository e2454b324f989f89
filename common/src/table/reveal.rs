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

/// These different cards, each once, in any order.
pub(crate) struct PermutationOf<'a>(pub(crate) &'a [Face]);

impl Check for PermutationOf<'_> {
    fn verify(&self, faces: &[Face]) -> Result<(), Violation> {
        first_missing(self.0, faces)
            .map_or(Ok(()), |card| Err(Violation::CardMissing(self.0[card])))
    }

    fn example(&self) -> Vec<Face> {
        self.0.to_vec()
    }
}

/// Exactly these cards, in this order. The puzzle fixes them, so they show nothing.
pub(crate) struct Exactly<'a> {
    pub(crate) faces: Vec<Face>,
    /// What it means if the card at this position is another.
    pub(crate) violation: &'a dyn Fn(usize) -> Violation,
    /// How many regions of a Sudoku it shows to be right.
    pub(crate) regions: usize,
}

impl<'a> Exactly<'a> {
    pub(crate) fn new(
        faces: impl IntoIterator<Item = Face>,
        violation: &'a dyn Fn(usize) -> Violation,
    ) -> Self {
        Self { faces: faces.into_iter().collect(), violation, regions: 0 }
    }
}

impl Check for Exactly<'_> {
    fn verify(&self, faces: &[Face]) -> Result<(), Violation> {
        let wrong = self.faces.iter().zip(faces).position(|(due, face)| due != face);
        wrong.map_or(Ok(()), |at| Err((self.violation)(at)))
    }

    fn example(&self) -> Vec<Face> {
        self.faces.clone()
    }

    fn simulate(&self, _: &mut SecureRng) -> Vec<Face> {
        self.example()
    }

    fn credit(&self, tally: &mut Tally) {
        tally.regions_verified += self.regions;
    }
}

/// The first of `expected` that is not among `faces`.
///
/// If there is none, and the two are equally long, and `expected` has no card twice, then `faces`
/// is a permutation of `expected`.
pub(crate) fn first_missing(expected: &[Face], faces: &[Face]) -> Option<usize> {
    expected.iter().position(|card| !faces.contains(card))
}
