//! Small random boards.
//!
//! Random clues are rarely met. So a board starts with as few as its kind allows, and gets more
//! from one of its answers. Its other answers then break only the new clues.

use fastrand::Rng;
use twodecks_puzzle::{Board, Cell, KindName, KindName::*, Pencil};

use crate::plain::{Verdict, judge};

/// A board with few clues, and the answer that it was made from if there is one.
pub(crate) fn loose(kind: KindName, rng: &mut Rng) -> (Board, Option<Vec<u8>>) {
    loop {
        let (rows, columns) = shape(kind, rng);
        let mut board = Board::blank(kind, rows, columns).unwrap();
        let planted = fill(&mut board, rng);
        if Pencil::new(board.clone()).is_ok() {
            return (board, planted);
        }
    }
}

/// The board with more clues. The answer meets them, except now and then for the last.
pub(crate) fn tight(board: &Board, answer: &[u8], rng: &mut Rng) -> Board {
    let (mut board, area) = (board.clone(), board.cells.len());
    if board.kind == Kenken {
        cage(&mut board, answer, rng);
    }
    for left in (0..rng.usize(1..=4 * area)).rev() {
        let (mut next, cell) = (board.clone(), rng.usize(..area));
        let list = rng.usize(..board.lists.len().max(1));
        let mut clue = |numbers| Cell::Number(rng.u32(numbers));
        match (board.kind, board.cells[cell]) {
            (Akari, Cell::Black) | (Slitherlink, Cell::Blank) => next.cells[cell] = clue(0..=4),
            (Bridges | Nurikabe, Cell::Unknown) => next.cells[cell] = clue(1..=8),
            (Hitori, _) => next.cells[cell] = clue(0..=3),
            (Masyu, _) => next.cells[cell] = clue(1..=2),
            (Makaro, Cell::Black) => next.cells[cell] = Cell::Arrow(rng.u8(..4)),
            (Makaro | RippleEffect | Suguru | Takuzu, Cell::Blank) if rng.u8(..12) == 0 => {
                next.cells[cell] = Cell::Number(answer[cell].into());
            }
            (Juosan, _) => next.lists[list] = vec![rng.u32(0..=6)],
            (Kakuro, _) => next.lists[list] = vec![rng.u32(1..=45)],
            (Kenken, _) => next.lists[list][0] = rng.u32(0..=3),
            (Nonogram, _) => next.lists[list].push(1),
            _ => {}
        }
        let may_break = left == 0 && rng.bool();
        if Pencil::new(next.clone()).is_ok()
            && (may_break || judge(&next, answer) != Verdict::Wrong)
        {
            board = next;
        }
    }
    board.flag |= board.kind == Takuzu && rng.u8(..4) > 0;
    board
}

fn shape(kind: KindName, rng: &mut Rng) -> (usize, usize) {
    let (rows, columns) = match kind {
        _ if rng.u8(..4) == 0 => {
            rng.choice([(1, 1), (1, 2), (2, 2), (1, 3), (1, 5), (1, 9)]).unwrap()
        }
        // Only a run of nine cells is a holding.
        Kakuro if rng.u8(..8) == 0 => (2, 9),
        Kenken => [rng.usize(2..=5); 2].into(),
        StarBattle => [rng.choice([3, 4, 4, 5, 5, 5, 6, 8]).unwrap(); 2].into(),
        Slitherlink => (rng.usize(1..=3), rng.usize(2..=4)),
        // Lines of ten are compared in two chunks.
        Takuzu => rng.choice([(2, 4), (2, 10), (4, 4), (4, 6), (6, 6), (8, 10), (10, 10)]).unwrap(),
        _ => (rng.usize(2..=4), rng.usize(2..=5)),
    };
    if rng.bool() { (rows, columns) } else { (columns, rows) }
}

fn fill(board: &mut Board, rng: &mut Rng) -> Option<Vec<u8>> {
    let (area, side) = (board.cells.len(), board.lattice.rows as u32);
    let mut scatter = |cell, percent| {
        board.cells.iter_mut().filter(|_| rng.u8(..100) < percent).for_each(|it| *it = cell);
    };
    match board.kind {
        Akari | Kakuro => scatter(Cell::Black, 25),
        Bridges => scatter(Cell::Unknown, 55),
        Hitori | Nurikabe | Slitherlink => scatter(Cell::Unknown, 20),
        Makaro | RippleEffect | Suguru => {
            scatter(Cell::Unknown, 10);
            scatter(Cell::Black, 20);
        }
        _ => {}
    }
    board.flag =
        matches!(board.kind, Masyu | Numberlink | Slitherlink | Takuzu) && rng.u8(..4) == 0;
    match board.kind {
        Cryptarithm => return Some(add_up(board, rng)),
        Juosan => {
            divide(board, 6, rng);
            board.lists = vec![Vec::new(); board.room_cells().len()];
        }
        Kakuro => board.lists = vec![Vec::new(); board.runs().concat().len()],
        Kenken => {
            board.rooms = vec![1; area];
            board.lists = vec![vec![0, side * side * (side + 1) / 2]];
        }
        Makaro | RippleEffect | Suguru => divide(board, 6, rng),
        Nonogram => {
            let bits = Vec::from_iter((0..area).map(|_| rng.u8(..2)));
            for line in board.lattice.lines() {
                let runs = line.split(|&cell| bits[cell] == 0).map(|run| run.len() as u32);
                board.lists.push(runs.filter(|&length| length > 0).collect());
            }
            return Some(bits);
        }
        Norinori => divide(board, 9, rng),
        Numberlink => {
            let mut cells = Vec::from_iter(0..area);
            rng.shuffle(&mut cells);
            let labels = [Cell::Unknown, Cell::Number(0), Cell::Number(9_999)];
            for label in labels.into_iter().take(rng.usize(1..=3)) {
                for _ in 0..rng.choice([1, 2, 2, 2, 2, 2, 2, 2, 3, 4, 4]).unwrap() {
                    cells.pop().into_iter().for_each(|cell| board.cells[cell] = label);
                }
            }
        }
        // Two stars in a row need this much space, and a search seldom finds where they go.
        StarBattle if area == 64 => {
            board.rooms = board.rooms_within(|_, [a, b]| a / 8 != b / 8);
            board.lists = vec![vec![2]];
            let row = |first| (0..8).map(move |it| u8::from(it == first || it == first + 2));
            return Some([1, 5, 1, 5, 0, 4, 0, 4].into_iter().flat_map(row).collect());
        }
        StarBattle => {
            // There is no answer unless there are as many rooms as rows.
            for _ in 0..rng.usize(1..=30) {
                if board.room_cells().len() != side as usize {
                    divide(board, 2 * side as usize, rng);
                }
            }
            board.lists = vec![vec![if rng.u8(..8) == 0 { 2 } else { 1 }]];
        }
        _ => {}
    }
    None
}

/// Makes rooms of up to `max` cells, by joining neighbours in a random order.
pub(crate) fn divide(board: &mut Board, max: usize, rng: &mut Rng) {
    let (mut rooms, max) = (Vec::from_iter(0..board.cells.len()), rng.usize(max / 2..=max));
    let mut edges = Vec::from_iter(board.lattice.edges());
    edges.retain(|ends| ends.iter().all(|&cell| !board.cells[cell].is_black()));
    rng.shuffle(&mut edges);
    for ends in edges {
        let [a, b] = ends.map(|cell| rooms[cell]);
        if rooms.iter().filter(|&&it| it == a || it == b).count() <= max {
            rooms.iter_mut().filter(|it| **it == a).for_each(|it| *it = b);
        }
    }
    board.rooms = board.rooms_within(|_, [a, b]| rooms[a] != rooms[b]);
}

/// Gives a KenKen cages that this Latin square meets, except where a quotient is rounded down.
fn cage(board: &mut Board, square: &[u8], rng: &mut Rng) {
    divide(board, 4, rng);
    let clue = |cage: &Vec<usize>| {
        let mut digits = Vec::from_iter(cage.iter().map(|&cell| u32::from(square[cell])));
        digits.sort_unstable();
        match (rng.u8(..4), &digits[..]) {
            (1, &[a, b]) => vec![1, b - a],
            (3, &[a, b]) if b % a == 0 || rng.bool() => vec![3, b / a],
            (0 | 1, _) => vec![0, digits.iter().sum()],
            _ => vec![2, digits.iter().product()],
        }
    };
    board.lists = board.room_cells().iter().map(clue).collect();
}

/// Spells a random sum. Some have a leading 0, lose the last carry or give a digit two letters.
fn add_up(board: &mut Board, rng: &mut Rng) -> Vec<u8> {
    let (width, mut total, mut text) = (board.lattice.columns, 0, String::new());
    for row in (0..board.lattice.rows).rev() {
        let length = if row == 0 { width } else { rng.usize(1..=width) };
        let limit = 10_u64.pow(length as u32);
        let number = if row == 0 { total % limit } else { rng.u64(..limit) };
        text += &format!("{:>width$}", format!("{number:0length$}"));
        total += number;
    }
    let mut letters = Vec::from_iter(0..26);
    rng.shuffle(&mut letters);
    for (cell, digit) in board.cells.iter_mut().zip(text.chars()) {
        *cell = digit.to_digit(10).map_or(Cell::Blank, |it| Cell::Number(letters[it as usize]));
    }
    if rng.u8(..6) == 0 {
        *board.cells.last_mut().unwrap() = Cell::Number(letters[10]);
    }
    text.chars().map(|digit| digit.to_digit(10).unwrap_or(0) as u8).collect()
}
