//! What a reader can find in an argument.

use twodecks_puzzle::ClueKind::PencilMarks;

use super::{
    forger::{Forger, blank, gates, unblinded},
    *,
};
use crate::crypto::{generators, multiscalar::public_sum};

#[test]
fn the_simulator_passes_with_no_cards() {
    let (circuit, rng) = (&circuit(&[1, 2, 3], None), &mut SecureRng::seeded(1));
    // It picks the challenges, and all that the blindings and the masks make uniform.
    let (drawn, mut argument) = (challenges(circuit, &blank(circuit)), blank(circuit));
    points(&mut argument).into_iter().for_each(|it| *it = Encoded::new(*G * rng.scalar()));
    let Argument { opening, inner_product, .. } = &mut argument;
    [opening.t, opening.tau, opening.beta] = [(); 3].map(|()| rng.scalar());
    inner_product.last = [(); 2].map(|()| rng.scalar());
    // The checks then determine `T_1` and `S`.
    let [first, second] = drawn.unchecked(circuit, &argument);
    let over_e = drawn.e.invert();
    argument.big_t[0] = Encoded::new(argument.big_t[0].point - first.sum() * over_e);
    argument.s = Encoded::new(argument.s.point - second.sum() * (over_e * over_e * over_e));
    assert!(drawn.checked(circuit, &argument).is_some_and(all_hold));
}

#[test]
fn a_right_guess_at_the_cards_finds_only_fresh_blindings() {
    let (circuit, cards) = (&circuit(&[1, 2, 3], None), [2, 3, 1]);
    let s = &with_counts(circuit, &cards);
    let mut left = HashSet::from([RistrettoPoint::default().compress()]);
    for seed in 0..4 {
        let argument = &argue(circuit, &cards, seed);
        let gates = &gates(circuit, &challenges(circuit, argument).folding, s);
        for (sent, guess) in [(argument.v, s), (argument.a, gates)] {
            assert!(left.insert((sent.point - unblinded(guess).point.point).compress()));
        }
        assert!(left.insert((generators::H * argument.opening.tau).compress()));
    }
}

#[test]
fn every_entry_is_masked() {
    // One gate, and so one entry with only the counts of 2 and of 3 in it.
    let marks = lookups_of(1, &[(PencilMarks, &[0], &[1, 2, 3])]);
    let lookups = &Lookups { cells: 0, extra_cards: 1, ..marks };
    let circuit = &circuit(&[], Some(lookups));
    // If that entry is bare, a guess gives the other from `l*`, and then all of `X`.
    let read = |argument: &Argument| {
        let Challenges { folding, y, z, e, u, d } = challenges(circuit, argument);
        let c_s = circuit.row(&folding, z).c_s;
        (1..=3).find(|&card| {
            let s = with_counts(circuit, &[card]);
            let (l_1, r_1) = (c_s[3] * y.invert() + s[2] * e * e, c_s[2] + y * s[3] * e * e);
            let l_0 = (argument.inner_product.last[0] - l_1 * d[0].invert()) * d[0].invert();
            let points = [generators::k(2)[1], generators::l(1)[0], *G];
            public_sum(&[l_0, r_1, l_0 * r_1 * u], &points)
                == argument.inner_product.rounds[0][0].point
        })
    };
    for card in 1..=3 {
        let mut careless = Forger::new(circuit, &[card]);
        careless.masks = Vec::from([1, 2].map(|seed| SecureRng::seeded(seed).scalar()));
        careless.send_a_and_s();
        careless.finish(&careless.row());
        assert!(careless.is_accepted());
        assert_eq!(read(&careless.argument), Some(card));
        assert_eq!(read(&argue(circuit, &[card], 1)), None);
    }
}

/// This is why a wrong grid is refused before it is proven.
#[test]
fn an_argument_that_fails_shows_the_wrong_card() {
    let circuit = &circuit(&[1, 2, 3], None);
    let argument = &argue(circuit, &[1, 7, 3], 1);
    let drawn = challenges(circuit, argument);
    let [failing, _] = drawn.unchecked(circuit, argument);
    let pole = |card: u8| (drawn.folding.x - Scalar::from(card)).invert();
    let weight = circuit.row(&drawn.folding, drawn.z).c_w[0] * drawn.e * drawn.e;
    let fits = |&card: &u8| failing.sum() == *G * (weight * (pole(2) - pole(card)));
    assert_eq!(Vec::from_iter((1..=9).filter(fits)), [7]);
}
