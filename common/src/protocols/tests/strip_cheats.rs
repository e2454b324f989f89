//! `strips` passes exactly if the Kakuro has a solution, and needs each of its checks.

use twodecks_puzzle::{Board, Grid, Pencil, Position};

use super::every_cheat::{Fault, can_pass};
use crate::{
    SecureRng, Set, Violation,
    fixtures::{board_game, kakuro},
    protocols::{Script, strips::Kakuro},
    table::Plain,
};

/// A board of this shape with these sums, across and then down. 0 stands for no sum.
fn with_sums(shape: &str, sums: &[u32]) -> Board {
    let lists = sums.iter().map(|&sum| Vec::from_iter((sum > 0).then_some(sum)));
    Board { lists: lists.collect(), ..kakuro(shape).0 }
}

fn script(board: &Board) -> Script {
    Script::Strips(Kakuro::of(board, 9).into())
}

/// Plain backtracking, which shares nothing with the protocol.
fn solve(board: &Board, digits: &mut [u8], cell: usize) -> bool {
    let holds = |(run, sum): (&Vec<usize>, &Vec<u32>)| {
        let filled = Vec::from_iter(run.iter().filter(|&&it| it < cell).map(|&it| digits[it]));
        let differ = (1..filled.len()).all(|at| !filled[..at].contains(&filled[at]));
        let total = u32::from(filled.iter().sum::<u8>());
        differ && (filled.len() < run.len() || sum.iter().all(|&sum| sum == total))
    };
    if !board.runs().concat().iter().zip(&board.lists).all(holds) {
        return false;
    }
    let Some(it) = board.cells.get(cell) else { return true };
    (if it.is_black() { 0..=0 } else { 1..=9 }).any(|digit| {
        digits[cell] = digit;
        solve(board, digits, cell + 1)
    })
}

fn solution(board: &Board) -> Option<Grid> {
    let mut digits = vec![0; board.cells.len()];
    solve(board, &mut digits, 0).then(|| Grid::of_slots(digits))
}

#[test]
fn some_cheat_passes_exactly_if_there_is_a_solution() {
    let (mut rng, mut counts) = (SecureRng::seeded(1), [0; 2]);
    let shapes =
        ["...", "././.", "../..", "../.#", ".../...", "../../..", "..#/.../#..", ".#./..."];
    while counts.iter().sum::<usize>() < 300 {
        // The sums of any digits, which may repeat, with one sum raised and perhaps one left out.
        let mut below = |count: usize| usize::from(rng.bytes::<1>()[0]) % count;
        let shape = shapes[below(shapes.len())].chars();
        let digit = |it| if it == '.' { char::from(b'1' + below(6) as u8) } else { it };
        let (mut board, _) = kakuro(&String::from_iter(shape.map(digit)));
        let runs = board.lists.len();
        board.lists[below(runs)][0] += below(2) as u32;
        board.lists.get_mut(below(2 * runs)).map(Vec::clear);
        if Pencil::new(board.clone()).is_err() {
            continue;
        }
        let solution = solution(&board);
        assert_eq!(can_pass(&script(&board), Fault::None), solution.is_some(), "{board:?}");
        counts[usize::from(solution.is_some())] += 1;
        if let Some(solution) = solution {
            assert_eq!(board_game(board).play(&mut Plain::new(&solution, 1)).0, Ok(()));
        }
    }
    assert_eq!(counts, [127, 173], "with no solution, and with one");
}

#[test]
fn without_any_one_check_an_unsolvable_puzzle_passes() {
    fn misses(violation: &Violation, set: Set) -> bool {
        matches!(violation, Violation::CardMissing(face) if face.set() == Some(set))
    }
    // The second row must be 1 and 4, or 2 and 3, but its columns hold only 1 and 2.
    let board = &with_sums("../..", &[3, 5, 3, 3]);
    let script = &script(board);
    assert!(solution(board).is_none() && !can_pass(script, Fault::None));
    for (fault, name) in [
        (
            Fault::Ignores(|it, at| matches!(it, Violation::StripsDisagree(_)) && at % 2 == 0),
            "across",
        ),
        (
            Fault::Ignores(|it, at| matches!(it, Violation::StripsDisagree(_)) && at % 2 == 1),
            "down",
        ),
        (Fault::Ignores(|it, _| misses(it, Set::Tag)), "the tags' order"),
        (Fault::Ignores(|it, _| misses(it, Set::Number)), "the digits' order"),
        (Fault::LetsDeal(|it| matches!(it.set(), Some(Set::Suit(_)))), "the blanks"),
        (Fault::LetsDeal(|it| it.set() == Some(Set::Tag)), "the tags"),
        (Fault::LetsDeal(|it| it.set() == Some(Set::Number)), "the digits"),
    ] {
        assert!(can_pass(script, fault), "{name}");
    }
    let helping = Fault::Ignores(|it, _| misses(it, Set::Helping(0)));
    assert!(!can_pass(script, helping), "nothing rests on a helping card");
}

#[test]
fn of_all_fillings_just_the_solutions_pass() {
    for sums in [[5, 7, 6, 6], [3, 0, 0, 4]] {
        let (game, mut accepted) = (board_game(with_sums("../..", &sums)), 0);
        for filling in 0..10_000 {
            let grid =
                Grid::of_slots([1, 10, 100, 1000].map(|it| (filling / it % 10) as u8).into());
            let passed = game.play(&mut Plain::new(&grid, filling)).0.is_ok();
            assert_eq!(passed, game.puzzle().check(&grid).is_ok(), "{filling}");
            accepted += usize::from(passed);
        }
        assert!(accepted > 1);
    }
}

#[test]
fn a_wrong_grid_is_caught_at_the_cell_that_shows_it() {
    let caught = board_game(kakuro("12/34").0).play(&mut Plain::new(&kakuro("12/35").1, 1)).0;
    assert_eq!(caught.unwrap_err().violation, Violation::StripsDisagree(Position::new(0, 1)));
}

#[test]
fn a_run_with_no_set_is_refused_on_reading() {
    for (sum, has_a_set) in [(2, false), (3, true), (17, true), (18, false)] {
        assert_eq!(Pencil::new(with_sums("..", &[sum, 0, 0])).is_ok(), has_a_set, "{sum}");
    }
}
