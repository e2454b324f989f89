//! The prover's side of a whole run.

use twodecks_puzzle::Witness;

use super::{
    Answer, Statement, Trick, commitment::SecretCard, move_prover::MoveProver, parallel::RunGuard,
    trick,
};
use crate::{
    Face, Move, Rejection, SecureRng, Tally,
    table::{Deal, Matching, Piles, Player, Reveal},
};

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

/// Makes every move of a run honestly, but for a `trick` that suits the game.
///
/// # Panics
///
/// It may if the witness was made for another puzzle.
pub fn prove<R: Requests>(
    statement: Statement<'_>,
    witness: &Witness,
    trick: Option<Trick>,
    rng: SecureRng,
    requests: &mut R,
) -> (Result<(), R::Stop>, Tally) {
    let (_guard, trick) = (RunGuard::new(), trick.filter(|trick| trick.suits(statement.game)));
    let prover = MoveProver::new(statement, witness.grid(), trick.map(|trick| trick as u32), rng);
    let Some(system) = statement.game.short_system() else {
        return statement.game.play(&mut Proving { prover, trick, witness, requests });
    };
    let outcome = requests.await_request(Move::SHORT).and_then(|()| {
        requests.answer(Answer::Matched(prover.short(Move::SHORT, system, witness)))
    });
    (outcome, Tally::of_short(system))
}

struct Proving<'a, R> {
    prover: MoveProver,
    /// Until it has been played.
    trick: Option<Trick>,
    witness: &'a Witness,
    requests: &'a mut R,
}

impl<R: Requests> Player for Proving<'_, R> {
    type Card = SecretCard;
    type Stop = R::Stop;

    fn place(&mut self, face: Face) -> SecretCard {
        SecretCard::placed(face)
    }

    fn deal(&mut self, step: Move, deal: &Deal<SecretCard>) -> Result<Vec<SecretCard>, R::Stop> {
        self.requests.await_request(step)?;
        let (cards, dealt) = self.prover.deal(step, deal, self.witness);
        self.requests.answer(Answer::Dealt(dealt))?;
        Ok(cards)
    }

    fn shuffle(
        &mut self,
        step: Move,
        old: &Piles<&SecretCard>,
    ) -> Result<Vec<SecretCard>, R::Stop> {
        self.requests.await_request(step)?;
        let (cards, shuffled) = match self.trick.take_if(|it| it.suits_shuffle_of(old)) {
            Some(trick) => trick.shuffle(&mut self.prover, step, old),
            None => self.prover.shuffle(step, old),
        };
        self.requests.answer(Answer::Shuffled(shuffled))?;
        Ok(cards)
    }

    fn reveal(
        &mut self,
        step: Move,
        Reveal { cards, .. }: &Reveal<SecretCard>,
    ) -> Result<Vec<Face>, R::Stop> {
        self.requests.await_request(step)?;
        let revealed = match self.trick.take_if(|it| *it == Trick::FalseReveal && cards.len() > 1) {
            Some(_) => trick::false_reveal(&mut self.prover, step, cards),
            None => self.prover.reveal(step, cards),
        };
        self.requests.answer(Answer::Revealed(revealed))?;
        // A cheat goes on from the true faces. Piles that it sorted by a lie would turn up cards
        // that show which cells share a number.
        Ok(cards.iter().map(|card| card.value().face.expose()).collect())
    }

    fn matching(&mut self, step: Move, matching: &Matching<SecretCard>) -> Result<(), R::Stop> {
        self.requests.await_request(step)?;
        let matched = self.prover.matching(step, matching, self.witness.expose_counts());
        self.requests.answer(Answer::Matched(matched))
    }

    fn challenge(&mut self) -> [u8; 64] {
        self.prover.challenge()
    }
}
