//! What a prover has agreed to prove, and its proof when no verifier is present.

use std::io::{self, Write};

use twodecks_common::{Game, SecureRng, Tally, crypto::Statement};
use twodecks_puzzle::Grid;

use crate::{Prover, error::RunError};

/// Writes a proof file, with a nonce of the prover's own. Give it a buffered file.
///
/// It fails if the prover does not hold the game's puzzle.
pub fn write_proof(prover: &Prover, game: Game, file: impl Write) -> io::Result<Tally> {
    let nonce = SecureRng::from_os().map_err(io::Error::other)?.nonce();
    let session =
        Session::new(prover, game, nonce).map_err(|it| io::Error::other(it.to_string()))?;
    twodecks_proof::make_unchecked(session.statement(), session.grid, prover.trick, file)
}

pub(crate) struct Session<'a> {
    pub(crate) prover: &'a Prover,
    pub(crate) grid: &'a Grid,
    pub(crate) game: Game,
    pub(crate) nonce: [u8; 32],
}

impl<'a> Session<'a> {
    pub(crate) fn new(prover: &'a Prover, game: Game, nonce: [u8; 32]) -> Result<Self, RunError> {
        let grid = prover.grids.get(game.puzzle()).ok_or(RunError::NotHeld)?;
        prover.check_trick(&game)?;
        Ok(Self { prover, grid, game, nonce })
    }

    pub(crate) fn statement(&self) -> Statement<'_> {
        Statement { game: &self.game, nonce: &self.nonce, prover: &self.prover.name }
    }
}
