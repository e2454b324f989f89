mod forgeries;
mod pencil_vectors;
mod secrecy;
mod tricks;
mod vectors;

use std::collections::HashSet;

use curve25519_dalek::Scalar;
use twodecks_puzzle::{ClueKind::*, lookup::Lookups};

use super::{
    argument::Counted,
    challenges::draw_e,
    lookups::Counts,
    prove::{FoldedPiles, Masks, prove_knowledge},
    *,
};
use crate::{
    Face, Game, Protocol, SecureRng,
    crypto::{
        Commitment, Statement,
        claim::{self, Claim, Equation, Folding},
        commitment::{CardValue, SecretCard},
        encoding::Encoded,
        generators,
        multiscalar::commit,
        relation::Relation,
        transcript::Transcript,
    },
    fixtures::{Written, clued, lookups_of, solved, witness},
};

fn transcript() -> Transcript {
    let game = &Game::new(Protocol::Sasaki, solved(2, 2).0).unwrap();
    Transcript::new(Statement { game, nonce: &[0; 32], prover: &"prover".parse().unwrap() })
}

fn hide(faces: &[u32]) -> Vec<SecretCard> {
    let values: Vec<_> = faces.iter().map(|&v| CardValue::new(Face(v).into())).collect();
    SecretCard::hide_all(&values, &mut SecureRng::seeded(1))
}

fn commitments(cards: &[SecretCard]) -> Vec<u8> {
    cards.iter().flat_map(|card| *card.commitment()).collect()
}

fn backs(cards: &[SecretCard]) -> Vec<Commitment> {
    Commitment::decode_all(cards.len(), &commitments(cards)).unwrap()
}

fn argue(claim: &Claim<'_>, cards: &[SecretCard], seed: u64) -> Vec<u8> {
    let cards = &Vec::from_iter(cards);
    prove(transcript(), claim, cards, &mu(claim, cards), &mut SecureRng::seeded(seed)).encode()
}

fn mu(claim: &Claim<'_>, cards: &[&SecretCard]) -> Vec<u32> {
    claim.lookups.map(|lookups| lookups.counts(&values(cards)).to_vec()).unwrap_or_default()
}

fn counts(lookups: &Lookups, cards: &[&SecretCard], rng: &mut SecureRng) -> Counts {
    Counts::commit(
        Vec::from_iter(lookups.counts(&values(cards)).iter().map(|&it| it.into())).into(),
        rng,
    )
}

fn values(cards: &[&SecretCard]) -> Vec<i32> {
    cards.iter().map(|card| card.value().face.expose().0 as i32).collect()
}

fn holds(claim: &Claim<'_>, cards: &[SecretCard], argument: &[u8]) -> bool {
    let argument = Argument::decode(claim, argument).unwrap();
    relations(transcript(), claim, &Vec::from_iter(&backs(cards)), &argument)
        .iter()
        .all(Relation::holds)
}

fn provable(claim: &Claim<'_>, faces: &[u32]) -> bool {
    let cards = hide(faces);
    holds(claim, &cards, &argue(claim, &cards, 2))
}

/// Cards 0 and 1 are a 1 and a 2, and cards 1 and 2 are a 2 and a 3.
fn overlapping_sets() -> Claim<'static> {
    let holds = |plus: [usize; 2], total: [u32; 2]| Equation {
        plus: plus.into(),
        minus: Vec::new(),
        total: total.map(Face).into(),
    };
    let equations = vec![holds([0, 1], [1, 2]), holds([1, 2], [2, 3])];
    Claim { piles: 3, depth: 1, equations, lookups: None }
}

/// The first three cards are a 1, a 2 and a 3, and the lookups hold.
fn with_lookups(lookups: &Lookups) -> Claim<'_> {
    let region =
        Equation { plus: vec![0, 1, 2], minus: Vec::new(), total: [1, 2, 3].map(Face).into() };
    Claim { piles: lookups.cells, depth: 1, equations: vec![region], lookups: Some(lookups) }
}

#[test]
fn exactly_the_rearrangements_of_three_cards_are_shuffles() {
    for new in (0..27).map(|i| [i / 9, i / 3 % 3, i % 3]) {
        let mut sorted = new;
        sorted.sort_unstable();
        let faces = [[0, 1, 1], new].concat();
        assert_eq!(provable(&Claim::shuffle(3, 1), &faces), sorted == [0, 1, 1], "{new:?}");
    }
}

#[test]
fn each_equation_must_hold_on_its_own() {
    assert!(provable(&overlapping_sets(), &[1, 2, 3]));
    // Both equations are false here, but their sum is true.
    assert!(!provable(&overlapping_sets(), &[3, 2, 1]));
}

#[test]
fn every_word_of_an_argument_matters() {
    assert_every_word_matters(&Claim::shuffle(4, 2), &hide(&[1, 2, 3, 4, 3, 4, 1, 2]));
}

fn assert_every_word_matters(claim: &Claim<'_>, cards: &[SecretCard]) {
    let (argument, other) = (argue(claim, cards, 2), argue(claim, cards, 3));
    assert!(holds(claim, cards, &argument) && holds(claim, cards, &other));
    for word in (0..argument.len()).step_by(32).map(|start| start..start + 32) {
        let mut mixed = argument.clone();
        mixed[word.clone()].copy_from_slice(&other[word.clone()]);
        assert!(!holds(claim, cards, &mixed), "{word:?}");
    }
}

#[test]
fn a_made_up_weight_cannot_balance_a_false_shuffle() {
    type Forgery = fn(Scalar, Scalar) -> Scalar;
    // Given `x - a_1` and the signed sum of the other weights, each picks `w_1`.
    let forgeries: [Forgery; 2] = [
        // This passes if nothing ties a weight to its pile.
        |_, others| -others,
        // This passes if ρ = γ, or if their exponents start at 0.
        |x_minus_a, others| (Scalar::ONE - others) * (x_minus_a + Scalar::ONE).invert(),
    ];
    let (claim, cards) = (Claim::shuffle(2, 1), hide(&[1, 2, 3, 4]));
    for forge in forgeries {
        let mut transcript = transcript();
        let folding =
            claim.draw_folding(&mut transcript, cards.iter().map(SecretCard::commitment), None);
        let piles = FoldedPiles::new(&claim, &Vec::from_iter(&cards), folding);
        let mut w: Vec<_> = piles.x_minus_a.iter().map(Scalar::invert).collect();
        w[0] = forge(piles.x_minus_a[0], w[1] - w[2] - w[3]);
        let masks = Masks::draw(4, &mut SecureRng::seeded(2));
        let big_w = commit(&w, &generators::k(4), &masks.t);
        let w0 = commit(&masks.m, &generators::k(4), &masks.m_t);
        let forged = prove_knowledge(transcript, &claim, &piles, (&w, big_w, w0), masks, None);
        assert!(!holds(&claim, &cards, &forged.encode()));
    }
}

#[test]
fn weights_that_were_picked_after_their_commitment_do_not_pass() {
    let (claim, cards) = (Claim::shuffle(2, 1), hide(&[1, 2, 3, 4]));
    let folded = || {
        let mut transcript = transcript();
        let folding =
            claim.draw_folding(&mut transcript, cards.iter().map(SecretCard::commitment), None);
        (transcript, FoldedPiles::new(&claim, &Vec::from_iter(&cards), folding))
    };
    let ((mut dry_run, piles), big_w) = (folded(), Encoded::new(generators::H));
    // Knowing ρ and γ, one weight can balance the second relation by itself.
    let weights = claim.draw_weights(&mut dry_run, &big_w);
    let mut w = vec![Scalar::ZERO; 4];
    let on_first = weights.rho[0] * piles.x_minus_a[0] + weights.lambda[0];
    w[0] = weights.rho.iter().sum::<Scalar>() * on_first.invert();
    let masks = Masks::draw(4, &mut SecureRng::seeded(2));
    let forged = prove_knowledge(folded().0, &claim, &piles, (&w, big_w, big_w), masks, None);
    let relations = relations(transcript(), &claim, &Vec::from_iter(&backs(&cards)), &forged);
    assert_eq!(Vec::from_iter(relations.iter().map(Relation::holds)), [false, true]);
}

#[test]
fn no_two_challenges_of_an_argument_are_the_same() {
    let (claim, cards) = (Claim::shuffle(4, 2), hide(&[1, 2, 3, 4, 3, 4, 1, 2]));
    let argument = Argument::decode(&claim, &argue(&claim, &cards, 2)).unwrap();
    let verify::Challenges { folding, weights, e } =
        verify::Challenges::draw(transcript(), &claim, &Vec::from_iter(&backs(&cards)), &argument);
    let all = [folding.alpha, vec![folding.x, e], weights.rho, weights.gamma].concat();
    assert_eq!(HashSet::<_>::from_iter(&all).len(), 2 + 2 + 4 + 1);
}

#[test]
fn each_challenge_depends_on_what_was_sent_before_it() {
    let cards = hide(&[1, 2]);
    let [p, q] = [0, 1].map(|i| Encoded::decode(cards[i].commitment()).unwrap());
    let x = |claim: Claim, card: Encoded| {
        claim.draw_folding(&mut transcript(), [&card.word].into_iter(), None).x
    };
    let changed = |change: fn(&mut Claim)| {
        let mut claim = overlapping_sets();
        change(&mut claim);
        x(claim, p)
    };
    let rho = |w| overlapping_sets().draw_weights(&mut transcript(), &w).rho[0];
    let e = |w0, e0| draw_e(&mut transcript(), &w0, None, &e0);
    let challenges = [
        x(overlapping_sets(), p),
        x(overlapping_sets(), q),
        changed(|claim| claim.depth = 2),
        changed(|claim| claim.equations[1].plus[0] = 0),
        changed(|claim| claim.equations[1].minus.push(0)),
        changed(|claim| claim.equations[1].total[0] = Face(9)),
        rho(p),
        rho(q),
        e(p, p),
        e(q, p),
        e(p, q),
    ];
    assert_eq!(HashSet::from(challenges).len(), challenges.len());
}

/// If they did not, every batch would be checked again one relation at a time.
#[test]
fn relations_that_hold_also_hold_together() {
    let (claim, cards) = (Claim::shuffle(4, 2), hide(&[1, 2, 3, 4, 3, 4, 1, 2]));
    let backs = backs(&cards);
    let of_seed = |seed| {
        let argument = Argument::decode(&claim, &argue(&claim, &cards, seed)).unwrap();
        relations(transcript(), &claim, &Vec::from_iter(&backs), &argument)
    };
    let both = [of_seed(2), of_seed(3)];
    let sum = Relation::combine(both.iter().flatten(), &mut SecureRng::seeded(4));
    assert!(sum.holds());
    // Each generator and card once, and each argument's three points.
    assert_eq!(sum.terms(), 4 + 8 + 2 * 3);
}
