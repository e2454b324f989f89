//! Puzzles and grids as plain text.

use twodecks_puzzle::{Grid, Puzzle};

use crate::read_puzzle;

/// The puzzle on one line, over its region map if it would be read otherwise without one.
pub fn line(puzzle: &Puzzle) -> Option<String> {
    let n = puzzle.size();
    let write = |numbers: &[u8]| {
        let cells: Vec<_> = numbers.iter().map(|&number| cell(number, 1)).collect();
        cells.join(if digits(n) == 1 { "" } else { " " })
    };
    let reads_back = |text: &String| read_puzzle(text).is_ok_and(|read| read == *puzzle);
    let givens = write(puzzle.givens());
    if puzzle.rules().classic_boxes().is_some() && matches!(n, 4 | 9) {
        return Some(givens);
    }
    let mapped = format!("{givens}\n{}", write(&puzzle.rules().block_map()));
    [givens, mapped].into_iter().find(reads_back)
}

/// Plain rows, which can be read back.
pub fn rows(size: usize, grid: &Grid) -> String {
    let row = |numbers: &[u8]| numbers.iter().map(|&n| cell(n, size)).collect::<Vec<_>>().join(" ");
    grid.expose_numbers().chunks(size).map(row).collect::<Vec<_>>().join("\n")
}

/// As wide as the largest number of a grid of this size.
pub fn cell(number: u8, size: usize) -> String {
    let width = digits(size);
    match number {
        0 => format!("{:>width$}", '.'),
        _ => format!("{number:width$}"),
    }
}

fn digits(size: usize) -> usize {
    size.ilog10() as usize + 1
}
