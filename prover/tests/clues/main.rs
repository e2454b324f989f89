//! Seeded random clues, from f-puzzles JSON to a verdict, against a plain check of what they mean.

#![cfg(test)]

mod plain;
mod random;

use std::{collections::HashSet, time::Duration};

use serde_json::{Value, json};
use twodecks_common::{Game, Protocol, crypto::Statement};
use twodecks_formats::read_puzzle;
use twodecks_proof::Expected;
use twodecks_puzzle::{Grid, Puzzle, Witness};
use twodecks_solver::{SolveError, solve};

use random::{RULES, Setter};

fn read(puzzle: &Value) -> Puzzle {
    read_puzzle(puzzle.to_string()).unwrap_or_else(|error| panic!("{error}: {puzzle}"))
}

/// What the verifier says to a prover that does not check its grid, and the length of the proof.
fn verdict(puzzle: &Puzzle, grid: &Grid) -> (bool, usize) {
    let (game, mut file) = (&Game::new(Protocol::Fast, puzzle.clone()).unwrap(), Vec::new());
    let statement = Statement { game, nonce: &[0; 32], prover: &"cheat".parse().unwrap() };
    twodecks_proof::make_unchecked(
        statement,
        &Witness::new(puzzle, grid.duplicate()).unwrap(),
        None,
        &mut file,
    )
    .unwrap();
    (
        twodecks_proof::check(puzzle, &file[..], Expected::default(), |_, _| {}).outcome.is_ok(),
        file.len(),
    )
}

/// Tries a random grid, a solution, and that solution with two numbers exchanged. For each it gives
/// whether the rules hold, once everything that judges them has agreed.
fn judge(setter: &mut Setter, rules: &Value) -> Vec<bool> {
    let (puzzle, mut grids) = (read(rules), vec![setter.grid()]);
    let n = puzzle.lattice().rows;
    match solve(&puzzle, Duration::MAX) {
        Ok(solution) => {
            let solved = solution.expose_numbers().to_vec();
            assert!(plain::holds(rules, &solved), "{rules} is solved by {solved:?}");
            let [a, b] = [(); 2].map(|()| setter.random.u8(1..=n as u8));
            let exchange = |&it: &u8| if it == a || it == b { a + b - it } else { it };
            grids.extend([solved.iter().map(exchange).collect(), solved]);
        }
        Err(unsolved) => {
            assert!(unsolved.is_impossible(), "{unsolved}");
            assert!(!plain::holds(rules, &grids[0]), "{rules} has a solution");
        }
    }
    let mut lengths = HashSet::new();
    let judge = |numbers: Vec<u8>| {
        let (holds, grid) = (plain::holds(rules, &numbers), Grid::new(n, numbers.clone()).unwrap());
        assert_eq!(puzzle.check(&grid).is_ok(), holds, "{rules}, {numbers:?}");
        // With no givens every term is a card, and with most given some lookups have none.
        let (mut given, has_givens) = (rules.clone(), setter.random.bool());
        for cell in (1..n * n).filter(|_| has_givens && setter.random.u8(0..4) > 0) {
            let fields = &mut given["grid"][cell / n][cell % n];
            // A given would overrule marks that do not allow it.
            let marks = fields.get("givenPencilMarks").and_then(Value::as_array);
            if marks.is_none_or(|marks| marks.contains(&numbers[cell].into())) {
                (fields["value"], fields["given"]) = (numbers[cell].into(), true.into());
            }
        }
        // Givens that repeat in an extra region make no puzzle.
        let played = read_puzzle(given.to_string()).unwrap_or(puzzle.clone());
        let (is_accepted, length) = verdict(&played, &grid);
        assert_eq!(is_accepted, holds, "{given}, {numbers:?}");
        lengths.extend((!has_givens).then_some(length));
        holds
    };
    let outcomes = grids.into_iter().map(judge).collect();
    assert!(lengths.len() <= 1, "{rules}: a proof's length depends on its grid");
    outcomes
}

#[test]
fn each_rule_is_accepted_exactly_when_it_holds() {
    for rule in RULES.split_whitespace() {
        let mut outcomes = Vec::new();
        for seed in 0..16 {
            let mut setter = Setter::new(seed, [4, 6, 6, 8, 6, 4, 6, 9][seed as usize % 8]);
            let mut rules = setter.blank();
            setter.add(&mut rules, rule);
            outcomes.extend(judge(&mut setter, &rules));
        }
        let held = outcomes.iter().filter(|&&holds| holds).count();
        assert!(held >= 3 && outcomes.len() - held >= 3, "{rule}: {held} of {}", outcomes.len());
    }
}

#[test]
fn rules_hold_together_in_any_mix() {
    let (mut held, rules) = (0, Vec::from_iter(RULES.split_whitespace()));
    for seed in 0..60 {
        let mut setter = Setter::new(seed, 6);
        let mut mix = setter.blank();
        // The negative ratio rule is refused beside other ratios.
        let others = rules.iter().filter(|&&rule| rule != "ratio");
        for rule in setter.random.choose_multiple(others, 4) {
            setter.add(&mut mix, rule);
        }
        held += usize::from(judge(&mut setter, &mix).contains(&true));
    }
    assert!(held >= 15, "{held}");
}

/// Its one set has no member, so a verifier could take the puzzle for one with no lookups.
#[test]
fn a_clue_that_nothing_satisfies_is_never_skipped() {
    let mut setter = Setter::new(0, 4);
    let (mut rules, grid) = (setter.blank(), Grid::new(4, setter.grid()).unwrap());
    assert!(verdict(&read(&rules), &grid).0);
    rules["difference"] = json!([{"cells": ["R1C1", "R1C2"], "value": "4"}]);
    assert!(!verdict(&read(&rules), &grid).0);
}

/// A whole grid seldom breaks just one pair, so here the grid is empty but for two cells.
#[test]
fn the_rules_of_the_whole_grid_bind_exactly_their_pairs() {
    let (mut setter, cells) = (Setter::new(1, 6), 0..36_usize);
    for rule in ["antiknight", "antiking", "nonconsecutive", "negative-ratio", "negative-xv"] {
        let mut rules = setter.blank();
        setter.add(&mut rules, rule);
        let puzzle = read(&rules).sudoku().unwrap().clone();
        let is_its_own = |clue: usize| puzzle.rules().clues()[clue].cells().is_empty();
        let shares_a_region = |a, b| {
            let mut regions = puzzle.rules().regions().iter();
            regions.any(|it| it.cells().contains(&a) && it.cells().contains(&b))
        };
        for (a, b) in cells.clone().flat_map(|a| (0..a).map(move |b| (a, b))) {
            for (x, y) in [(3, 3), (1, 2), (3, 2), (6, 3), (4, 6), (1, 6)] {
                let mut numbers = [0; 36];
                (numbers[a], numbers[b]) = (x, y);
                let broken_clues = puzzle.rules().broken_clues(&numbers);
                let is_broken = broken_clues.iter().any(|error| is_its_own(error.clue));
                let is_clash = x == y && shares_a_region(a, b);
                let is_allowed =
                    plain::allows(&rules, rule.trim_start_matches("negative-"), &numbers);
                assert!(is_clash || is_broken != is_allowed, "{rule}: {x} at {a}, {y} at {b}");
            }
        }
    }
}

#[test]
fn the_solver_gives_up_on_clues_that_it_has_no_room_for() {
    let mut rules = Setter::new(0, 36).blank();
    let skyscraper = |row| json!({"cell": format!("R{row}C0"), "value": "5"});
    rules["skyscraper"] = (1..=36).map(skyscraper).collect();
    assert_eq!(solve(&read(&rules), Duration::MAX).unwrap_err(), SolveError::TooLarge);
}
