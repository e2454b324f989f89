//! `links` passes exactly if paths can cover the Numberlink, and needs each of its checks.

use twodecks_puzzle::{Board, Cell, Grid, Pencil, Position};

use super::every_cheat::{Fault, can_pass};
use crate::{
    Game,
    MoveKind::{Reveal, Shuffle},
    Protocol, Set, Violation,
    fixtures::{board_game, lines, numberlink},
    protocols::{Script, links::Numberlink},
    table::{Diagonal, DryRun, Plain},
};

/// Every board of this shape with one pair of labels or more.
fn boards(shape: &str) -> Vec<Board> {
    let mut boards = vec![numberlink(shape)];
    for cell in 0..boards[0].cells.len() {
        for board in boards.clone() {
            for partner in (0..cell).filter(|&it| board.cells[it] == Cell::Blank) {
                let mut board = board.clone();
                [partner, cell].iter().for_each(|&it| board.cells[it] = Cell::Number(cell as u32));
                boards.push(board);
            }
        }
    }
    boards.split_off(1)
}

fn every_drawing(board: &Board) -> impl Iterator<Item = Grid> {
    let edges = board.lattice.edges().count();
    (0..1 << edges)
        .map(move |bits| Grid::of_slots((0..edges).map(|it| (bits >> it & 1) as u8).collect()))
}

/// Whether the lines are paths that join equal labels and cover the board. It shares nothing with
/// the protocol.
fn covers(board: &Board, drawing: &Grid) -> bool {
    let edges = board.lattice.edges().zip(drawing.expose_numbers());
    let mut next = vec![Vec::new(); board.cells.len()];
    for ([a, b], _) in edges.filter(|(_, is_drawn)| **is_drawn == 1) {
        next[a].push(b);
        next[b].push(a);
    }
    let (cells, mut visited) = (0..board.cells.len(), 0);
    let is_blank = |cell: usize| board.cells[cell] == Cell::Blank;
    cells.clone().all(|cell| next[cell].len() == 1 + usize::from(is_blank(cell)))
        && cells.filter(|&cell| !is_blank(cell)).all(|label| {
            let (mut from, mut at) = (label, next[label][0]);
            visited += 2;
            while is_blank(at) {
                (from, at, visited) = (at, next[at][0] + next[at][1] - from, visited + 1);
            }
            board.cells[at] == board.cells[label]
        })
        && visited == 2 * board.cells.len()
}

fn solution(board: &Board) -> Option<Grid> {
    let piles = board.cells.len() - board.cells.iter().filter(|&&it| it != Cell::Blank).count() / 2;
    let has_a_line_for_each =
        |it: &Grid| usize::from(it.expose_numbers().iter().sum::<u8>()) == piles;
    every_drawing(board).filter(has_a_line_for_each).find(|it| covers(board, it))
}

fn passes(puzzle: Numberlink, fault: Fault) -> bool {
    can_pass(&Script::Links(puzzle.into()), fault)
}

#[test]
fn some_cheat_passes_exactly_if_there_is_a_solution() {
    let mut counts = [0; 3];
    for shape in
        ["..", ".....", "./././.", "../..", ".../...", "../../..", "..../....", ".../.../..."]
    {
        for board in boards(shape) {
            let solution = solution(&board);
            let passed = Numberlink::of(&board).map(|it| passes(it, Fault::None));
            assert_eq!(passed == Ok(true), solution.is_some(), "{board:?}");
            counts[passed.map_or(0, |passed| 1 + usize::from(passed))] += 1;
            if let Some(solution) = solution {
                assert_eq!(board_game(board).play(&mut Plain::new(&solution, 1)).0, Ok(()));
            }
        }
    }
    assert_eq!(counts, [1_437, 1_771, 368], "refused, played with no solution, and with one");
}

#[test]
fn without_any_one_check_an_unsolvable_puzzle_passes() {
    let find = |name: &str, passes: &dyn Fn(Numberlink) -> bool| {
        let fools =
            |board: &Board| Numberlink::of(board).is_ok_and(passes) && solution(board).is_none();
        assert!(boards("..../....").iter().any(fools), "{name}");
    };
    for (fault, name) in [
        (Fault::Ignores(|it, _| matches!(it, Violation::NoStepTo(_))), "the steps"),
        (Fault::Ignores(|it, _| matches!(it, Violation::FalseJoin(_))), "the joins"),
        (Fault::Ignores(|it, _| matches!(it, Violation::WrongEnd(_))), "the ends"),
        (Fault::LetsDeal(|it| it.set() == Some(Set::Name)), "the names"),
    ] {
        find(name, &|puzzle| passes(puzzle, fault));
    }
    // The names are turned over after three passes, among the piles put aside, and at the starts.
    for sort in 0..5 {
        find(&format!("sort {sort}"), &|puzzle| {
            let (script, mut dry_run) = (Script::Links(puzzle.into()), DryRun::default());
            let Ok(()) = script.play(&mut dry_run);
            let moves = dry_run.into_moves();
            let sorts = moves.windows(3).zip(3..).filter(|(it, _)| it[..2] == [Reveal, Shuffle]);
            let sorts = Vec::from_iter(sorts.map(|(_, index)| index));
            sorts.len() == 5 && can_pass(&script, Fault::Skips(sorts[sort]))
        });
    }
    for pass in 0..4 {
        find(&format!("pass {pass}"), &|mut puzzle| {
            puzzle.passes[pass].clear();
            passes(puzzle, Fault::None)
        });
    }
}

/// Rust's `%` of a negative `r - c` is never 1, so that pass takes neighbouring diagonals as well.
#[test]
fn if_two_diagonals_of_a_pass_share_a_pile_an_unsolvable_puzzle_passes() {
    let board = &numberlink("AAB.C/..C.B");
    let mut puzzle = Numberlink::of(board).unwrap();
    assert!(solution(board).is_none() && !passes(puzzle.clone(), Fault::None));

    let d = |it: &Diagonal| (it.cells[0] / 5) as isize - (it.cells[0] % 5) as isize;
    let mut falling = puzzle.passes.split_off(2).concat();
    falling.sort_by_key(d);
    let (first, second) = falling.into_iter().partition(|it| matches!(d(it) % 4, 0 | 1));
    puzzle.passes.extend([first, second]);
    assert!(passes(puzzle, Fault::None));
}

#[test]
fn no_two_diagonals_of_a_pass_share_a_pile_on_any_shape() {
    for (rows, columns) in (2..12).flat_map(|rows| (2..12).map(move |columns| (rows, columns))) {
        let mut board = numberlink(&vec![".".repeat(columns); rows].join("/"));
        // A path can wind through the rows from the first cell to this one.
        let end = rows * columns - if rows % 2 == 0 { columns } else { 1 };
        [0, end].iter().for_each(|&it| board.cells[it] = Cell::Unknown);
        for pass in Numberlink::of(&board).unwrap().passes {
            let mut piles = Vec::from_iter(pass.into_iter().flat_map(|it| it.beside));
            piles.sort_unstable();
            assert!(piles.windows(2).all(|two| two[0] != two[1]), "{rows}×{columns}");
        }
    }
}

#[test]
fn of_all_drawings_just_the_covering_solutions_pass() {
    for rows in ["A..B/A..B", "A../.../..A", "AA../....", "A.B/..B/..A"] {
        let (board, mut accepted) = (numberlink(rows), 0);
        let game = board_game(board.clone());
        for drawing in every_drawing(&board) {
            let passed = game.play(&mut Plain::new(&drawing, 1)).0.is_ok();
            assert_eq!(passed, covers(&board, &drawing), "{rows}: {:?}", drawing.expose_numbers());
            if game.puzzle().check(&drawing).is_ok() {
                assert_eq!(game.check_provable(&drawing).is_ok(), passed, "{rows}");
            }
            accepted += usize::from(passed);
        }
        assert!(accepted > 0, "{rows}");
    }
}

#[test]
fn a_wrong_drawing_is_caught_at_the_cell_that_shows_it() {
    for (rows, drawing, violation) in [
        ("A..B/A..B", "v..v/....", Violation::NoStepTo(Position::new(0, 1))),
        ("AB../BA..", "v>>v/..<<", Violation::WrongEnd(Position::new(0, 0))),
    ] {
        let caught = board_game(numberlink(rows)).play(&mut Plain::new(&lines(drawing), 1)).0;
        assert_eq!(caught.unwrap_err().violation, violation);
    }
}

#[test]
fn other_boards_are_left_to_fast() {
    let large = format!("AA{}", vec![".".repeat(51); 50].join("/").split_off(2));
    for (rows, only) in [
        ("A.A/A.A", "has each label exactly twice"),
        ("A.B/A..", "has each label exactly twice"),
        ("AA.", "cover every cell, and this Numberlink has none"),
        (&large, "up to 2,500 cells"),
    ] {
        let refusal = Game::new(Protocol::Links, Pencil::new(numberlink(rows)).unwrap());
        assert!(refusal.unwrap_err().to_string().ends_with(&format!("{only}; use fast")), "{only}");
    }
}
