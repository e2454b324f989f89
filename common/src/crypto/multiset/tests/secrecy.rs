//! The argument gives nothing away: whoever may pick `e` can make one without knowing any card.

use std::sync::LazyLock;

use curve25519_dalek::RistrettoPoint;

use super::*;
use crate::crypto::{
    generators::{G, H},
    multiset::verify::Challenges,
};

/// The simulator. It sees only the cards' backs, draws `W`, `e` and every `z` uniformly, and solves
/// the two checks for `W0` and `E0`. In the random-oracle model it then programs `e`.
fn simulate(
    claim: &Claim<'_>,
    cards: &[&Commitment],
    rng: &mut SecureRng,
) -> (Argument, Challenges) {
    let mut transcript = transcript();
    let m = claim.lookups.map(|_| Encoded::new(H * rng.scalar()));
    let words = cards.iter().map(|card| &card.0.word);
    let folding = claim.draw_folding(&mut transcript, words, m.as_ref());
    let w = Encoded::new(H * rng.scalar());
    let weights = claim.draw_weights(&mut transcript, &w);
    let [e, z_t, z_tau] = [(); 3].map(|()| rng.scalar());
    let z: Vec<_> = (0..claim.all_piles()).map(|_| rng.scalar()).collect();

    let times = |points: &[RistrettoPoint], scalars: &[Scalar]| -> RistrettoPoint {
        points.iter().zip(scalars).map(|(point, scalar)| point * scalar).sum()
    };
    let points = Vec::from_iter(cards.iter().map(|card| card.0.point));
    let piles = points.chunks(claim.depth).take(claim.piles).map(|it| times(it, &folding.alpha));
    let looked_up = claim.lookups.iter().flat_map(|it| &it.lookups).map(|lookup| {
        let (on_g, on_cards) = folding.lookup(lookup);
        *G * on_g + on_cards.map(|(card, weight)| points[card] * weight).sum::<RistrettoPoint>()
    });
    let u = piles.chain(looked_up).enumerate();
    let u = u.map(|(i, a)| (*G * folding.x - a) * weights.rho[i] + *G * weights.lambda[i]);
    let (on_k, mut on_u) = (times(&generators::k(z.len()), &z), times(&Vec::from_iter(u), &z));
    let counted = claim.lookups.zip(m).map(|(lookups, m)| {
        let v = Vec::from_iter(lookups::v(lookups, &folding, &weights).iter().map(|v| *G * v));
        let (z, z_u) = (Vec::from_iter(v.iter().map(|_| rng.scalar())), rng.scalar());
        on_u += times(&v, &z);
        let m0 = Encoded::new(times(&generators::l(z.len()), &z) + H * z_u - m.point * e);
        Counted { m, m0, z, z_u }
    });
    let challenges = Challenges { folding, weights, e };
    let w0 = Encoded::new(on_k + H * z_t - w.point * e);
    let e0 = Encoded::new(on_u + H * z_tau - *G * (e * challenges.y(claim)));
    (Argument { w, w0, e0, z, z_t, z_tau, counted }, challenges)
}

/// A rising pair, and a quadruple with four extra cards. Most of their members count 0.
static LOOKUPS: LazyLock<Lookups> = LazyLock::new(|| {
    lookups_of(3, &[(Thermometer, &[0, 1], &[]), (Quadruple, &[0, 1, 4, 5], &[2])])
});

/// A true shuffle, a true match, and one with lookups.
fn true_claims() -> [(Claim<'static>, Vec<SecretCard>); 3] {
    [
        (Claim::shuffle(4, 2), hide(&[1, 2, 3, 4, 3, 4, 1, 2])),
        (overlapping_sets(), hide(&[1, 2, 3])),
        (with_lookups(&LOOKUPS), hide(&[1, 2, 3, 0, 1, 0, 0])),
    ]
}

/// Each of the middle bits of each word is as often 0 as 1, and no word comes twice.
fn assert_uniform(samples: &[Vec<u8>]) {
    let words: HashSet<_> = samples.iter().flat_map(|sample| sample.chunks(32)).collect();
    assert_eq!(words.len() * 32, samples.concat().len(), "a word repeats");
    let deviation = (samples.len() as f64).sqrt() / 2.0;
    for bit in (0..samples[0].len() * 8).filter(|bit| (1..248).contains(&(bit % 256))) {
        let ones = samples.iter().filter(|sample| sample[bit / 8] >> (bit % 8) & 1 == 1).count();
        assert!((ones as f64 - samples.len() as f64 / 2.0).abs() < 5.0 * deviation, "bit {bit}");
    }
}

#[test]
fn a_simulated_argument_passes_only_with_its_programmed_challenge() {
    let false_claims = [
        (Claim::shuffle(1, 1), hide(&[1, 2])),
        (overlapping_sets(), hide(&[7; 3])),
        (with_lookups(&LOOKUPS), hide(&[3, 2, 1, 0, 0, 0, 0])),
    ];
    for (claim, cards) in true_claims().into_iter().chain(false_claims) {
        let backs = backs(&cards);
        let backs = Vec::from_iter(&backs);
        let (argument, programmed) = simulate(&claim, &backs, &mut SecureRng::seeded(3));
        assert!(programmed.relations(&claim, &backs, &argument).iter().all(Relation::holds));
        assert!(!holds(&claim, &cards, &argument.encode()));
    }
}

#[test]
fn real_and_simulated_arguments_are_both_uniform() {
    for (claim, cards) in true_claims() {
        let (backs, mut rng) = (backs(&cards), SecureRng::seeded(4));
        let simulated = |_| simulate(&claim, &Vec::from_iter(&backs), &mut rng).0.encode();
        assert_uniform(&Vec::from_iter((0..150).map(simulated)));
        assert_uniform(&Vec::from_iter((0..150).map(|seed| argue(&claim, &cards, seed))));
    }
}

/// A `z` with no mask would look uniform too, but would confirm a guess at the cards.
#[test]
fn a_right_guess_at_the_cards_finds_only_fresh_uniform_masks() {
    for (claim, cards) in true_claims() {
        let (backs, cards, mut rng) = (backs(&cards), Vec::from_iter(&cards), SecureRng::seeded(5));
        let unmask = |_| {
            let argument = prove(transcript(), &claim, &cards, &mu(&claim, &cards), &mut rng);
            let Challenges { folding, weights, e } =
                Challenges::draw(transcript(), &claim, &Vec::from_iter(&backs), &argument);
            let piles = FoldedPiles::new(&claim, &cards, folding);
            let w: Vec<_> = piles.x_minus_a.iter().map(Scalar::invert).collect();
            let tau: Scalar = (0..w.len()).map(|i| weights.rho[i] * w[i] * piles.r[i]).sum();
            let m = argument.z.iter().zip(&w).map(|(z, w)| z - e * w);
            let m: Vec<_> = m.chain([argument.z_tau - e * tau]).collect();
            let (k, n) = (generators::k(w.len()), w.len());
            let rest = |all: &Encoded, known| all.point - commit(known, &k, &Scalar::ZERO).point;
            let blindings = [rest(&argument.w, &w), rest(&argument.w0, &m[..n])];
            // As multiples of `H`, so that a mask which is used twice shows.
            let mut all = Vec::from_iter(m.iter().map(RistrettoPoint::mul_base).chain(blindings));
            if let Some(Counted { m, m0, z, .. }) = &argument.counted {
                let (mu, l) = (counts(&LOOKUPS, &cards, &mut rng).mu, generators::l(z.len()));
                let masks = Vec::from_iter(z.iter().zip(&*mu).map(|(z, mu)| z - e * mu));
                let rest =
                    |all: &Encoded, known| all.point - commit(known, &l, &Scalar::ZERO).point;
                all.extend(masks.iter().map(RistrettoPoint::mul_base));
                all.extend([rest(m, &mu), rest(m0, &masks)]);
            }
            all.iter().flat_map(|point| point.compress().0).collect()
        };
        assert_uniform(&Vec::from_iter((0..150).map(unmask)));
    }
}

/// If `W` left out the cards of some face, the first check would fail by just their `K_i`.
#[test]
fn a_false_match_does_not_show_which_cards_have_a_face_of_no_set() {
    let (claim, cards) = (overlapping_sets(), hide(&[1, 7, 3]));
    let argument = Argument::decode(&claim, &argue(&claim, &cards, 2)).unwrap();
    let relations = relations(transcript(), &claim, &Vec::from_iter(&backs(&cards)), &argument);
    assert_eq!(Vec::from_iter(relations.iter().map(Relation::holds)), [true, false]);
}
