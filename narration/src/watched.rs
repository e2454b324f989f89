//! What a spectator can see of a player's cards.

use twodecks_common::{
    Face, Rejection, Tally,
    table::{Player, Referee, Simulator, Spot},
};

/// A face that was shown, and the blinding that came with it.
pub(super) type Opening = (Face, Option<[u8; 32]>);

pub(super) trait Watched: Player<Stop: Clone + Into<Option<Rejection>>> {
    fn commitment(card: &Self::Card) -> Option<[u8; 32]>;

    /// What the last reveal showed, even if it was rejected.
    fn take_openings(&mut self) -> Vec<Opening>;
}

/// The simulator's cards are blank, and have no commitments.
impl Watched for Simulator {
    fn commitment((): &()) -> Option<[u8; 32]> {
        None
    }

    fn take_openings(&mut self) -> Vec<Opening> {
        self.shown.drain(..).map(|face| (face, None)).collect()
    }
}

/// A table, whoever plays at it.
pub(super) trait View {
    fn tally(&self) -> Tally;

    fn commitment(&self, spot: Spot) -> Option<[u8; 32]>;
}

impl<P: Watched> View for Referee<'_, P> {
    fn tally(&self) -> Tally {
        Referee::tally(self)
    }

    fn commitment(&self, spot: Spot) -> Option<[u8; 32]> {
        P::commitment(self.card(spot))
    }
}
