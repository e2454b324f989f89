//! The tables that can be watched, and what each can tell of its cards.

use crate::{
    Face, Rejection, Tally, Violation,
    crypto::{Abort, Answers, StepwiseVerifier},
    table::{Referee, Simulator, Spot, Table},
};

/// A face that was shown, and the blinding that came with it.
pub(super) type Opening = (Face, Option<[u8; 32]>);

/// What the verifier can see of a table now.
pub(super) trait View {
    fn tally(&self) -> Tally;

    fn commitment(&self, spot: Spot) -> Option<[u8; 32]>;
}

pub(super) trait Watched: Table + View {
    /// What the prover did wrong, if that is why play ended.
    fn violation(stop: &Self::Stop) -> Option<&Violation>;

    /// What the last reveal showed, even if it was rejected.
    fn claimed(&mut self) -> Vec<Opening>;

    /// Whether an opening is that of the card on a spot.
    fn opens(&self, spot: Spot, opening: Opening) -> bool;
}

impl<A: Answers> View for Referee<'_, StepwiseVerifier<'_, A>> {
    fn tally(&self) -> Tally {
        Referee::tally(self)
    }

    fn commitment(&self, spot: Spot) -> Option<[u8; 32]> {
        Some(*self.card(spot))
    }
}

impl<A: Answers> Watched for Referee<'_, StepwiseVerifier<'_, A>> {
    fn violation(stop: &Self::Stop) -> Option<&Violation> {
        match stop {
            Abort::Rejected(rejection) => Some(&rejection.violation),
            Abort::NoAnswer(_) => None,
        }
    }

    fn claimed(&mut self) -> Vec<Opening> {
        self.player().claimed.iter().map(|&(face, blinding)| (face, Some(blinding))).collect()
    }

    fn opens(&self, spot: Spot, (face, blinding): Opening) -> bool {
        blinding
            .is_some_and(|blinding| StepwiseVerifier::<A>::opens(self.card(spot), (face, blinding)))
    }
}

/// The simulator's cards are blank: they have no commitments, and any face suits them.
impl View for Simulator<'_> {
    fn tally(&self) -> Tally {
        Simulator::tally(self)
    }

    fn commitment(&self, _: Spot) -> Option<[u8; 32]> {
        None
    }
}

impl Watched for Simulator<'_> {
    fn violation(stop: &Rejection) -> Option<&Violation> {
        Some(&stop.violation)
    }

    fn claimed(&mut self) -> Vec<Opening> {
        self.last_shown().iter().map(|&face| (face, None)).collect()
    }

    fn opens(&self, _: Spot, _: Opening) -> bool {
        true
    }
}
