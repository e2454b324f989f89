//! Proof files, made and checked in memory.

#![cfg(test)]

use std::io;

use twodecks_common::{
    Game, Protocol, Stop, Tally, Violation,
    crypto::{Statement, Trick},
};
use twodecks_formats::{read_grid, read_puzzle};
use twodecks_proof::{Expected, MAX_MESSAGE_BYTES, Report, check, make, make_unchecked, wire};
use twodecks_puzzle::{BoxShape, Clue, ClueKind, Grid, Puzzle, Rules, Sudoku, Witness};

const GIVENS: &str = "..3........3...1";
const SOLUTION: &str = "1234341221434321";
const WRONG: &str = "2134341221434321";

fn puzzle(givens: &str) -> Puzzle {
    read_puzzle(givens).unwrap()
}

fn grid(numbers: &str) -> Grid {
    read_grid(numbers).unwrap()
}

/// What `write` returns for a statement by "team 7", and the bytes that it wrote.
fn written(
    protocol: Protocol,
    write: impl FnOnce(Statement<'_>, &mut Vec<u8>) -> io::Result<Tally>,
) -> (io::Result<Tally>, Vec<u8>) {
    let (game, mut file) = (&Game::new(protocol, puzzle(GIVENS)).unwrap(), Vec::new());
    let statement = Statement { game, nonce: &[7; 32], prover: &"team 7".parse().unwrap() };
    (write(statement, &mut file), file)
}

fn honest(protocol: Protocol) -> (Tally, Vec<u8>) {
    let (tally, file) = written(protocol, |statement, file| make(statement, &grid(SOLUTION), file));
    (tally.unwrap(), file)
}

fn violation(givens: &str, file: &[u8], expected_name: &str) -> Violation {
    let expected = Expected { name: Some(&expected_name.parse().unwrap()), nonce: None };
    match check(&puzzle(givens), file, expected, |_, _| {}).outcome {
        Err(Stop::Rejected(rejection)) => rejection.violation,
        other => panic!("{other:?}"),
    }
}

#[test]
fn every_protocol_makes_a_file_that_is_accepted() {
    for asked in Protocol::for_sudoku().chain([Protocol::Short]) {
        let ((made, file), mut progress) = (honest(asked), Vec::new());
        let Report { outcome, protocol, prover, tally, bytes, .. } =
            check(&puzzle(GIVENS), &file[..], Expected::default(), |_, total| progress.push(total));
        assert!(outcome.is_ok(), "{asked}");
        assert_eq!((protocol, tally, bytes), (Some(asked), made, file.len() as u64));
        assert_eq!(prover.unwrap().as_str(), "team 7");
        assert_eq!(progress, vec![made.moves as usize; made.moves as usize]);
    }
}

#[test]
fn nothing_is_written_of_a_grid_that_is_no_solution() {
    for protocol in [Protocol::Sasaki, Protocol::Short] {
        let (made, file) = written(protocol, |it, file| make(it, &grid(WRONG), file));
        assert_eq!(file, [0_u8; 0]);
        assert!(made.unwrap_err().to_string().contains("has one number twice in column 1"));
    }
}

#[test]
fn even_a_cheat_needs_a_grid_of_the_right_size() {
    let large = Grid::new(6, vec![1; 36]).unwrap();
    let made = Witness::new(&read_puzzle(GIVENS).unwrap(), large);
    assert_eq!(made.unwrap_err().to_string(), "the solution is 6×6, but the puzzle is 4×4");
}

#[test]
fn a_cheats_file_is_rejected() {
    for (protocol, numbers, trick, caught) in [
        (Protocol::Fast, WRONG, None, Violation::MatchNotProven),
        (Protocol::Short, WRONG, None, Violation::MatchNotProven),
        (Protocol::Sasaki, SOLUTION, Some(Trick::SwapCard), Violation::ShuffleNotProven),
        (Protocol::Sasaki, SOLUTION, Some(Trick::FalseReveal), Violation::FalseOpening),
    ] {
        let witness = &Witness::new(&read_puzzle(GIVENS).unwrap(), grid(numbers)).unwrap();
        let (_, file) = written(protocol, |it, to| make_unchecked(it, witness, trick, to));
        assert_eq!(violation(GIVENS, &file, "team 7"), caught);
    }
}

#[test]
fn a_file_counts_only_for_its_own_puzzle_and_prover() {
    let (_, file) = honest(Protocol::Fast);
    assert_eq!(violation("1.3........3...1", &file, "team 7"), Violation::AnotherPuzzle);
    assert!(matches!(violation(GIVENS, &file, "team 8"), Violation::WrongName { .. }));
}

#[test]
fn the_longest_argument_fits_in_a_message() {
    let number = |cell: usize| ((cell / 100 % 10 * 10 + cell / 1000 + cell) % 100 + 1) as u8;
    let grid = Grid::new(100, (0..10_000).map(number).collect()).unwrap();
    // These and the clone's make 3,000 lookups, in sets of 30·99 + 29 + 1 members.
    let all_but = |missing| Vec::from_iter((1..=100).filter(|&value| value != missing));
    let lists = (71..=100).map(all_but).chain([Vec::from_iter(31..60)]);
    let marks =
        (0..).zip(lists).map(|(cell, list)| Clue::new(ClueKind::PencilMarks, vec![cell], list));
    let clone = Clue::new(ClueKind::Clone, vec![0; 2 * (3000 - 31)], Vec::new());
    let rules = Rules::classic(BoxShape::new(10, 10).unwrap());
    let rules = rules.with_clues(marks.chain([clone]).collect()).unwrap();
    let puzzle = Puzzle::from(Sudoku::new(rules, vec![0; 10_000]).unwrap());
    let (game, mut file) = (&Game::new(Protocol::Fast, puzzle.clone()).unwrap(), Vec::new());
    let statement = Statement { game, nonce: &[0; 32], prover: &"prover".parse().unwrap() };
    twodecks_proof::make(statement, &grid, &mut file).unwrap();
    assert!(
        twodecks_proof::check(&puzzle, &file[..], Expected::default(), |_, _| {}).outcome.is_ok()
    );
}

#[test]
fn a_solution_that_the_protocol_cannot_prove_is_refused_before_anything_is_written() {
    let game = &Game::new(Protocol::Links, puzzle("puzz.link/p?numlin/2/2/11h")).unwrap();
    let statement = Statement { game, nonce: &[7; 32], prover: &"team 7".parse().unwrap() };
    for (lines, covers) in [([1, 0, 0, 0], false), ([0, 1, 1, 1], true)] {
        let mut file = Vec::new();
        let made = make(statement, &Grid::of_slots(lines.into()), &mut file);
        assert_eq!((made.is_ok(), !file.is_empty()), (covers, covers));
    }
}

#[test]
fn no_answer_of_strips_or_links_is_longer_than_a_daemon_expects() {
    // A run of twelve sets, and one path with the most piles that there can be.
    let widest = format!("puzz.link/p?numlin/50/50/11{}x", "z".repeat(124));
    for (protocol, text, bytes) in [
        (Protocol::Strips, "pzprv3/kakuro/1/4/0 -1 -1 -1 -1/20 . . . .", 32 * (12 * 11 + 29)),
        (Protocol::Links, &widest, 32 * (2_499 * 5 + 5)),
    ] {
        let game = Game::new(protocol, puzzle(text)).unwrap();
        assert!(bytes <= wire::max_answer_bytes(game.puzzle()).min(MAX_MESSAGE_BYTES - 64));
    }
}
