//! A verifier for spectators: it checks one move at a time, and keeps what it was shown.

use std::collections::HashMap;

use super::{
    Answer, Answers, Commitment, MoveVerifier, Statement,
    encoding::{self, Word},
};
use crate::{Deal, Face, Matching, Move, Piles, Player, Rejection, Violation};

/// Which moves have their cryptography checked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Coverage {
    EveryMove,
    /// The run has had its verdict, so only the move at which it was rejected.
    Only(Option<u32>),
}

/// Why a play ended early.
pub(crate) enum Abort<S> {
    Rejected(Rejection),
    NoAnswer(S),
}

impl<S> From<Rejection> for Abort<S> {
    fn from(rejection: Rejection) -> Self {
        Self::Rejected(rejection)
    }
}

/// Its cards stay encoded until a check needs them, which makes reading a long run cheap.
pub(crate) struct StepwiseVerifier<'a, A> {
    move_verifier: MoveVerifier,
    answers: &'a mut A,
    coverage: Coverage,
    placed: HashMap<Face, Word>,
    /// The face and blinding that the last reveal claimed for each card, true or not.
    pub(crate) claimed: Vec<(Face, Word)>,
}

impl<'a, A: Answers> StepwiseVerifier<'a, A> {
    pub(crate) fn new(statement: Statement<'_>, answers: &'a mut A, coverage: Coverage) -> Self {
        let move_verifier = MoveVerifier::new(statement);
        Self { move_verifier, answers, coverage, placed: HashMap::new(), claimed: Vec::new() }
    }

    /// Whether a face and a blinding open a commitment.
    pub(crate) fn opens(commitment: &Word, (face, blinding): (Face, Word)) -> bool {
        let opening = decode(&[commitment]).and_then(|cards| cards[0].opening(face, &blinding));
        opening.is_ok_and(|relation| relation.holds())
    }

    /// Takes the answer to a move. `read` gets the inspector only if it is to check that move.
    fn take<T>(
        &mut self,
        step: Move,
        read: impl FnOnce(&Answer, Option<&mut MoveVerifier>) -> Result<T, Violation>,
    ) -> Result<T, Abort<A::Stop>> {
        let answer = self.answers.answer_to(step, step.index - 1).map_err(Abort::NoAnswer)?;
        let answer = answer.ok_or(Violation::WrongAnswer(step.kind).at(step.index))?;
        let is_checked =
            [Coverage::EveryMove, Coverage::Only(Some(step.index))].contains(&self.coverage);
        if !is_checked {
            self.move_verifier.skim(step, &answer);
        }
        let move_verifier = is_checked.then_some(&mut self.move_verifier);
        Ok(read(&answer, move_verifier).map_err(|violation| violation.at(step.index))?)
    }
}

impl<A: Answers> Player for StepwiseVerifier<'_, A> {
    type Card = Word;
    type Stop = Abort<A::Stop>;

    fn place(&mut self, face: Face) -> Word {
        *self.placed.entry(face).or_insert_with(|| Commitment::placed(face).0.word)
    }

    fn deal(&mut self, step: Move, deal: &Deal<Word>) -> Result<Vec<Word>, Self::Stop> {
        self.take(step, |answer, move_verifier| {
            let Answer::Dealt(dealt) = answer else {
                return Err(Violation::WrongAnswer(step.kind));
            };
            if let Some(move_verifier) = move_verifier {
                move_verifier.deal(step, deal.count(), dealt)?;
            }
            commitments(deal.count(), &dealt.commitments)
        })
    }

    fn shuffle(&mut self, step: Move, old: &Piles<&Word>) -> Result<Vec<Word>, Self::Stop> {
        self.take(step, |answer, move_verifier| {
            let Answer::Shuffled(new) = answer else {
                return Err(Violation::WrongAnswer(step.kind));
            };
            if let Some(move_verifier) = move_verifier {
                let cards = decode(old.cards())?;
                let piles = cards.chunks(old.depth()).map(|pile| pile.iter().collect()).collect();
                move_verifier.shuffle(
                    step,
                    &Piles::new(piles).ok_or(Violation::UnevenPiles)?,
                    new,
                )?;
            }
            commitments(old.cards().len(), &new.commitments)
        })
    }

    fn reveal(&mut self, step: Move, cards: &[&Word]) -> Result<Vec<Face>, Self::Stop> {
        let mut claimed = Vec::new();
        let faces = self.take(step, |answer, move_verifier| {
            let Answer::Revealed(shown) = answer else {
                return Err(Violation::WrongAnswer(step.kind));
            };
            let blindings = shown.blindings.as_chunks().0.iter().copied();
            claimed.extend(shown.faces.iter().copied().zip(blindings).take(cards.len()));
            match move_verifier {
                Some(it) => it.reveal(step, &Vec::from_iter(&decode(cards)?), shown.clone()),
                None => Ok(shown.faces.clone()),
            }
        });
        self.claimed = claimed;
        faces
    }

    fn matching(&mut self, step: Move, claim: &Matching<Word>) -> Result<(), Self::Stop> {
        self.take(step, |answer, move_verifier| {
            let Answer::Matched(matched) = answer else {
                return Err(Violation::WrongAnswer(step.kind));
            };
            let Some(move_verifier) = move_verifier else { return Ok(()) };
            let cards = decode(claim.cards())?;
            let Matching { holdings, lookups, .. } = *claim;
            let claim = Matching { cards: cards.iter().collect(), holdings, lookups };
            move_verifier.matching(step, &claim, matched)
        })
    }

    fn challenge(&mut self, _: u32) -> Result<[u8; 64], Self::Stop> {
        Ok(self.move_verifier.challenge())
    }
}

fn commitments(count: usize, bytes: &[u8]) -> Result<Vec<Word>, Violation> {
    encoding::words("bytes of commitments", count, bytes).map(<[Word]>::to_vec)
}

fn decode(cards: &[&Word]) -> Result<Vec<Commitment>, Violation> {
    let bytes: Vec<_> = cards.iter().flat_map(|&&word| word).collect();
    Commitment::decode_all(cards.len(), &bytes)
}
