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
