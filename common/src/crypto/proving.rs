//! The prover's side of a whole run.

use twodecks_puzzle::Grid;

use super::{Answer, MoveProver, Revealed, SecretCard, Shuffled, Statement, parallel::RunGuard};
use crate::{Deal, Face, Game, Matching, Move, Piles, Player, Rejection, SecureRng, Tally};

/// Where a prover's answers go: to a stream, a file or memory.
pub trait Requests {
    /// Why no more answers are wanted. A [`Rejection`] means that the prover's own cards showed
    /// its grid to be wrong.
    type Stop: From<Rejection>;

    /// Returns once exactly this move is wanted.
    fn await_request(&mut self, step: Move) -> Result<(), Self::Stop>;

    /// Takes the answer to that move.
    fn answer(&mut self, answer: Answer) -> Result<(), Self::Stop>;
}

/// Keeps every answer in memory.
impl Requests for Vec<Answer> {
    type Stop = Rejection;

    fn await_request(&mut self, _: Move) -> Result<(), Rejection> {
        Ok(())
    }

    fn answer(&mut self, answer: Answer) -> Result<(), Rejection> {
        self.push(answer);
        Ok(())
    }
}

/// Makes every move of a run honestly.
///
/// # Panics
///
/// If the grid is smaller than the puzzle.
pub fn prove<R: Requests>(
    statement: Statement<'_>,
    grid: &Grid,
    rng: SecureRng,
    requests: &mut R,
) -> (Result<(), R::Stop>, Tally) {
    play(statement.game, MoveProver::new(statement, grid, None, rng), grid, requests)
}

pub(super) fn play<R: Requests>(
    game: &Game,
    strategy: impl Strategy,
    grid: &Grid,
    requests: &mut R,
) -> (Result<(), R::Stop>, Tally) {
    let _guard = RunGuard::new();
    game.play(&mut Proving { strategy, grid, requests })
}

/// How a prover plays: honestly, or with a trick.
pub(super) trait Strategy {
    fn move_prover(&mut self) -> &mut MoveProver;

    fn shuffle(&mut self, step: Move, old: &Piles<&SecretCard>) -> (Vec<SecretCard>, Shuffled) {
        self.move_prover().shuffle(step, old)
    }

    fn reveal(&mut self, step: Move, cards: &[&SecretCard]) -> Revealed {
        self.move_prover().reveal(step, cards)
    }
}

impl Strategy for MoveProver {
    fn move_prover(&mut self) -> &mut MoveProver {
        self
    }
}

struct Proving<'a, S, R> {
    strategy: S,
    grid: &'a Grid,
    requests: &'a mut R,
}

impl<S: Strategy, R: Requests> Player for Proving<'_, S, R> {
    type Card = SecretCard;
    type Stop = R::Stop;

    fn place(&mut self, face: Face) -> SecretCard {
        self.strategy.move_prover().place(face)
    }

    fn deal(&mut self, step: Move, deal: &Deal<SecretCard>) -> Result<Vec<SecretCard>, R::Stop> {
        self.requests.await_request(step)?;
        let (cards, dealt) = self.strategy.move_prover().deal(step, deal, self.grid);
        self.requests.answer(Answer::Dealt(dealt))?;
        Ok(cards)
    }

    fn shuffle(
        &mut self,
        step: Move,
        old: &Piles<&SecretCard>,
    ) -> Result<Vec<SecretCard>, R::Stop> {
        self.requests.await_request(step)?;
        let (cards, shuffled) = self.strategy.shuffle(step, old);
        self.requests.answer(Answer::Shuffled(shuffled))?;
        Ok(cards)
    }

    fn reveal(&mut self, step: Move, cards: &[&SecretCard]) -> Result<Vec<Face>, R::Stop> {
        self.requests.await_request(step)?;
        let revealed = self.strategy.reveal(step, cards);
        self.requests.answer(Answer::Revealed(revealed))?;
        // A cheat goes on from the true faces. Piles that it sorted by a lie would turn up cards
        // that show which cells share a number.
        Ok(cards.iter().map(|card| card.value().face.expose()).collect())
    }

    fn matching(&mut self, step: Move, matching: &Matching<SecretCard>) -> Result<(), R::Stop> {
        self.requests.await_request(step)?;
        self.requests.answer(Answer::Matched(self.strategy.move_prover().matching(step, matching)))
    }

    fn challenge(&mut self, _: u32) -> Result<[u8; 64], R::Stop> {
        Ok(self.strategy.move_prover().challenge())
    }
}
