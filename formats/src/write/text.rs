//! Puzzles and grids as plain text.

use twodecks_puzzle::{Grid, Puzzle, Sudoku};

use crate::{pencil, read_puzzle};

/// The puzzle on one line, if that can carry it.
pub fn line(puzzle: &Puzzle) -> Option<String> {
    match puzzle {
        Puzzle::Sudoku(sudoku) => sudoku_line(sudoku),
        Puzzle::Pencil(pencil) => Some(pencil::write_line(pencil.board())),
    }
}

/// A solution of the puzzle, in a form that can be read back.
pub fn solution(puzzle: &Puzzle, grid: &Grid) -> String {
    match puzzle {
        Puzzle::Sudoku(sudoku) => rows(sudoku.size(), grid),
        Puzzle::Pencil(pencil) => twodecks_answers::write(pencil.board(), grid.expose_numbers()),
    }
}

/// The givens, over the region map if they would be read otherwise without one.
fn sudoku_line(puzzle: &Sudoku) -> Option<String> {
    let n = puzzle.size();
    let write = |numbers: &[u8]| {
        let cells: Vec<_> = numbers.iter().map(|&number| cell(number, 1)).collect();
        cells.join(if digits(n) == 1 { "" } else { " " })
    };
    let reads_back =
        |text: &String| read_puzzle(text).is_ok_and(|read| read.sudoku() == Some(puzzle));
    let givens = write(puzzle.givens());
    if puzzle.rules().classic_boxes().is_some() && matches!(n, 4 | 9) {
        return Some(givens);
    }
    let mapped = format!("{givens}\n{}", write(&puzzle.rules().block_map()));
    [givens, mapped].into_iter().find(reads_back)
}

fn rows(size: usize, grid: &Grid) -> String {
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
