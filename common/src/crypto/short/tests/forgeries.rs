//! Proofs of a claim that no cards meet. Each passes a verifier that lacks one defence, and fails
//! the real one.

use twodecks_puzzle::ClueKind::{Even, PencilMarks};

use super::{
    forger::{Forger, blank},
    *,
};
use crate::crypto::claim::powers;

/// With [`impossible`], one card must be a 1, and even, and a 1 or a 2. That is three gates.
fn lookups() -> Lookups {
    lookups_of(1, &[(Even, &[0], &[]), (PencilMarks, &[0], &[1, 2])])
}

fn impossible(lookups: &Lookups) -> Circuit<'_> {
    circuit(&[1], Some(lookups))
}

#[test]
fn a_later_commitment_cannot_amend_the_secrets() {
    let lookups = &lookups();
    let circuit = &impossible(lookups);
    let mut forger = Forger::new(circuit, &[1]);
    // Once `x` is known, some count of 2s adds up to a 1. `S` carries it.
    let x = forger.drawn.folding.x;
    let count = (x - Scalar::from(2u8)) * (x - Scalar::ONE).invert();
    forger.masks = vec![Scalar::ZERO, count];
    forger.send_a_and_s();
    (forger.secrets[1], forger.masks) = (count, Vec::new());
    forger.finish(&forger.row());

    let mut s_shares_the_power_of_v = forger.unchecked();
    s_shares_the_power_of_v[1].on_points[2].0 = forger.drawn.e * forger.drawn.e;
    assert!(all_hold(s_shares_the_power_of_v));
    assert!(!forger.is_accepted());
}

#[test]
fn the_prover_has_no_say_in_t_0_or_t_2() {
    let lookups = &lookups();
    let circuit = &impossible(lookups);
    let mut forger = Forger::new(circuit, &[1]);
    forger.send_a_and_s();
    forger.finish(&forger.row());

    // It would send its own `t_2`, or a `t_0` that makes up for it.
    let mut takes_its_word = forger.unchecked();
    takes_its_word[0].on_g += forger.error() * forger.drawn.e * forger.drawn.e;
    assert!(all_hold(takes_its_word));
    assert!(!forger.is_accepted());
}

#[test]
fn the_prover_has_no_say_in_n() {
    let (lookups, only_what_fits) = (&lookups(), &circuit(&[1], None));
    let bytes = argue(only_what_fits, &[1], 1).encode();
    assert!(is_accepted(only_what_fits, &bytes));
    let refusal = Argument::decode(&impossible(lookups), &bytes).err();
    assert!(matches!(refusal, Some(Violation::WrongLength { expected: 544, found: 416, .. })));
}

#[test]
fn the_first_row_cannot_cancel_the_first_gate() {
    let lookups = &lookups();
    let circuit = &impossible(lookups);
    let mut forger = Forger::new(circuit, &[2]);
    // The 2 has the `w` of a 1, and `(w·b - 1) + (b + 2 - x) = 0`.
    let x_less_1 = forger.drawn.folding.x - Scalar::ONE;
    forger.gates[0] = x_less_1.invert();
    forger.gates[1] = x_less_1 * (forger.gates[0] + Scalar::ONE).invert();
    forger.send_a_and_s();
    let from_z_0 = &circuit.weighted(&forger.drawn.folding, powers(forger.drawn.z));
    forger.finish(from_z_0);
    assert!(all_hold(forger.drawn.relations(circuit, from_z_0, &forger.argument)));
    assert!(!forger.is_accepted());
}

#[test]
fn the_padding_cannot_make_up_the_product() {
    let lookups = &lookups();
    let circuit = &impossible(lookups);
    let mut forger = Forger::new(circuit, &[1]);
    forger.send_a_and_s();
    let [mut l, mut r] = forger.send_t(&forger.row()).at(forger.drawn.e);
    (l.values[3], r.values[3]) = (forger.wanted_t() - forger.true_t(), Scalar::ONE);
    (l.points[3], r.points[3]) = Default::default();
    forger.open(forger.wanted_t());
    forger.send_rounds([l, r]);

    let mut padded_with_the_identity = forger.unchecked();
    (padded_with_the_identity[1].on_k[3], padded_with_the_identity[1].on_l[3]) = Default::default();
    assert!(all_hold(padded_with_the_identity));
    assert!(!forger.is_accepted());
}

#[test]
fn no_point_can_be_chosen_after_its_challenge() {
    let lookups = &lookups();
    let circuit = &impossible(lookups);
    // One fails only the first check, and one only the second.
    let mut starts = [argue(circuit, &[1], 1), blank(circuit)];
    starts[1].opening.t = challenges(circuit, &starts[1]).unchecked(circuit, &starts[1])[0].on_g;

    // For each point in turn, its check and its place there.
    let places = [(1, 1), (1, 0), (1, 2)].into_iter().chain((0..5).map(|j| (0, j)));
    for (at, (check, place)) in places.chain((3..7).map(|j| (1, j))).enumerate() {
        let mut forged = starts[check].clone();
        let without_that_point = challenges(circuit, &forged);
        let failing = &without_that_point.unchecked(circuit, &forged)[check];
        let (weight, old) = &failing.on_points[place];
        *points(&mut forged)[at] = Encoded::new(old.point - failing.sum() * weight.invert());
        assert!(all_hold(without_that_point.unchecked(circuit, &forged)), "point {at}");
        assert!(!is_accepted(circuit, &forged.encode()), "point {at}");
    }
}

#[test]
fn a_challenge_of_0_is_refused() {
    let lookups = &lookups();
    let circuit = &impossible(lookups);
    // With `z = 0` no row counts, with `e = 0` no commitment, and with `u = 0` any `t` will do.
    for zero in ["z", "e", "u"] {
        let mut forger = Forger::new(circuit, &[1]);
        let unless_zero = |name, drawn| if name == zero { Scalar::ZERO } else { drawn };
        forger.send_a_and_s();
        forger.drawn.z = unless_zero("z", forger.drawn.z);
        let vectors = forger.send_t(&forger.row());
        forger.drawn.e = unless_zero("e", forger.drawn.e);
        forger.open(forger.wanted_t());
        forger.drawn.u = unless_zero("u", forger.drawn.u);
        forger.send_rounds(vectors.at(forger.drawn.e));
        assert!(all_hold(forger.unchecked()), "{zero}");
        assert!(forger.drawn.checked(circuit, &forger.argument).is_none(), "{zero}");
    }
    for at in 0..5 {
        let (argument, mut drawn) = (&blank(circuit), challenges(circuit, &blank(circuit)));
        let Challenges { folding, y, d, .. } = &mut drawn;
        let others = [&mut folding.alpha[1], &mut folding.x, y].into_iter();
        *others.chain(d).nth(at).unwrap() = Scalar::ZERO;
        assert!(drawn.checked(circuit, argument).is_none());
    }
}

#[test]
fn an_argument_does_not_pass_in_a_run_of_another_protocol() {
    let circuit = &circuit(&[1, 2], None);
    let argument = &argue(circuit, &[2, 1], 1);
    let passes_in =
        |protocol| relations(&mut transcript_of(protocol), circuit, argument).is_some_and(all_hold);
    assert!(passes_in(Protocol::Short));
    assert!(!passes_in(Protocol::Fast));
}
