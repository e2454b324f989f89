//! The table that every protocol is written against.

mod deal;
mod dry_run;
mod hint;
mod matching;
mod piles;
mod plain;
mod player;
mod referee;
mod reveal;
mod simulator;
mod spot;
mod tally;

pub use deal::{Choose, Deal, Hand};
pub(crate) use dry_run::DryRun;
pub use hint::{Diagonal, Goal, Hint, LinksHint, Run, StripsHint};
pub use matching::{Holding, Matching};
pub use piles::Piles;
pub use plain::Plain;
pub use player::Player;
pub use referee::Referee;
pub use reveal::{Check, Reveal};
pub(crate) use reveal::{Exactly, PermutationOf, first_missing};
pub use simulator::Simulator;
pub use spot::Spot;
pub use tally::Tally;

use twodecks_puzzle::lookup::Lookups;

use crate::Face;

/// What can be done with cards. Only `deal`, `shuffle`, `reveal` and `matching` are moves, which
/// send something.
pub trait Table {
    /// Why play can end early.
    type Stop;

    /// Puts publicly known cards face-down.
    fn place(&mut self, faces: &[Face]) -> Vec<Spot>;

    /// The prover puts `count` cards face-down. An honest one picks them with `choose`, but a
    /// protocol may assume nothing about them.
    fn deal(&mut self, count: usize, choose: &Choose<'_>) -> Result<Vec<Spot>, Self::Stop>;

    /// Scrambles piles of equal depth among their spots.
    fn shuffle(&mut self, piles: &[Vec<Spot>]) -> Result<(), Self::Stop>;

    /// Turns cards over, has them checked, and turns them face-down again.
    fn reveal(&mut self, spots: &[Spot], check: &impl Check) -> Result<Vec<Face>, Self::Stop>;

    /// Shows that sets of the cards hold given faces and that any lookups hold, and turns none over.
    fn matching(
        &mut self,
        spots: &[Spot],
        holdings: &[Holding],
        lookups: Option<&Lookups>,
    ) -> Result<(), Self::Stop>;

    /// Random bytes that the prover could not foresee when it made the moves so far.
    fn challenge(&mut self) -> [u8; 64];

    /// Moves piles among their spots, so that the faces which they showed are in ascending order.
    fn sort(&mut self, piles: &[Vec<Spot>], shown: &[Face]);

    /// Takes cards off the table unseen.
    fn remove(&mut self, spots: &[Spot]);

    /// Tells anyone who watches how the cards are laid out. It changes nothing in the play.
    fn hint(&mut self, _: Hint<'_>) {}
}
