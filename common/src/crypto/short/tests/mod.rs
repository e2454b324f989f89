mod forger;
mod forgeries;
mod secrecy;
mod vectors;

use std::collections::HashSet;

use curve25519_dalek::{RistrettoPoint, Scalar};
use twodecks_puzzle::{
    ClueKind::{KillerCage, Thermometer},
    lookup::Lookups,
};

use super::{verify::Challenges, *};
use crate::{
    Face, Game, Protocol, SecureRng, Violation,
    crypto::{
        Statement,
        claim::{Claim, Equation},
        encoding::Encoded,
        generators::G,
        multiscalar::secrets,
        relation::Relation,
        transcript::Transcript,
    },
    fixtures::{clued, lookups_of, solved},
};

fn transcript() -> Transcript {
    transcript_of(Protocol::Short)
}

fn transcript_of(protocol: Protocol) -> Transcript {
    let game = &Game::new(protocol, solved(2, 2).0).unwrap();
    Transcript::new(Statement { game, nonce: &[0; 32], prover: &"prover".parse().unwrap() })
}

/// The first cards hold the `faces`, and any lookups hold.
fn circuit<'a>(faces: &[u32], lookups: Option<&'a Lookups>) -> Circuit<'a> {
    let total = faces.iter().copied().map(Face).collect();
    let equations = vec![Equation { plus: (0..faces.len()).collect(), minus: Vec::new(), total }];
    Circuit::new(Claim {
        piles: lookups.map_or(faces.len(), |it| it.cells),
        depth: 1,
        equations,
        lookups,
    })
}

/// The cards, and then their counts.
fn with_counts(circuit: &Circuit<'_>, cards: &[i32]) -> Vec<Scalar> {
    let counts = circuit.claim.lookups.map(|it| it.counts(cards).to_vec()).unwrap_or_default();
    cards.iter().map(|&card| card as u32).chain(counts).map(Scalar::from).collect()
}

fn argue(circuit: &Circuit<'_>, cards: &[i32], seed: u64) -> Argument {
    let s = secrets(with_counts(circuit, cards).into_iter());
    prove(transcript(), circuit, s, &mut SecureRng::seeded(seed))
}

fn challenges(circuit: &Circuit<'_>, argument: &Argument) -> Challenges {
    Challenges::draw(&mut transcript(), circuit, argument)
}

/// The real verifier, from the bytes on.
fn is_accepted(circuit: &Circuit<'_>, bytes: &[u8]) -> bool {
    let argument = Argument::decode(circuit, bytes).ok();
    argument.and_then(|it| relations(&mut transcript(), circuit, &it)).is_some_and(all_hold)
}

fn all_hold(relations: [Relation; 2]) -> bool {
    relations.iter().all(Relation::holds)
}

/// Every point that is sent, in order.
fn points(argument: &mut Argument) -> Vec<&mut Encoded> {
    let Argument { v, a, s, big_t, inner_product, .. } = argument;
    [v, a, s].into_iter().chain(big_t).chain(inner_product.rounds.as_flattened_mut()).collect()
}

#[test]
fn exactly_the_cards_that_keep_the_rules_pass() {
    // A holding, lookups with gates, and a sum with none.
    let lookups = &lookups_of(3, &[(Thermometer, &[0, 1], &[]), (KillerCage, &[1, 2], &[5])]);
    let circuit = &circuit(&[1, 2, 3], Some(lookups));
    let all = (0..64).map(|i| [i / 16, i / 4 % 4, i % 4]);
    let passing = all.filter(|cards| is_accepted(circuit, &argue(circuit, cards, 1).encode()));
    assert_eq!(Vec::from_iter(passing), [[1, 2, 3], [1, 3, 2]]);
}

#[test]
fn every_width_passes_and_has_its_length() {
    // From 64 on the generators are added up once, and from 512 on twice.
    for (cards, log_n) in [(0, 0), (1, 0), (2, 1), (3, 2), (9, 4), (64, 6), (65, 7), (300, 9)] {
        let circuit = &circuit(&Vec::from_iter(1..=cards), None);
        let bytes = argue(circuit, &Vec::from_iter((1..=cards as i32).rev()), 1).encode();
        assert_eq!(bytes.len(), 32 * (13 + 2 * log_n));
        assert!(is_accepted(circuit, &bytes), "{cards} cards");
    }
}

#[test]
fn a_change_to_any_word_fails() {
    let circuit = &circuit(&[1, 2, 3], None);
    let honest = argue(circuit, &[3, 1, 2], 1).encode();
    let other = argue(circuit, &[3, 1, 2], 2).encode();
    for word in (0..honest.len()).step_by(32) {
        let mut mixed = honest.clone();
        mixed[word..][..32].copy_from_slice(&other[word..][..32]);
        assert!(!is_accepted(circuit, &mixed), "byte {word}");
        mixed[word..][..32].fill(0xff);
        let refusal = Argument::decode(circuit, &mixed).err();
        assert!(matches!(refusal, Some(Violation::BadPoint | Violation::BadScalar)));
    }
}

#[test]
fn the_last_challenge_depends_on_the_claim_and_on_all_that_is_sent_before_it() {
    let (circuit, other) = (&circuit(&[1, 2, 3], None), &circuit(&[1, 2, 4], None));
    let mut honest = argue(circuit, &[3, 1, 2], 1);
    let mut changed = Vec::from_iter((0..points(&mut honest).len()).map(|at| {
        let mut argument = honest.clone();
        *points(&mut argument)[at] = Encoded::new(*G);
        argument
    }));
    changed.extend([honest.clone(), honest.clone(), honest.clone(), honest.clone()]);
    changed[12].opening.t += Scalar::ONE;
    changed[13].opening.tau += Scalar::ONE;
    changed[14].opening.beta += Scalar::ONE;
    let drawn =
        changed.iter().map(|it| challenges(circuit, it)).chain([challenges(other, &honest)]);
    assert_eq!(HashSet::<_>::from_iter(drawn.map(|it| it.d[1])).len(), 17);
}
