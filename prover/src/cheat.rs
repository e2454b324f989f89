//! Provers that try to pass without a solution, to learn from and to test against.

use twodecks_common::{Grid, Puzzle, Solution, SolutionError};

use crate::Prover;

/// Has `prover` play honestly with a grid of which only the size is checked.
///
/// The move at which it is caught shows where the grid is wrong, so that grid is no secret.
pub fn hold_unchecked(
    prover: &mut Prover,
    puzzle: Puzzle,
    grid: Grid,
) -> Result<(), SolutionError> {
    grid.check_size(&puzzle)?;
    prover.grids.insert(puzzle, grid);
    Ok(())
}

/// A wrong grid that keeps the givens, or `None` if the puzzle has no empty cell to get wrong.
///
/// Where it can, it exchanges two cells of one block and column, so that only rows are wrong.
pub fn spoil(solution: Solution) -> Option<Grid> {
    let (puzzle, grid) = solution.into_parts();
    let n = puzzle.size();
    let is_empty = |cell: &usize| puzzle.givens()[*cell] == 0;
    let pair = puzzle.rules().blocks().iter().find_map(|block| {
        let empty = || block.cells().iter().copied().filter(is_empty);
        empty().find_map(|a| Some((a, empty().find(|&b| b > a && b % n == a % n)?)))
    });
    let first_empty = puzzle.empty_cells().next()?;
    let mut numbers = grid.expose_numbers().to_vec();
    match pair {
        Some((a, b)) => numbers.swap(a, b),
        None => numbers[first_empty] = numbers[first_empty] % n as u8 + 1,
    }
    Grid::new(n, numbers).ok()
}

#[cfg(test)]
mod tests {
    use twodecks_common::{read_grids, read_puzzles};

    use super::*;

    fn spoiled(givens: &str) -> Option<String> {
        let puzzle = read_puzzles(givens.as_bytes(), None).unwrap().remove(0).puzzle;
        let grid = read_grids(b"1234341221434321").unwrap().remove(0);
        let wrong = spoil(Solution::new(puzzle.clone(), grid).unwrap())?;
        Some(wrong.check(&puzzle).unwrap_err().to_string())
    }

    #[test]
    fn any_puzzle_with_an_empty_cell_can_be_spoiled() {
        assert!(spoiled("1...............").unwrap().contains("twice in row 1"));
        assert!(spoiled("123434122143432.").unwrap().contains("twice in row 4"));
        assert_eq!(spoiled("1234341221434321"), None);
    }
}
