//! The verifier's side of a whole run, with its group equations checked in batches.

use std::vec;

use twodecks_puzzle::system::Lowered;

use super::{
    Answer, Commitment, MoveVerifier, Statement, move_verifier::Pending, parallel::RunGuard,
    relation::Relation,
};
use crate::{
    Face, Move, Rejection, SecureRng, Tally, Violation,
    table::{Deal, Matching, Piles, Player, Reveal, Simulator},
};

/// A batch this long costs each card nearly the least that it can, in about 2 MB of memory.
const BATCH_TERMS: usize = 8192;

/// Where a verifier gets the prover's answers: from a stream, a file or memory.
pub trait Answers {
    /// Why there is no answer.
    type Stop: From<Rejection>;

    /// The prover's next message, or `None` if that answers no move. So far, `checked` moves have
    /// passed every check.
    fn answer_to(&mut self, step: Move, checked: u32) -> Result<Option<Answer>, Self::Stop>;

    /// Whether each move must pass every check before the next is asked for, which is slower.
    fn is_stepping(&self) -> bool {
        false
    }
}

/// Takes answers from memory, and leaves any that the protocol does not ask for.
impl Answers for vec::IntoIter<Answer> {
    type Stop = Rejection;

    fn answer_to(&mut self, _: Move, _: u32) -> Result<Option<Answer>, Rejection> {
        Ok(self.next())
    }
}

/// Checks every move of a run. A rejection names the first bad move, and the tally ends there.
///
/// The prover must not know the `rng`.
pub fn verify<A: Answers>(
    statement: Statement<'_>,
    rng: SecureRng,
    answers: &mut A,
) -> (Result<(), A::Stop>, Tally) {
    let _guard = RunGuard::new();
    let batch = Batch { waiting: Vec::new(), terms: 0, rng };
    let mut verifying = Verifying { verifier: MoveVerifier::new(statement), batch, answers };
    if let Some(system) = statement.game.short_system() {
        return (verifying.short(system), Tally::of_short(system));
    }
    let (outcome, tally) = statement.game.play(&mut verifying);
    // However the play ended, a move that is still waiting came before that.
    let Err(rejection) = verifying.batch.check() else { return (outcome, tally) };
    let mut simulator = Simulator::new(0);
    simulator.until = Some(rejection.clone());
    (Err(rejection.into()), statement.game.play(&mut simulator).1)
}

struct Verifying<'a, A> {
    verifier: MoveVerifier,
    batch: Batch,
    answers: &'a mut A,
}

impl<A: Answers> Verifying<'_, A> {
    fn answer_to(&mut self, step: Move) -> Result<Option<Answer>, A::Stop> {
        if self.batch.terms >= BATCH_TERMS || self.answers.is_stepping() {
            self.batch.check()?;
        }
        let first_unchecked = self.batch.waiting.first().map_or(step.index, |(bad, _)| bad.step);
        self.answers.answer_to(step, first_unchecked - 1)
    }

    fn short(&mut self, system: &Lowered) -> Result<(), A::Stop> {
        let step = Move::SHORT;
        let read = match self.answer_to(step)? {
            Some(Answer::Matched(matched)) => self.verifier.short(step, system, &matched),
            _ => Err(Violation::WrongAnswer(step.kind)),
        };
        Ok(self.batch.add(step, read).and_then(|()| self.batch.check())?)
    }
}

impl<A: Answers> Player for Verifying<'_, A> {
    type Card = Commitment;
    type Stop = A::Stop;

    fn place(&mut self, face: Face) -> Commitment {
        Commitment::placed(face)
    }

    fn deal(&mut self, step: Move, deal: &Deal<Commitment>) -> Result<Vec<Commitment>, A::Stop> {
        let read = match self.answer_to(step)? {
            Some(Answer::Dealt(dealt)) => self.verifier.deal(step, deal.count, &dealt),
            _ => Err(Violation::WrongAnswer(step.kind)),
        };
        Ok(read.map_err(|violation| violation.at(step.index))?)
    }

    fn shuffle(
        &mut self,
        step: Move,
        old: &Piles<&Commitment>,
    ) -> Result<Vec<Commitment>, A::Stop> {
        let read = match self.answer_to(step)? {
            Some(Answer::Shuffled(shuffled)) => self.verifier.shuffle(step, old, &shuffled),
            _ => Err(Violation::WrongAnswer(step.kind)),
        };
        Ok(self.batch.add(step, read)?)
    }

    fn reveal(
        &mut self,
        step: Move,
        Reveal { cards, .. }: &Reveal<Commitment>,
    ) -> Result<Vec<Face>, A::Stop> {
        let read = match self.answer_to(step)? {
            Some(Answer::Revealed(revealed)) => self.verifier.reveal(step, cards, revealed),
            _ => Err(Violation::WrongAnswer(step.kind)),
        };
        Ok(self.batch.add(step, read)?)
    }

    fn matching(&mut self, step: Move, matching: &Matching<Commitment>) -> Result<(), A::Stop> {
        let read = match self.answer_to(step)? {
            Some(Answer::Matched(matched)) => self.verifier.matching(step, matching, &matched),
            _ => Err(Violation::WrongAnswer(step.kind)),
        };
        Ok(self.batch.add(step, read)?)
    }

    fn challenge(&mut self) -> [u8; 64] {
        self.verifier.challenge()
    }
}

/// The relations of moves that were taken on trust, each with the rejection that its failure means.
struct Batch {
    waiting: Vec<(Rejection, Vec<Relation>)>,
    terms: usize,
    rng: SecureRng,
}

impl Batch {
    fn add<T>(&mut self, step: Move, read: Result<Pending<T>, Violation>) -> Result<T, Rejection> {
        let Pending { value, relations, violation } = read.map_err(|it| it.at(step.index))?;
        self.terms += relations.iter().map(Relation::terms).sum::<usize>();
        self.waiting.push((violation.at(step.index), relations));
        Ok(value)
    }

    /// A batch that fails stays as it is, so that it fails again.
    fn check(&mut self) -> Result<(), Rejection> {
        let all = self.waiting.iter().flat_map(|(_, relations)| relations);
        if !Relation::combine(all, &mut self.rng).holds() {
            // A sum of relations that all hold would hold, so this finds one.
            for (rejection, relations) in &self.waiting {
                if !relations.iter().all(Relation::holds) {
                    return Err(rejection.clone());
                }
            }
        }
        self.waiting.clear();
        self.terms = 0;
        Ok(())
    }
}
