//! A proof with no verifier present.

use std::io::{self, Write};

use twodecks_common::{
    Coins, Game, Move, Rejection, Tally,
    crypto::{Answer, Requests},
};
use twodecks_transport::{proof, wire};

use crate::{
    Prover,
    refusal::Refusal,
    terms::{FINISHED, Terms},
};

/// Writes a proof file, with a nonce of the prover's own. Give it a buffered file.
///
/// It fails if the prover does not hold the game's puzzle.
pub fn write_proof(prover: &Prover, game: Game, file: impl Write) -> io::Result<Tally> {
    let refused = |refusal: Refusal| io::Error::other(refusal.to_string());
    let coins = || Coins::from_os().map_err(io::Error::other);
    let terms = Terms::new(prover, game, coins()?.nonce()).map_err(refused)?;
    let mut file = File(proof::Writer::new(file, &wire::write_open(&terms.game, &terms.nonce))?);
    file.0.write(&terms.hello())?;
    let (played, tally) = terms.prove(coins()?, &mut file);
    match played {
        Ok(()) => file.0.write(&FINISHED)?,
        // The file ends at the move that a verifier will reject.
        Err(Stop::Caught(_)) => {}
        Err(Stop::Unwritten(error)) => return Err(error),
    }
    file.0.finish().map(|()| tally)
}

struct File<W>(proof::Writer<W>);

#[derive(Debug, thiserror::Error)]
enum Stop {
    #[error(transparent)]
    Caught(#[from] Rejection),
    #[error(transparent)]
    Unwritten(#[from] io::Error),
}

impl<W: Write> Requests for File<W> {
    type Stop = Stop;

    fn await_request(&mut self, _: Move) -> Result<(), Stop> {
        Ok(())
    }

    fn answer(&mut self, answer: Answer) -> Result<(), Stop> {
        Ok(self.0.write(&wire::write_answer(answer))?)
    }
}
