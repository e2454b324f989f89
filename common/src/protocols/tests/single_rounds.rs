//! How often the best cheat survives Gradwohl's protocol.

use super::*;
use crate::{
    Face,
    fixtures::{classic, puzzle, solved},
    protocols::{Script, gradwohl::ROUNDS},
    table::Referee,
};

/// It has no solution: the first empty cell's row lacks a 2 and its column a 1, and the second's
/// the reverse.
const GIVENS: &str = "213456789 456789123 789123456 .34517698 5.7698234 \
                      698234517 341862975 862975341 975341862";

/// Each cell gets one card that suits its column, and two that suit its row and the block.
fn survivals(rounds: usize, runs: u64) -> usize {
    let (puzzle, unused) = (puzzle(classic(3, 3), GIVENS), solved(3, 3).1);
    let cards = [2, 2, 1, 1, 1, 2].map(Face);
    let survives = |&seed: &u64| {
        let mut cheat =
            Plain::new(&unused, seed).cheating(|_, faces| faces.copy_from_slice(&cards));
        Script::Gradwohl(puzzle.clone(), rounds).play(&mut Referee::new(&mut cheat)).is_ok()
    };
    (0..runs).filter(survives).count()
}

#[test]
#[expect(clippy::print_stdout, reason = "the docs quote this count")]
fn the_best_cheat_survives_one_round_in_nine() {
    let survived = survivals(1, 90_000);
    println!("{survived} of 90000 single rounds survived");
    // One in nine is 10,000, with a standard deviation of 94.
    assert!((9_700..10_300).contains(&survived), "{survived}");
}

#[test]
fn each_round_has_a_challenge_of_its_own() {
    // One in 81 is 200, with a standard deviation of 14.
    assert!((150..250).contains(&survivals(2, 16_200)));
    assert_eq!(survivals(ROUNDS, 1000), 0);
}

#[test]
fn the_rounds_are_just_enough_for_128_bits() {
    let bits = |rounds: usize| rounds as f64 * 9f64.log2();
    assert!(bits(ROUNDS - 1) < 128.0 && bits(ROUNDS) >= 128.0);
}
