//! A prover and a verifier, paired move by move.

use std::collections::HashSet;

use curve25519_dalek::Scalar;
use twodecks_puzzle::Grid;

use crate::{
    Face, Game, Move, Protocol, Rejection, SecureRng, Tally, Violation,
    crypto::{
        commitment::{CardValue, SecretCard},
        move_prover::MoveProver,
        *,
    },
    fixtures::{PAPERS, published_counts, solved},
    table::{Deal, Matching, Piles, Player, Reveal},
};

/// Where a cheat can reach in. Each hook runs on every move of its kind.
#[derive(Default)]
struct Cheat {
    new_piles: Option<fn(&mut [CardValue])>,
    dealt: Option<fn(&mut Dealt)>,
    shuffled: Option<fn(&mut Shuffled)>,
    revealed: Option<fn(&mut Revealed)>,
    nonce: [u8; 32],
    name: Option<&'static str>,
}

struct Pair {
    move_prover: MoveProver,
    move_verifier: MoveVerifier,
    grid: Grid,
    cheat: Cheat,
    commitments: Vec<u8>,
}

type Card = (SecretCard, Commitment);

impl Player for Pair {
    type Card = Card;
    type Stop = Rejection;

    fn place(&mut self, face: Face) -> Card {
        (SecretCard::placed(face), Commitment::placed(face))
    }

    fn deal(&mut self, step: Move, deal: &Deal<Card>) -> Result<Vec<Card>, Rejection> {
        let faces =
            deal.faces((&self.grid, &[]), &mut SecureRng::seeded(0), |card| card.0.value().face);
        let (secret, mut dealt) = self.move_prover.deal_faces(step, &faces);
        self.commitments.extend(&dealt.commitments);
        self.cheat.dealt.inspect(|change| change(&mut dealt));
        let public = self.move_verifier.deal(step, deal.count, &dealt);
        Ok(secret.into_iter().zip(public.map_err(|violation| violation.at(step.index))?).collect())
    }

    fn shuffle(&mut self, step: Move, piles: &Piles<&Card>) -> Result<Vec<Card>, Rejection> {
        let old = side(piles, |card| &card.0);
        let (secret, mut shuffled) = match self.cheat.new_piles {
            None => self.move_prover.shuffle(step, &old),
            Some(change) => {
                let mut values: Vec<_> = old.cards().iter().map(|card| *card.value()).collect();
                change(&mut values);
                let new = SecretCard::hide_all(&values, &mut SecureRng::seeded(2));
                self.move_prover.replace(step, &old, new)
            }
        };
        self.commitments.extend(&shuffled.commitments);
        self.cheat.shuffled.inspect(|change| change(&mut shuffled));
        let public = self
            .move_verifier
            .shuffle(step, &side(piles, |card| &card.1), &shuffled)
            .and_then(Pending::check);
        Ok(secret.into_iter().zip(public.map_err(|violation| violation.at(step.index))?).collect())
    }

    fn reveal(
        &mut self,
        step: Move,
        Reveal { cards, .. }: &Reveal<Card>,
    ) -> Result<Vec<Face>, Rejection> {
        let (secret, public): (Vec<_>, Vec<_>) = cards.iter().map(|(s, p)| (s, p)).unzip();
        let mut revealed = self.move_prover.reveal(step, &secret);
        self.cheat.revealed.inspect(|change| change(&mut revealed));
        self.move_verifier
            .reveal(step, &public, revealed)
            .and_then(Pending::check)
            .map_err(|violation| violation.at(step.index))
    }

    fn matching(&mut self, step: Move, matching: &Matching<Card>) -> Result<(), Rejection> {
        let (secret, public) = matching.cards.iter().map(|(s, p)| (s, p)).unzip();
        let holdings = matching.holdings;
        let matched = self.move_prover.matching(
            step,
            &Matching { cards: secret, holdings, lookups: None },
            &[],
        );
        let checked = self
            .move_verifier
            .matching(step, &Matching { cards: public, holdings, lookups: None }, &matched)
            .and_then(Pending::check);
        checked.map_err(|violation| violation.at(step.index))
    }

    fn challenge(&mut self) -> [u8; 64] {
        let challenge = self.move_prover.challenge();
        assert_eq!(self.move_verifier.challenge(), challenge);
        challenge
    }
}

fn side<'a, C>(piles: &Piles<&'a Card>, of: fn(&Card) -> &C) -> Piles<&'a C> {
    let pile = |pile: &[&'a Card]| pile.iter().map(|card| of(card)).collect();
    Piles::new(piles.cards().chunks(piles.depth()).map(pile).collect()).unwrap()
}

fn run(protocol: Protocol, side: usize, cheat: Cheat) -> Result<(Tally, Vec<u8>), Rejection> {
    let (puzzle, grid) = solved(side, side);
    let game = &Game::new(protocol, puzzle).unwrap();
    let expected = Statement { game, nonce: &[0; 32], prover: &"prover".parse().unwrap() };
    let prover = &cheat.name.unwrap_or("prover").parse().unwrap();
    let claimed = Statement { game, nonce: &cheat.nonce, prover };
    let move_prover = MoveProver::new(claimed, &grid, None, SecureRng::seeded(1));
    let move_verifier = MoveVerifier::new(expected);
    let mut pair = Pair { move_prover, move_verifier, grid, cheat, commitments: Vec::new() };
    let (outcome, tally) = game.play(&mut pair);
    outcome.map(|()| (tally, pair.commitments))
}

/// Method B starts with a deal, a shuffle of 8 piles of 2, and a reveal of 8 cards.
fn rejection(cheat: Cheat) -> Rejection {
    run(Protocol::MethodB, 2, cheat).unwrap_err()
}

fn dealing(change: fn(&mut Dealt)) -> Rejection {
    rejection(Cheat { dealt: Some(change), ..Cheat::default() })
}

fn shuffling(change: fn(&mut Shuffled)) -> Rejection {
    rejection(Cheat { shuffled: Some(change), ..Cheat::default() })
}

fn revealing(change: fn(&mut Revealed)) -> Rejection {
    rejection(Cheat { revealed: Some(change), ..Cheat::default() })
}

/// The same scalar, not reduced.
fn add_group_order(word: &mut [u8]) {
    let mut carry = 1;
    for (byte, addend) in word.iter_mut().zip((-Scalar::ONE).to_bytes()) {
        [*byte, carry] = (u16::from(*byte) + u16::from(addend) + u16::from(carry)).to_le_bytes();
    }
}

#[test]
fn honest_runs_take_the_papers_cards_and_shuffles() {
    for side in [2, 3] {
        for (protocol, published) in published_counts(side) {
            let (tally, _) = run(protocol, side, Cheat::default()).unwrap();
            assert_eq!((tally.cards, tally.shuffles), published, "{protocol}, side {side}");
        }
    }
}

#[test]
fn no_commitment_is_ever_sent_twice() {
    for protocol in Protocol::for_sudoku() {
        let (_, sent) = run(protocol, 2, Cheat::default()).unwrap();
        assert_eq!(sent.chunks(32).collect::<HashSet<_>>().len(), sent.len() / 32, "{protocol}");
    }
}

#[test]
fn the_prover_scrambles_what_it_shuffles() {
    let game = &Game::new(Protocol::Sasaki, solved(2, 2).0).unwrap();
    let statement = Statement { game, nonce: &[0; 32], prover: &"prover".parse().unwrap() };
    let mut move_prover = MoveProver::new(statement, &solved(2, 2).1, None, SecureRng::seeded(2));
    let cards = [1, 2, 3].map(|face| SecretCard::placed(Face(face)));
    let piles = Piles::new(cards.iter().map(|card| vec![card]).collect()).unwrap();
    let mut orders = HashSet::<Vec<_>>::new();
    for index in 1..=60 {
        let (new, _) = move_prover.shuffle(Move { index, kind: crate::MoveKind::Shuffle }, &piles);
        orders.insert(new.iter().map(|card| card.value().face.expose()).collect());
    }
    assert_eq!(orders.len(), 6);
}

#[test]
fn a_shuffle_cannot_change_a_card_or_take_a_pile_apart() {
    let changes: [fn(&mut [CardValue]); 4] = [
        |values| values[0] = CardValue::new(Face(7).into()),
        |values| values.copy_within(2..4, 0),
        |values| values.swap(0, 2),
        |values| values.swap(0, 1),
    ];
    for (&protocol, change) in PAPERS.iter().flat_map(|p| changes.map(|c| (p, c))) {
        let cheat = Cheat { new_piles: Some(change), ..Cheat::default() };
        assert_eq!(run(protocol, 2, cheat).unwrap_err(), Violation::ShuffleNotProven.at(2));
    }
}

#[test]
fn a_card_opens_only_to_its_own_face() {
    assert_eq!(revealing(|r| r.faces.swap(0, 1)), Violation::FalseOpening.at(3));
    assert_eq!(revealing(|r| r.blindings[7 * 32] ^= 1), Violation::FalseOpening.at(3));
}

#[test]
fn a_run_for_another_nonce_or_name_is_rejected() {
    let replayed = Cheat { nonce: [1; 32], ..Cheat::default() };
    assert_eq!(rejection(replayed), Violation::ShuffleNotProven.at(2));
    let relayed = Cheat { name: Some("another"), ..Cheat::default() };
    assert_eq!(rejection(relayed), Violation::ShuffleNotProven.at(2));
    let relayed = Cheat { name: Some("another"), ..Cheat::default() };
    assert_eq!(run(Protocol::Fast, 2, relayed).unwrap_err(), Violation::MatchNotProven.at(2));
}

#[test]
fn only_canonical_points_and_scalars_are_taken() {
    assert_eq!(dealing(|d| d.commitments[31] |= 0x80), Violation::BadPoint.at(1));
    assert_eq!(shuffling(|s| s.commitments[..32].fill(0xff)), Violation::BadPoint.at(2));
    assert_eq!(shuffling(|s| s.argument[31] |= 0x80), Violation::BadPoint.at(2));
    assert_eq!(shuffling(|s| add_group_order(&mut s.argument[96..])), Violation::BadScalar.at(2));
    assert_eq!(revealing(|r| add_group_order(&mut r.blindings)), Violation::BadScalar.at(3));
}

#[test]
fn every_length_is_checked() {
    for (rejection, step, field) in [
        (dealing(|d| d.commitments.push(0)), 1, "bytes of commitments"),
        (shuffling(|s| s.commitments.truncate(64)), 2, "bytes of commitments"),
        (shuffling(|s| s.argument.clear()), 2, "bytes of argument"),
        (shuffling(|s| s.argument.extend([0; 32])), 2, "bytes of argument"),
        (revealing(|r| r.faces.truncate(7)), 3, "faces"),
        (revealing(|r| r.blindings.clear()), 3, "bytes of blindings"),
    ] {
        let named =
            matches!(rejection.violation, Violation::WrongLength { what, .. } if what == field);
        assert!(named && rejection.step == step, "{rejection}");
    }
}
