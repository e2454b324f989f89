//! What is turned over must be distributed alike for every solution, and for the simulator.

use std::collections::HashMap;

use twodecks_puzzle::Grid;

use super::{statistics::Views, *};
use crate::{
    Face, SecureRng, Set,
    card::HiddenFace,
    fixtures::{blank, classic, grid, puzzle, solved},
    protocols::Script,
    table::{Referee, Simulator},
};

const RUNS: u64 = 1000;

/// A way to handle cards in the run with this seed.
type Handling = for<'a> fn(Plain<'a>, u64) -> Plain<'a>;

const HONEST: Handling = |player, _| player;

struct Case {
    script: Script,
    solutions: [Grid; 2],
}

impl Case {
    fn new(protocol: Protocol, puzzle: Sudoku, solutions: [Grid; 2]) -> Self {
        // Every round of Gradwohl's is the same, so three stand for all.
        let script = match protocol.script(&puzzle.into()).unwrap() {
            Script::Gradwohl(puzzle, _) => Script::Gradwohl(puzzle, 3),
            script => script,
        };
        Self { script, solutions }
    }

    fn small(protocol: Protocol) -> Self {
        let (script, solutions) = match protocol {
            Protocol::Strips => board_secrecy::strips(9),
            Protocol::Links => board_secrecy::links(),
            _ => {
                let solutions = ["1234 3412 2143 4321", "1423 3241 4312 2134"].map(grid);
                return Self::new(protocol, puzzle(classic(2, 2), "1..............."), solutions);
            }
        };
        Self { script, solutions }
    }

    fn played(&self, solution: usize, handling: Handling) -> Views {
        Views::of((solution as u64 * RUNS..).take(RUNS as usize).map(|seed| {
            let mut player = handling(Plain::new(&self.solutions[solution], seed), seed);
            self.script.play(&mut Referee::new(&mut player)).unwrap();
            player.shown.concat()
        }))
    }

    /// The simulator's cards go through the same checks, and must pass them.
    fn simulated(&self) -> Views {
        Views::of((2 * RUNS..3 * RUNS).map(|seed| {
            let mut simulator = Simulator::new(seed);
            self.script.play(&mut Referee::new(&mut simulator)).unwrap();
            simulator.shown
        }))
    }

    fn assert_secret(&self) {
        let views = [self.played(0, HONEST), self.played(1, HONEST), self.simulated()];
        for (one, other) in [(0, 1), (0, 2), (1, 2)] {
            let (one, other) = (&views[one], &views[other]);
            assert!(!one.differs_card_by_card(other), "{:?}", self.script);
            assert!(!one.differs_jointly(other), "{:?}", self.script);
        }
    }
}

/// Whether the leak tells the two solutions apart, and whether it tells one from the simulator.
fn caught(protocol: Protocol, leak: Handling) -> [bool; 2] {
    let case = Case::small(protocol);
    let leaked = case.played(0, leak);
    [case.played(1, leak), case.simulated()].map(|other| leaked.differs_jointly(&other))
}

fn with_shuffles() -> impl Iterator<Item = Protocol> {
    Protocol::ALL.iter().copied().filter(|it| !matches!(it, Protocol::Fast | Protocol::Short))
}

#[test]
fn two_solutions_and_the_simulator_look_alike() {
    with_shuffles().for_each(|protocol| Case::small(protocol).assert_secret());
}

#[test]
fn they_look_alike_with_three_blocks_in_a_stack_too() {
    for protocol in [Protocol::MethodB, Protocol::MethodA].into_iter().chain(PILES) {
        let first = solved(2, 3).1;
        let mirrored = Grid::new(6, first.expose_numbers().iter().map(|n| 7 - n).collect());
        Case::new(protocol, blank(classic(2, 3)), [first, mirrored.unwrap()]).assert_secret();
    }
}

#[test]
fn piles_show_only_the_helping_cards_order_and_what_the_puzzle_fixes() {
    let (puzzle, first) = (blank(classic(3, 3)), solved(3, 3).1);
    let mut numbers = first.expose_numbers().to_vec();
    numbers.chunks_mut(9).for_each(|row| row.swap(0, 1));
    for protocol in PILES {
        let shown = [&first, &Grid::new(9, numbers.clone()).unwrap()].map(|solution| {
            let mut player = Plain::new(solution, 1);
            Game::new(protocol, puzzle.clone()).unwrap().play(&mut player).0.unwrap();
            // Each round turns the helping cards, and then the cells' cards.
            player.shown.iter_mut().step_by(2).for_each(|helping| helping.sort_unstable());
            player.shown
        });
        assert_eq!(shown[0], shown[1], "{protocol}");
    }
}

#[test]
fn fast_turns_nothing_over() {
    let (puzzle, grid) = solved(3, 3);
    assert_eq!(play(Protocol::Fast, &puzzle, Plain::new(&grid, 1)).unwrap().cards_turned, 0);
}

#[test]
fn one_skipped_shuffle_is_caught() {
    let skip_the_first: Handling = |player, _| {
        let mut shuffles = 0;
        player.shuffling(move |rng, cards, depth| {
            shuffles += 1;
            if shuffles > 1 {
                rng.scramble(cards, depth);
            }
        })
    };
    for protocol in with_shuffles() {
        assert_eq!(caught(protocol, skip_the_first), [true; 2], "{protocol}");
    }
}

#[test]
fn helping_cards_in_reading_order_are_caught() {
    fn put_in_order(set: &mut [Face]) {
        if let Some(helping @ Set::Helping(_)) = set[0].set() {
            let others = set.iter_mut().filter(|face| face.index() > 1);
            others.zip(2..).for_each(|(face, index)| *face = helping.card(index));
        }
    }
    let in_order: Handling =
        |player, _| player.cheating(|_, faces| faces.chunks_mut(4).for_each(put_in_order));
    for protocol in METHODS {
        assert_eq!(caught(protocol, in_order), [true; 2], "{protocol}");
    }
}

#[test]
fn a_biased_permutation_is_caught() {
    /// Every order can come, but one time in three the piles stay as they are.
    fn lazily(rng: &mut SecureRng, cards: &mut [HiddenFace], depth: usize) {
        if rng.bytes::<1>()[0] > 85 {
            rng.scramble(cards, depth);
        }
    }
    for protocol in with_shuffles() {
        assert_eq!(caught(protocol, |player, _| player.shuffling(lazily)), [true; 2], "{protocol}");
    }
}

#[test]
fn one_permutation_for_every_shuffle_is_caught_only_across_rounds() {
    let reusing: Handling = |player, seed| {
        player.shuffling(move |_, cards, depth| SecureRng::seeded(seed).scramble(cards, depth))
    };
    let case = Case::small(Protocol::Gradwohl);
    let [one, other] = [0, 1].map(|solution| case.played(solution, reusing));
    assert!(!one.differs_card_by_card(&other) && one.differs_jointly(&other));
}

#[test]
fn the_other_helping_cards_are_dealt_in_a_fresh_uniform_order() {
    let (puzzle, solution) = (blank(classic(2, 2)), grid("1234 3412 2143 4321"));
    for protocol in METHODS {
        // The order of x2, x3 and x4 in the first round and in the second, taken together.
        let mut counts = HashMap::<_, f64>::new();
        for seed in 0..1800 {
            let mut orders = Vec::new();
            let player = Plain::new(&solution, seed).cheating(|_, faces| {
                let others = faces.iter().filter(|face| face.set() == Some(Set::Helping(0)));
                orders.extend(others.map(|face| face.index()).filter(|&index| index > 1));
            });
            play(protocol, &puzzle, player).unwrap();
            *counts.entry(orders[..6].to_vec()).or_default() += 1.0;
        }
        assert_eq!(counts.len(), 36, "{protocol}");
        let chi_squared: f64 = counts.values().map(|count| (count - 50.0).powi(2) / 50.0).sum();
        // With 35 degrees of freedom, chance exceeds 66.6 once in a thousand.
        assert!(chi_squared < 66.6, "{protocol}: {chi_squared}");
    }
}
