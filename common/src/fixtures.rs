//! Small puzzles and grids for tests.

use curve25519_dalek::Scalar;
use serde_json::{Value, json};
use twodecks_puzzle::{
    Board, BoxShape, Cell, Clue, ClueKind, Grid, KindName, Pencil, Rules, SIDES, Sudoku, Witness,
    lookup::Lookups,
};

use crate::{Game, Protocol};

/// The protocols of the paper, in the order of its tables.
pub(crate) const PAPERS: [Protocol; 5] = [
    Protocol::Sasaki,
    Protocol::MethodABasic,
    Protocol::MethodA,
    Protocol::MethodBBasic,
    Protocol::MethodB,
];

/// Those of the published vectors.
pub(crate) const NONCE: [u8; 32] = [7; 32];
pub(crate) const PROVER: &str = "équipe 7";

/// The cards and shuffles that the paper's formulas give for boxes of this side.
pub(crate) fn published_counts(side: usize) -> impl Iterator<Item = (Protocol, (usize, usize))> {
    let counts = [
        [(20, 20), (30, 88), (30, 32), (30, 88), (30, 32)],
        [(90, 45), (120, 342), (120, 108), (108, 828), (108, 322)],
        [(272, 80), (340, 928), (340, 256), (300, 3872), (300, 1536)],
        [(650, 125), (780, 2050), (780, 500), (690, 12550), (690, 5002)],
        [(1332, 180), (1554, 3960), (1554, 864), (1386, 32472), (1386, 12960)],
    ];
    PAPERS.into_iter().zip(counts[side - 2])
}

pub(crate) fn classic(rows: usize, columns: usize) -> Rules {
    Rules::classic(BoxShape::new(rows, columns).unwrap())
}

/// 4×4 jigsaw rules, and a grid that keeps them.
pub(crate) fn jigsaw() -> (Rules, Grid) {
    let blocks = vec![vec![0, 1, 2, 4], vec![3, 5, 6, 7], vec![8, 9, 10, 12], vec![11, 13, 14, 15]];
    (Rules::new(4, blocks, vec![]).unwrap(), grid("1234 4321 2143 3412"))
}

/// 4×4 rules with both diagonals, and a grid that keeps them.
pub(crate) fn diagonal() -> (Rules, Grid) {
    let blocks = classic(2, 2).blocks().iter().map(|block| block.cells().to_vec()).collect();
    let diagonals = vec![vec![0, 5, 10, 15], vec![3, 6, 9, 12]];
    (Rules::new(4, blocks, diagonals).unwrap(), grid("1234 3412 4321 2143"))
}

/// A clue's kind, cells and values.
pub(crate) type Written<'a> = (ClueKind, &'a [usize], &'a [u32]);

/// 4×4 rules with these clues.
pub(crate) fn clued(clues: &[Written<'_>]) -> Rules {
    with_clues(classic(2, 2), clues)
}

pub(crate) fn with_clues(rules: Rules, clues: &[Written<'_>]) -> Rules {
    let clues =
        clues.iter().map(|&(kind, cells, values)| Clue::new(kind, cells.into(), values.into()));
    rules.with_clues(clues.collect()).unwrap()
}

/// A 4×4 puzzle's lookups, over the first `cells` cells alone.
pub(crate) fn lookups_of(cells: usize, clues: &[Written<'_>]) -> Lookups {
    let givens = Vec::from_iter((0..16).map(|cell| u8::from(cell >= cells)));
    clued(clues).lookups().unwrap().with_givens(&givens)
}

/// The clues, as the published vectors have them.
pub(crate) fn listed(rules: &Rules) -> Value {
    let clue =
        |it: &Clue| json!({"kind": it.kind().name(), "cells": it.cells(), "values": it.values()});
    rules.clues().iter().map(clue).collect()
}

pub(crate) fn scalars<'a>(scalars: impl IntoIterator<Item = &'a Scalar>) -> Vec<String> {
    scalars.into_iter().map(|scalar| hex::encode(scalar.as_bytes())).collect()
}

pub(crate) fn puzzle(rules: Rules, givens: &str) -> Sudoku {
    Sudoku::new(rules, digits(givens)).unwrap()
}

pub(crate) fn blank(rules: Rules) -> Sudoku {
    let givens = vec![0; rules.size().pow(2)];
    Sudoku::new(rules, givens).unwrap()
}

pub(crate) fn witness(game: &Game, grid: &Grid) -> Witness {
    Witness::new(game.puzzle(), grid.duplicate()).unwrap()
}

pub(crate) fn grid(numbers: &str) -> Grid {
    let numbers = digits(numbers);
    Grid::new(numbers.len().isqrt(), numbers).unwrap()
}

/// A solved grid with boxes of any shape, and a puzzle that gives every third cell of it.
pub(crate) fn solved(rows: usize, columns: usize) -> (Sudoku, Grid) {
    let n = rows * columns;
    let number = |row: usize, column| ((row % rows * columns + row / rows + column) % n + 1) as u8;
    let numbers: Vec<_> = (0..n * n).map(|cell| number(cell / n, cell % n)).collect();
    let givens = (0..n * n).map(|cell| if cell % 3 == 0 { numbers[cell] } else { 0 }).collect();
    (Sudoku::new(classic(rows, columns), givens).unwrap(), Grid::new(n, numbers).unwrap())
}

/// The Kakuro that these rows of digits solve, with every sum. A `#` is a black cell.
pub(crate) fn kakuro(rows: &str) -> (Board, Grid) {
    let numbers = digits(&rows.replace('/', ""));
    let mut board =
        board(KindName::Kakuro, rows, |it| if it == '#' { Cell::Black } else { Cell::Blank });
    let sum = |run: &Vec<usize>| vec![run.iter().map(|&cell| u32::from(numbers[cell])).sum()];
    board.lists = board.runs().concat().iter().map(sum).collect();
    (board, Grid::of_slots(numbers))
}

/// From rows such as `AAB.C/..C.B`.
pub(crate) fn numberlink(rows: &str) -> Board {
    board(KindName::Numberlink, rows, |it| it.to_digit(36).map_or(Cell::Blank, Cell::Number))
}

/// The lines of a Numberlink, from rows in which each cell may point along one: `^`, `v`, `<` or `>`.
pub(crate) fn lines(rows: &str) -> Grid {
    let lattice = numberlink(rows).lattice;
    let mut lines = vec![0; lattice.edges().count()];
    for (cell, arrow) in rows.replace('/', "").chars().enumerate() {
        if let Some(side) = "^v<>".find(arrow) {
            lines[lattice.edge(cell, SIDES[side]).unwrap()] = 1;
        }
    }
    Grid::of_slots(lines)
}

pub(crate) fn board_game(board: Board) -> Game {
    let puzzle = Pencil::new(board).unwrap().into();
    Game::new(Protocol::for_board(&puzzle).unwrap(), puzzle).unwrap()
}

/// A small game of a protocol that is not for Sudoku, and its solution. Its first shuffle has several piles.
pub(crate) fn solved_board(protocol: Protocol) -> Option<(Game, Grid)> {
    let (board, solution) = match protocol {
        Protocol::Strips => kakuro("14/32"),
        Protocol::Links => (numberlink("A..A/B..B"), lines(">>>./>>>.")),
        _ => return None,
    };
    Some((board_game(board), solution))
}

fn board(kind: KindName, rows: &str, cell: impl Fn(char) -> Cell) -> Board {
    let cells = Vec::from_iter(rows.replace('/', "").chars().map(cell));
    let rows = rows.split('/').count();
    let blank = Board::blank(kind, rows, cells.len() / rows).unwrap();
    Board { cells, ..blank }
}

fn digits(text: &str) -> Vec<u8> {
    let cells = text.chars().filter(|&c| c != ' ');
    cells.map(|c| c.to_digit(10).unwrap_or(0) as u8).collect()
}
