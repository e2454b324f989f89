use twodecks_formats::{ReadOptions, read_puzzle};

use super::*;

const UNIQUE: &str = ".23.........4..1";
const SOLUTION: [u8; 16] = [1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1];

fn read(text: &str) -> Puzzle {
    read_puzzle(text).unwrap()
}

#[test]
fn the_only_solution_is_found() {
    let grid = solve(&read(UNIQUE), Duration::MAX).unwrap();
    assert_eq!(grid.expose_numbers(), SOLUTION);
}

#[test]
fn a_puzzle_may_have_none_although_no_givens_clash() {
    assert_eq!(count(&read("123........4...."), &[]), Err(SolveError::Impossible));
}

#[test]
fn a_clue_that_nothing_fits_is_named() {
    for givens in ["12..............", "4..............."] {
        let cage = r#"{"kind": "killer-cage", "cells": [0, 1], "values": [4]}"#;
        let puzzle = read(&format!(r#"{{"cells": "{givens}", "clues": [{cage}]}}"#));
        let named = SolveError::ImpossibleClue("killer cage of 4 at r1c1 r1c2".into());
        assert_eq!(count(&puzzle, &[]), Err(named));
    }
}

#[test]
fn solutions_are_counted_under_the_puzzles_own_rules() {
    let counted = |givens: &str, diagonals| {
        let options = ReadOptions { diagonals, ..ReadOptions::default() };
        count(&options.puzzles(givens.as_bytes()).next().unwrap().unwrap().puzzle, &[]).unwrap()
    };
    assert_eq!(counted("12343412........", false), Count::Several);
    assert_eq!(counted("12343412........", true), Count::One);
    assert_eq!(counted("1234341221434321", false), Count::One);
}

#[test]
fn the_one_solution_must_agree_with_every_number_that_is_expected() {
    let (puzzle, mut partial) = (read(UNIQUE), [0; 16]);
    partial[5] = 4;
    assert_eq!(count(&puzzle, &[&SOLUTION, &partial]), Ok(Count::One));
    partial[5] = 3;
    assert_eq!(count(&puzzle, &[&SOLUTION, &partial]), Ok(Count::OneUnexpected));
    assert_eq!(count(&puzzle, &[&SOLUTION[1..]]), Ok(Count::OneUnexpected));
}

/// If these numbers differ on some machine, the machines disagree on which puzzles are taken.
#[test]
fn a_search_takes_the_same_steps_everywhere() {
    let clues = r#"[{"kind": "anti-knight"}, {"kind": "nonconsecutive"}]"#;
    let puzzle = read(&format!(r#"{{"cells": {:?}, "clues": {clues}}}"#, [0; 100]));
    let counts = [11_879, 11_880, 18_433, 18_434].map(|steps| count_within(&puzzle, &[], steps));
    let unknown = || Ok(Count::Unknown);
    assert_eq!(counts, [Err(SolveError::OutOfSteps), unknown(), unknown(), Ok(Count::Several)]);
}

#[test]
fn the_solver_gives_up_in_time() {
    let unsolved = solve(&read(&".".repeat(81)), Duration::ZERO).unwrap_err();
    assert_eq!(unsolved, SolveError::OutOfTime(Duration::ZERO));
}

/// Every way to fill the cards is checked by the rules, which share no code with the clauses.
#[test]
fn a_pencil_puzzles_solutions_are_each_found_once() {
    for text in [
        "puzz.link/p?slither/2/2/j",
        "puzz.link/p?slither/4/1/3h3",
        "puzz.link/p?slither/f/3/1/i",
        "puzz.link/p?mashu/4/3/0000",
        "puzz.link/p?numlin/4/3/1g1o",
        "puzz.link/p?numlin/4/3/1h1j2h2",
        "puzz.link/p?numlin/4/2/1h11h1",
        "puzz.link/p?arukone/3/3/1g1.j.",
        "puzz.link/p?nurikabe/4/3/3o.g",
        "puzz.link/p?hitori/4/3/11.2........",
        "puzz.link/p?hashi/3/3/...3g..2.",
        "puzz.link/p?nonogram/4/4/1g1g1g1g1g1g1g1g",
        "puzz.link/p?akari/4/3/k.l",
        "puzz.link/p?kakuro/2/2/n9a8b",
        "puzz.link/p?suguru/3/2/80l",
        "4x4u:q",
        "3:f_3a_,m36a6",
        "AB + BA = CC",
    ] {
        let puzzle = read(text);
        let system = puzzle.pencil().unwrap().system();
        let mut ways = vec![Vec::new()];
        for domain in &system.domains {
            ways = ways
                .iter()
                .flat_map(|way| domain.clone().map(|it| [&way[..], &[it]].concat()))
                .collect();
        }
        let slots = |cards: Vec<i32>| system.spell(&cards).expose_numbers().to_vec();
        let is_right = |slots: &Vec<u8>| puzzle.check(&Grid::of_slots(slots.clone())).is_ok();
        let mut expected = Vec::from_iter(ways.into_iter().map(slots).filter(is_right));
        let mut search = search(&puzzle, Budget::steps(u32::MAX)).unwrap();
        let next = || search.next_solution().ok().map(|grid| grid.expose_numbers().to_vec());
        let mut found = Vec::from_iter(std::iter::from_fn(next));
        found.sort();
        expected.sort();
        assert!(
            !expected.is_empty() && found == expected,
            "{text}: {} of {}",
            found.len(),
            expected.len()
        );
    }
}
