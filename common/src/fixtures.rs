//! Small puzzles and grids for tests.

use twodecks_puzzle::{BoxShape, Clue, ClueKind, Grid, Rules, Sudoku, Witness};

use crate::{Game, Protocol};

/// The protocols of the paper, in the order of its tables.
pub(crate) const PAPERS: [Protocol; 5] = [
    Protocol::Sasaki,
    Protocol::MethodABasic,
    Protocol::MethodA,
    Protocol::MethodBBasic,
    Protocol::MethodB,
];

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

fn digits(text: &str) -> Vec<u8> {
    let cells = text.chars().filter(|&c| c != ' ');
    cells.map(|c| c.to_digit(10).unwrap_or(0) as u8).collect()
}
