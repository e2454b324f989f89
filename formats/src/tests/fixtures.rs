//! Small rules, puzzles and grids for tests.

use twodecks_puzzle::{BoxShape, Grid, Rules, Sudoku, geometry};

pub(crate) fn classic(rows: usize, columns: usize) -> Rules {
    Rules::classic(BoxShape::new(rows, columns).unwrap())
}

pub(crate) fn jigsaw() -> Rules {
    let blocks = [[0, 1, 2, 4], [3, 5, 6, 7], [8, 9, 10, 12], [11, 13, 14, 15]];
    Rules::new(4, blocks.map(Vec::from).into(), vec![]).unwrap()
}

pub(crate) fn diagonal() -> Rules {
    Rules::new(4, BoxShape::new(2, 2).unwrap().blocks(), geometry::diagonals(4).into()).unwrap()
}

pub(crate) fn puzzle(rules: Rules, givens: &str) -> Sudoku {
    Sudoku::new(rules, digits(givens)).unwrap()
}

pub(crate) fn grid(numbers: &str) -> Grid {
    Grid::new(numbers.len().isqrt(), digits(numbers)).unwrap()
}

fn digits(text: &str) -> Vec<u8> {
    text.bytes().map(|cell| cell.saturating_sub(b'0')).collect()
}
