//! The verifier's side of each move.

use twodecks_puzzle::system::Lowered;

use super::{
    Answer, Commitment, Dealt, Matched, Revealed, Shuffled, Statement,
    claim::Claim,
    encoding,
    multiset::{self, Argument},
    relation::Relation,
    short::{self, Circuit},
    transcript::Transcript,
};
use crate::{
    Face, Move, Violation,
    table::{Matching, Piles},
};

/// Reads the prover's messages for one run, and says what must hold for each.
pub struct MoveVerifier {
    transcript: Transcript,
}

/// What a well-formed message gives, and what must hold if it is to be believed.
#[must_use]
pub struct Pending<T> {
    pub(super) value: T,
    pub(super) relations: Vec<Relation>,
    pub(super) violation: Violation,
}

impl<T> Pending<T> {
    /// Checks it at once. [`verify`](super::verify) checks many together, which is several times faster.
    pub fn check(self) -> Result<T, Violation> {
        if self.relations.iter().all(Relation::holds) {
            Ok(self.value)
        } else {
            Err(self.violation)
        }
    }
}

impl MoveVerifier {
    pub fn new(statement: Statement<'_>) -> Self {
        Self { transcript: Transcript::new(statement) }
    }

    /// Takes `count` cards, of which nothing is known.
    pub fn deal(
        &mut self,
        step: Move,
        count: usize,
        dealt: &Dealt,
    ) -> Result<Vec<Commitment>, Violation> {
        self.transcript.record_commitments(step, &dealt.commitments);
        Commitment::decode_all(count, &dealt.commitments)
    }

    /// Bytes that depend on every move so far.
    pub fn challenge(&mut self) -> [u8; 64] {
        self.transcript.challenge()
    }

    /// Keeps the transcript in step with a move that is not checked.
    pub fn skim(&mut self, step: Move, answer: &Answer) {
        match answer {
            Answer::Dealt(Dealt { commitments })
            | Answer::Shuffled(Shuffled { commitments, .. }) => {
                self.transcript.record_commitments(step, commitments);
            }
            Answer::Revealed(revealed) => self.transcript.record_openings(step, revealed),
            Answer::Matched(_) => self.transcript.record_match(step),
        }
    }

    /// The new piles must be the old ones in some order.
    pub fn shuffle(
        &mut self,
        step: Move,
        old: &Piles<&Commitment>,
        shuffled: &Shuffled,
    ) -> Result<Pending<Vec<Commitment>>, Violation> {
        self.transcript.record_commitments(step, &shuffled.commitments);
        let new = Commitment::decode_all(old.cards().len(), &shuffled.commitments)?;
        let claim = Claim::shuffle(new.len(), old.depth());
        let cards: Vec<_> = old.cards().iter().copied().chain(&new).collect();
        let relations = self.read_argument(&claim, &cards, &shuffled.argument)?;
        Ok(Pending { value: new, relations, violation: Violation::ShuffleNotProven })
    }

    /// The faces must open the cards' commitments.
    pub fn reveal(
        &mut self,
        step: Move,
        cards: &[&Commitment],
        revealed: Revealed,
    ) -> Result<Pending<Vec<Face>>, Violation> {
        self.transcript.record_openings(step, &revealed);
        Violation::check_length("faces", cards.len(), revealed.faces.len())?;
        let blindings = encoding::words("bytes of blindings", cards.len(), &revealed.blindings)?;
        let opening = |i: usize| cards[i].opening(revealed.faces[i], &blindings[i]);
        let relations = (0..cards.len()).map(opening).collect::<Result<_, _>>()?;
        Ok(Pending { value: revealed.faces, relations, violation: Violation::FalseOpening })
    }

    /// Each set of cards must hold its faces, and each clue must hold.
    pub fn matching(
        &mut self,
        step: Move,
        Matching { cards, holdings, lookups }: &Matching<'_, Commitment>,
        matched: &Matched,
    ) -> Result<Pending<()>, Violation> {
        self.transcript.record_match(step);
        let claim = Claim::matching(cards.len(), holdings, *lookups);
        let relations = self.read_argument(&claim, cards, &matched.argument)?;
        Ok(Pending { value: (), relations, violation: Violation::of_match(*lookups) })
    }

    /// All the rules of a puzzle must hold for some cards that the prover knows.
    pub(super) fn short(
        &mut self,
        step: Move,
        system: &Lowered,
        matched: &Matched,
    ) -> Result<Pending<()>, Violation> {
        self.transcript.record_match(step);
        let circuit = &Circuit::new(Claim::of_system(system));
        let argument = short::Argument::decode(circuit, &matched.argument)?;
        let violation = Violation::of_match(system.any_lookups());
        let relations = short::relations(&mut self.transcript, circuit, &argument);
        Ok(Pending { value: (), relations: relations.ok_or(violation.clone())?.into(), violation })
    }

    fn read_argument(
        &self,
        claim: &Claim<'_>,
        cards: &[&Commitment],
        argument: &[u8],
    ) -> Result<Vec<Relation>, Violation> {
        let argument = Argument::decode(claim, argument)?;
        Ok(multiset::relations(self.transcript.fork(), claim, cards, &argument))
    }
}
