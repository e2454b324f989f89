//! A proof file, played again for a spectator.

use std::{cell::Cell, collections::HashMap, io::Read, ops::ControlFlow};

use twodecks_common::{
    Face, Game, Move, Rejection, Violation,
    crypto::{Answer, Commitment, MoveVerifier, Statement},
    table::{Deal, Matching, Piles, Player, Reveal},
};
use twodecks_proof::{Reader, wire};

use crate::{
    Snapshot,
    stories::watch,
    watched::{Opening, Watched},
};

/// Shows each step of a proof, until the file ends, a move is rejected or the observer breaks off.
///
/// This gives no verdict, and is many times quicker than one. It repeats the cryptography only of the
/// moves that are `suspect`, to show what is wrong with them. It is `None` if there is no run to show.
pub fn replay(
    game: &Game,
    file: impl Read,
    suspect: impl Fn(u32) -> bool,
    mut observer: impl FnMut(Snapshot<'_>) -> ControlFlow<()>,
) -> Option<()> {
    let (mut reader, open) = Reader::new(file).ok()?;
    let (nonce, prover) = (&open.nonce.try_into().ok()?, &wire::read_hello(reader.read().ok()?)?);
    let is_over = Cell::new(false);
    let mut replay = Replay {
        next: &mut || {
            if is_over.get() { None } else { wire::read_answer(0, || reader.read()).ok() }
        },
        suspect: &suspect,
        verifier: MoveVerifier::new(Statement { game, nonce, prover }),
        placed: HashMap::new(),
        openings: Vec::new(),
    };
    watch(game, &mut replay, |it| is_over.set(is_over.get() || observer(it).is_break()));
    Some(())
}

/// A commitment stays encoded until a check needs it, which makes reading a long run cheap.
type Card = [u8; 32];
/// There is no rejection if the replay just ends.
type Stop = Option<Rejection>;

struct Replay<'a> {
    /// The next message, and in it any answer.
    next: &'a mut dyn FnMut() -> Option<Option<Answer>>,
    suspect: &'a dyn Fn(u32) -> bool,
    verifier: MoveVerifier,
    placed: HashMap<Face, Card>,
    openings: Vec<Opening>,
}

impl Replay<'_> {
    /// Takes the answer to a move. `read` gets the verifier only if it is to check that move.
    fn take<T>(
        &mut self,
        step: Move,
        read: impl FnOnce(Answer, Option<&mut MoveVerifier>) -> Result<T, Violation>,
    ) -> Result<T, Stop> {
        let answer = (self.next)().ok_or(None)?;
        let answer = answer.ok_or(Violation::WrongAnswer(step.kind).at(step.index))?;
        let is_checked = (self.suspect)(step.index);
        if !is_checked {
            self.verifier.skim(step, &answer);
        }
        read(answer, is_checked.then_some(&mut self.verifier)).map_err(|it| Some(it.at(step.index)))
    }
}

impl Player for Replay<'_> {
    type Card = Card;
    type Stop = Stop;

    fn place(&mut self, face: Face) -> Card {
        *self.placed.entry(face).or_insert_with(|| Commitment::placed(face).to_bytes())
    }

    fn deal(&mut self, step: Move, deal: &Deal<Card>) -> Result<Vec<Card>, Stop> {
        self.take(step, |answer, verifier| {
            let Answer::Dealt(new) = answer else { return Err(Violation::WrongAnswer(step.kind)) };
            verifier.map(|it| it.deal(step, deal.count, &new)).transpose()?;
            Ok(new.commitments.as_chunks().0.into())
        })
    }

    fn shuffle(&mut self, step: Move, old: &Piles<&Card>) -> Result<Vec<Card>, Stop> {
        self.take(step, |answer, verifier| {
            let Answer::Shuffled(new) = answer else {
                return Err(Violation::WrongAnswer(step.kind));
            };
            if let Some(verifier) = verifier {
                let cards = decode(old.cards())?;
                let piles = cards.chunks(old.depth()).map(Vec::from_iter).collect();
                verifier
                    .shuffle(step, &Piles::new(piles).ok_or(Violation::UnevenPiles)?, &new)?
                    .check()?;
            }
            Ok(new.commitments.as_chunks().0.into())
        })
    }

    fn reveal(&mut self, step: Move, reveal: &Reveal<Card>) -> Result<Vec<Face>, Stop> {
        let mut openings = Vec::new();
        let faces = self.take(step, |answer, verifier| {
            let Answer::Revealed(shown) = answer else {
                return Err(Violation::WrongAnswer(step.kind));
            };
            let blindings = shown.blindings.as_chunks().0.iter().copied().map(Some);
            openings.extend(shown.faces.iter().copied().zip(blindings).take(reveal.cards.len()));
            match verifier {
                Some(it) => {
                    it.reveal(step, &Vec::from_iter(&decode(&reveal.cards)?), shown)?.check()
                }
                None => Ok(shown.faces),
            }
        });
        self.openings = openings;
        faces
    }

    fn matching(&mut self, step: Move, claim: &Matching<Card>) -> Result<(), Stop> {
        self.take(step, |answer, verifier| {
            let Answer::Matched(matched) = answer else {
                return Err(Violation::WrongAnswer(step.kind));
            };
            let Some(verifier) = verifier else { return Ok(()) };
            let (cards, Matching { holdings, lookups, .. }) = (decode(&claim.cards)?, claim);
            verifier
                .matching(
                    step,
                    &Matching { cards: cards.iter().collect(), holdings, lookups: *lookups },
                    &matched,
                )?
                .check()
        })
    }

    fn challenge(&mut self) -> [u8; 64] {
        self.verifier.challenge()
    }
}

impl Watched for Replay<'_> {
    fn commitment(card: &Card) -> Option<Card> {
        Some(*card)
    }

    fn take_openings(&mut self) -> Vec<Opening> {
        std::mem::take(&mut self.openings)
    }
}

fn decode(cards: &[&Card]) -> Result<Vec<Commitment>, Violation> {
    Commitment::decode_all(cards.len(), &Vec::from_iter(cards.iter().flat_map(|&&card| card)))
}
