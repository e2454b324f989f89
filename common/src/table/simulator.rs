//! The simulator of the paper's Lemma 3, for every protocol.
//!
//! It has no solution, and its cards are blank until they are turned over. Then it makes up faces
//! from public data alone. They are distributed as an honest prover's are, so a verifier could
//! have made them up itself, and learns nothing from them.

use super::{Deal, Matching, Piles, Player, Reveal};
use crate::{Face, Move, Rejection, SecureRng};

pub struct Simulator {
    rng: SecureRng,
    /// Every face that was made up so far.
    pub shown: Vec<Face>,
    /// Ends the play at this rejection's move.
    pub(crate) until: Option<Rejection>,
}

impl Simulator {
    /// The same seed gives the same faces.
    pub fn new(seed: u64) -> Self {
        Self { rng: SecureRng::seeded(seed), shown: Vec::new(), until: None }
    }

    fn make<T>(&mut self, step: Move, result: T) -> Result<T, Rejection> {
        self.until.take_if(|rejection| rejection.step == step.index).map_or(Ok(result), Err)
    }
}

impl Player for Simulator {
    type Card = ();
    type Stop = Rejection;

    fn place(&mut self, _: Face) {}

    fn deal(&mut self, step: Move, deal: &Deal<()>) -> Result<Vec<()>, Rejection> {
        self.make(step, vec![(); deal.count])
    }

    fn shuffle(&mut self, step: Move, piles: &Piles<&()>) -> Result<Vec<()>, Rejection> {
        self.make(step, vec![(); piles.cards().len()])
    }

    fn reveal(&mut self, step: Move, reveal: &Reveal<()>) -> Result<Vec<Face>, Rejection> {
        let faces = reveal.check.simulate(&mut self.rng);
        self.shown.extend(&faces);
        self.make(step, faces)
    }

    fn matching(&mut self, step: Move, _: &Matching<()>) -> Result<(), Rejection> {
        self.make(step, ())
    }

    fn challenge(&mut self) -> [u8; 64] {
        self.rng.bytes()
    }
}
