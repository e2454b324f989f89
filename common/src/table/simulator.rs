//! The simulator of the paper's Lemma 3, for every protocol.
//!
//! It has no solution, and its cards are blank until they are turned over. Then it makes up faces
//! from public data alone. They are distributed as an honest prover's are, so a verifier could
//! have made them up itself, and learns nothing from them.

use twodecks_puzzle::lookup::Lookups;

use super::{
    Check, Choose, Deal, Holding, Matching, Move, Piles, Player, Referee, Spot, Table, Tally,
};
use crate::{Face, Rejection, SecureRng};

pub(crate) struct Simulator<'a> {
    referee: Referee<'a, Blanks>,
    rng: &'a mut SecureRng,
}

impl<'a> Simulator<'a> {
    pub(crate) fn new(blanks: &'a mut Blanks, rng: &'a mut SecureRng) -> Self {
        Self { referee: Referee::new(blanks), rng }
    }

    pub(crate) fn tally(&self) -> Tally {
        self.referee.tally()
    }

    pub(crate) fn last_shown(&mut self) -> &[Face] {
        self.referee.player().shown.last().map_or(&[], Vec::as_slice)
    }
}

impl Table for Simulator<'_> {
    type Stop = Rejection;

    fn place(&mut self, faces: &[Face]) -> Vec<Spot> {
        self.referee.place(faces)
    }

    fn deal(&mut self, count: usize, choose: &Choose<'_>) -> Result<Vec<Spot>, Rejection> {
        self.referee.deal(count, choose)
    }

    fn shuffle(&mut self, piles: &[Vec<Spot>]) -> Result<(), Rejection> {
        self.referee.shuffle(piles)
    }

    fn reveal(&mut self, spots: &[Spot], check: &impl Check) -> Result<Vec<Face>, Rejection> {
        self.referee.player().shown.push(check.simulate(self.rng));
        self.referee.reveal(spots, check)
    }

    fn matching(
        &mut self,
        spots: &[Spot],
        holdings: &[Holding],
        lookups: Option<&Lookups>,
    ) -> Result<(), Rejection> {
        self.referee.matching(spots, holdings, lookups)
    }

    fn challenge(&mut self) -> Result<[u8; 64], Rejection> {
        Ok(self.rng.bytes())
    }

    fn sort(&mut self, piles: &[Vec<Spot>], shown: &[Face]) {
        self.referee.sort(piles, shown);
    }

    fn remove(&mut self, spots: &[Spot]) {
        self.referee.remove(spots);
    }
}

/// The simulator's cards.
#[derive(Default)]
pub(crate) struct Blanks {
    /// The faces that were made up for each reveal so far.
    pub(crate) shown: Vec<Vec<Face>>,
    /// Ends the play at this rejection's move.
    pub(crate) until: Option<Rejection>,
}

impl Blanks {
    fn make<T>(&mut self, step: Move, result: T) -> Result<T, Rejection> {
        self.until.take_if(|rejection| rejection.step == step.index).map_or(Ok(result), Err)
    }
}

impl Player for Blanks {
    type Card = ();
    type Stop = Rejection;

    fn place(&mut self, _: Face) {}

    fn deal(&mut self, step: Move, deal: &Deal<()>) -> Result<Vec<()>, Rejection> {
        self.make(step, vec![(); deal.count()])
    }

    fn shuffle(&mut self, step: Move, piles: &Piles<&()>) -> Result<Vec<()>, Rejection> {
        self.make(step, vec![(); piles.cards().len()])
    }

    fn reveal(&mut self, step: Move, _: &[&()]) -> Result<Vec<Face>, Rejection> {
        self.make(step, self.shown.last().cloned().unwrap_or_default())
    }

    fn matching(&mut self, step: Move, _: &Matching<()>) -> Result<(), Rejection> {
        self.make(step, ())
    }
}
