//! The prover's side of each move.

use twodecks_puzzle::{Grid, Witness, system::Lowered};
use zeroize::Zeroizing;

use super::{
    Dealt, Matched, Revealed, Shuffled, Statement,
    claim::Claim,
    commitment::{CardValue, SecretCard},
    multiscalar::secrets,
    multiset,
    short::{self, Circuit},
    transcript::Transcript,
};
use crate::{
    Move, SecureRng,
    card::HiddenFace,
    table::{Deal, Matching, Piles},
};

/// Makes the prover's cards and messages for one run.
pub(super) struct MoveProver {
    transcript: Transcript,
    rng: SecureRng,
}

impl MoveProver {
    /// Starts a run in which `grid` is played, honestly or with the `trick` of that number.
    ///
    /// A mask that answers two challenges gives its secret away, and a cloned virtual machine
    /// repeats its `rng`. So, as in a hedged signature, the seed also depends on everything that a
    /// challenge can. Two runs with one seed are then the same run, byte for byte.
    pub(super) fn new(
        statement: Statement<'_>,
        grid: &Grid,
        trick: Option<u32>,
        mut rng: SecureRng,
    ) -> Self {
        let (transcript, mut inputs) = (Transcript::new(statement), Transcript::empty());
        inputs.absorb("twodecks seed", &*Zeroizing::new(rng.bytes::<32>()));
        inputs.absorb("statement", &transcript.hash());
        inputs.absorb_numbers("trick", trick);
        inputs.absorb("grid", grid.expose_numbers());
        let hash = Zeroizing::new(inputs.hash());
        Self { transcript, rng: SecureRng::from_seed(&hash.as_chunks().0[0]) }
    }

    /// Commits to the cards that `deal` calls for.
    pub(super) fn deal(
        &mut self,
        step: Move,
        deal: &Deal<'_, SecretCard>,
        witness: &Witness,
    ) -> (Vec<SecretCard>, Dealt) {
        let known = (witness.grid(), witness.expose_helpers());
        let faces = deal.faces(known, &mut self.rng, |card| card.value().face);
        self.deal_faces(step, &faces)
    }

    /// Commits afresh to the piles in a secret, uniformly random order, and proves that it did.
    pub(super) fn shuffle(
        &mut self,
        step: Move,
        old: &Piles<&SecretCard>,
    ) -> (Vec<SecretCard>, Shuffled) {
        let new = self.scramble(old);
        self.replace(step, old, new)
    }

    /// Opens the cards' commitments.
    pub(super) fn reveal(&mut self, step: Move, cards: &[&SecretCard]) -> Revealed {
        let revealed = Revealed {
            faces: cards.iter().map(|card| card.value().face.expose()).collect(),
            blindings: cards.iter().flat_map(|card| card.blinding().to_bytes()).collect(),
        };
        self.transcript.record_openings(step, &revealed);
        revealed
    }

    /// Proves that each set of cards holds its faces, and that each clue holds.
    pub(super) fn matching(
        &mut self,
        step: Move,
        Matching { cards, holdings, lookups }: &Matching<'_, SecretCard>,
        counts: &[u32],
    ) -> Matched {
        self.transcript.record_match(step);
        let claim = Claim::matching(cards.len(), holdings, *lookups);
        Matched { argument: self.argue(&claim, cards, counts) }
    }

    /// Proves all the rules of a puzzle in one move, with no card on the table.
    pub(super) fn short(mut self, step: Move, system: &Lowered, witness: &Witness) -> Matched {
        self.transcript.record_match(step);
        let answer = system.answer.iter().map(|&slot| witness.grid().expose_numbers()[slot].into());
        let helpers = witness.expose_helpers().iter().map(|card| card.cast_unsigned());
        let s = answer.chain(helpers).chain(witness.expose_counts().iter().copied());
        let (circuit, s) = (Circuit::new(Claim::of_system(system)), secrets(s.map(Into::into)));
        Matched { argument: short::prove(self.transcript, &circuit, s, &mut self.rng).encode() }
    }

    /// Bytes that depend on every move so far.
    pub(super) fn challenge(&mut self) -> [u8; 64] {
        self.transcript.challenge()
    }

    pub(super) fn scramble(&mut self, old: &Piles<&SecretCard>) -> Vec<SecretCard> {
        let values = old.cards().iter().map(|card| *card.value());
        let mut values = Zeroizing::new(values.collect::<Vec<_>>());
        self.rng.scramble(&mut values, old.depth());
        SecretCard::hide_all(&values, &mut self.rng)
    }

    pub(super) fn deal_faces(
        &mut self,
        step: Move,
        faces: &[HiddenFace],
    ) -> (Vec<SecretCard>, Dealt) {
        let values = Zeroizing::new(faces.iter().copied().map(CardValue::new).collect::<Vec<_>>());
        let cards = SecretCard::hide_all(&values, &mut self.rng);
        let commitments = self.record(step, &cards);
        (cards, Dealt { commitments })
    }

    pub(super) fn replace(
        &mut self,
        step: Move,
        old: &Piles<&SecretCard>,
        new: Vec<SecretCard>,
    ) -> (Vec<SecretCard>, Shuffled) {
        let commitments = self.record(step, &new);
        let claim = Claim::shuffle(new.len(), old.depth());
        let cards: Vec<_> = old.cards().iter().copied().chain(&new).collect();
        let argument = self.argue(&claim, &cards, &[]);
        (new, Shuffled { commitments, argument })
    }

    fn argue(&mut self, claim: &Claim<'_>, cards: &[&SecretCard], counts: &[u32]) -> Vec<u8> {
        multiset::prove(self.transcript.fork(), claim, cards, counts, &mut self.rng).encode()
    }

    fn record(&mut self, step: Move, cards: &[SecretCard]) -> Vec<u8> {
        let commitments: Vec<_> = cards.iter().flat_map(|card| *card.commitment()).collect();
        self.transcript.record_commitments(step, &commitments);
        commitments
    }
}
