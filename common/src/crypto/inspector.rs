//! The verifier's side of each move.

use super::{
    Commitment, Dealt, Revealed, Shuffled, Statement, encoding,
    multiset::{self, Argument, Claim},
    transcript::Transcript,
};
use crate::{Face, Flaw, Move, Piles};

/// Checks the prover's messages for one run. Each is checked in full before its cards are used.
pub struct Inspector {
    transcript: Transcript,
}

impl Inspector {
    /// Starts a run.
    pub fn new(statement: Statement<'_>) -> Self {
        Self { transcript: Transcript::new(statement) }
    }

    /// A card whose face everyone knows.
    pub fn place(&self, face: Face) -> Commitment {
        Commitment::placed(face)
    }

    /// Takes `count` cards, of which nothing is known.
    pub fn deal(
        &mut self,
        step: Move,
        count: usize,
        dealt: &Dealt,
    ) -> Result<Vec<Commitment>, Flaw> {
        self.transcript.record_commitments(step, &dealt.commitments);
        Commitment::decode_all(count, &dealt.commitments)
    }

    /// Takes new piles if they are proven to be the old ones in some order.
    pub fn shuffle(
        &mut self,
        step: Move,
        old: &Piles<&Commitment>,
        shuffled: &Shuffled,
    ) -> Result<Vec<Commitment>, Flaw> {
        self.transcript.record_commitments(step, &shuffled.commitments);
        let new = Commitment::decode_all(old.cards().len(), &shuffled.commitments)?;
        let claim = Claim::shuffle(new.len(), old.depth());
        let argument = Argument::decode(&claim, &shuffled.argument)?;
        let cards: Vec<_> = old.cards().iter().copied().chain(&new).collect();
        let proven = multiset::verify(self.transcript.fork(), &claim, &cards, &argument);
        if proven { Ok(new) } else { Err(Flaw::ShuffleNotProven) }
    }

    /// Takes the faces if they open the cards' commitments.
    pub fn reveal(
        &mut self,
        step: Move,
        cards: &[&Commitment],
        revealed: Revealed,
    ) -> Result<Vec<Face>, Flaw> {
        self.transcript.record_openings(step, &revealed);
        Flaw::check_length("faces", cards.len(), revealed.faces.len())?;
        let blindings = encoding::words("bytes of blindings", cards.len(), &revealed.blindings)?;
        for ((card, &face), blinding) in cards.iter().zip(&revealed.faces).zip(blindings) {
            card.check_opening(face, blinding)?;
        }
        Ok(revealed.faces)
    }
}
