//! What a prover has agreed to prove.

use twodecks_common::{
    Coins, Game, Grid, Tally,
    crypto::{self, Requests, Statement},
};
use twodecks_proto::v1::{self, prover_message::Body};

use crate::{Prover, refusal::Refusal};

pub(crate) struct Terms<'a> {
    prover: &'a Prover,
    grid: &'a Grid,
    pub(crate) game: Game,
    pub(crate) nonce: [u8; 32],
}

impl<'a> Terms<'a> {
    pub(crate) fn new(prover: &'a Prover, game: Game, nonce: [u8; 32]) -> Result<Self, Refusal> {
        let grid = prover.grids.get(game.puzzle()).ok_or(Refusal::NotHeld)?;
        prover.check_trick(&game)?;
        Ok(Self { prover, grid, game, nonce })
    }

    pub(crate) fn hello(&self) -> v1::ProverMessage {
        let hello = v1::Hello { name: self.prover.name.to_string() };
        v1::ProverMessage { body: Some(Body::Hello(hello)) }
    }

    /// Makes every move that is requested.
    pub(crate) fn prove<R: Requests>(
        &self,
        coins: Coins,
        requests: &mut R,
    ) -> (Result<(), R::Stop>, Tally) {
        let statement =
            Statement { game: &self.game, nonce: &self.nonce, prover: &self.prover.name };
        match self.prover.trick {
            None => crypto::prove(statement, self.grid, coins, requests),
            Some(trick) => trick.prove(statement, self.grid, coins, requests),
        }
    }
}

pub(crate) const FINISHED: v1::ProverMessage =
    v1::ProverMessage { body: Some(Body::Finished(v1::Finished {})) };
