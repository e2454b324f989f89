//! The table that every protocol is written against.

mod deal;
mod dry_run;
mod hint;
mod matching;
mod piles;
pub(crate) mod plain;
mod player;
mod referee;
mod simulator;

pub use deal::Deal;
pub(crate) use deal::{Choose, Hand};
pub(crate) use dry_run::DryRun;
pub(crate) use hint::{Goal, Hint};
pub(crate) use matching::Holding;
pub use matching::Matching;
pub use piles::Piles;
pub use player::{Move, MoveKind, Player};
pub(crate) use referee::Referee;
pub use referee::Tally;
pub(crate) use simulator::{Blanks, Simulator};

use twodecks_puzzle::lookup::Lookups;

use crate::{Face, SecureRng, Violation};

/// What can be done with cards. Only `deal`, `shuffle`, `reveal` and `matching` are moves, which
/// send something.
pub(crate) trait Table {
    /// Why play can end early.
    type Stop;

    /// Puts publicly known cards face-down.
    fn place(&mut self, faces: &[Face]) -> Vec<Spot>;

    /// The prover puts `count` cards face-down. An honest one picks them with `choose`, but a
    /// protocol may assume nothing about them.
    fn deal(&mut self, count: usize, choose: &Choose<'_>) -> Result<Vec<Spot>, Self::Stop>;

    /// Scrambles piles of equal depth among their spots.
    fn shuffle(&mut self, piles: &[Vec<Spot>]) -> Result<(), Self::Stop>;

    /// FairSemaphore cards over, has them checked, and turns them face-down again.
    fn reveal(&mut self, spots: &[Spot], check: &impl Check) -> Result<Vec<Face>, Self::Stop>;

    /// Shows that sets of the cards hold given faces and that any lookups hold, and turns none over.
    fn matching(
        &mut self,
        spots: &[Spot],
        holdings: &[Holding],
        lookups: Option<&Lookups>,
    ) -> Result<(), Self::Stop>;

    /// Random bytes that the prover could not foresee when it made the moves so far.
    fn challenge(&mut self) -> Result<[u8; 64], Self::Stop>;

    /// Moves piles among their spots, so that the faces which they showed are in ascending order.
    fn sort(&mut self, piles: &[Vec<Spot>], shown: &[Face]);

    /// Takes cards off the table unseen.
    fn remove(&mut self, spots: &[Spot]);

    /// Tells anyone who watches how the cards are laid out. It changes nothing in the play.
    fn hint(&mut self, _: Hint<'_>) {}
}

/// A place where one card lies. Shuffling and sorting move cards between spots.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spot(usize);

impl Spot {
    /// Spots are numbered from 0, and the number of a vacant one is used again.
    pub(crate) fn number(self) -> usize {
        self.0
    }
}

/// What the verifier must see in a reveal. No card can be turned over without one.
pub(crate) trait Check {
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
