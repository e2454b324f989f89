//! Provers that try to pass without a solution, to learn from and to test against.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};
use twodecks_common::crypto::Trick;
use twodecks_puzzle::{BoxShape, Grid, Pencil, Puzzle, SolutionError, Sudoku};

/// A way to cheat. A trick with the cards starts from a solution, and shows nothing of it. A wrong
/// grid shows in part as it is caught, so none is ever made from a solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Cheat {
    /// Plays honestly with a grid that was not checked.
    WrongGrid,
    SwapCard,
    SplitPile,
    FalseReveal,
    WrongGivens,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum HoldError {
    #[error(transparent)]
    NoSolution(#[from] SolutionError),
    #[error("it has no solution with it; give one with --solution FILE")]
    NoGrid,
    #[error("a cheat needs an empty cell to get wrong; give another puzzle")]
    NoEmptyCell,
    #[error("wrong-givens needs a Sudoku with both givens and empty cells; give another")]
    NoOtherGivens,
}

impl Cheat {
    pub const ALL: &[Self] = Self::VARIANTS;

    pub fn name(self) -> &'static str {
        self.into()
    }

    /// What it does, in a few words that follow "a cheat that".
    pub fn describe(self) -> &'static str {
        match self {
            Self::WrongGrid => "plays a wrong grid",
            Self::SwapCard => "changes a card inside a shuffle",
            Self::SplitPile => "trades cards between piles",
            Self::FalseReveal => "lies about a turned card",
            Self::WrongGivens => "plays another puzzle's solution",
        }
    }

    /// Whether it plays a true solution. The others can make up a grid from the puzzle alone.
    pub fn needs_solution(self) -> bool {
        self.trick().is_some()
    }

    pub(crate) fn trick(self) -> Option<Trick> {
        match self {
            Self::WrongGrid | Self::WrongGivens => None,
            Self::SwapCard => Some(Trick::SwapCard),
            Self::SplitPile => Some(Trick::SplitPile),
            Self::FalseReveal => Some(Trick::FalseReveal),
        }
    }
}

/// A wrong grid that keeps the givens, made from the puzzle alone.
pub(crate) fn guessed(puzzle: &Puzzle) -> Result<Grid, HoldError> {
    match puzzle {
        Puzzle::Sudoku(sudoku) => guessed_by_blocks(sudoku),
        Puzzle::Pencil(pencil) => {
            // No card may hold 255, so the second is wrong even if the first is not.
            let mut guesses = [None, Some(u8::MAX)].into_iter().map(|it| filled(pencil, it));
            guesses
                .find(|it| !puzzle.is_full() && puzzle.check(it).is_err())
                .ok_or(HoldError::NoEmptyCell)
        }
    }
}

/// Every card holds the `value`, or else the least that it may.
fn filled(pencil: &Pencil, value: Option<u8>) -> Grid {
    let system = pencil.system();
    let cards =
        Vec::from_iter(system.domains.iter().map(|it| value.map_or(*it.start(), i32::from)));
    system.spell(&cards)
}

/// Each block gets the numbers that it lacks in ascending order, so the fault is mostly in a row or a
/// column.
fn guessed_by_blocks(puzzle: &Sudoku) -> Result<Grid, HoldError> {
    let (n, givens) = (puzzle.size() as u8, puzzle.givens());
    let first_empty = puzzle.empty_cells().next().ok_or(HoldError::NoEmptyCell)?;
    let mut numbers = givens.to_vec();
    for cells in puzzle.rules().blocks().iter().map(|block| block.cells()) {
        let lacking = (1..=n).filter(|&number| cells.iter().all(|&cell| givens[cell] != number));
        let empty = cells.iter().filter(|&&cell| givens[cell] == 0);
        empty.zip(lacking).for_each(|(&cell, number)| numbers[cell] = number);
    }
    if would_pass(puzzle, &numbers) {
        numbers[first_empty] = numbers[first_empty] % n + 1;
    }
    Grid::new(puzzle.size(), numbers).map_err(|_| HoldError::NoEmptyCell)
}

/// A grid in which each row is the first, shifted. That keeps the rows, the columns and any boxes.
///
/// If it would pass, every number is raised by one. In a row or a column that is partly given, the
/// raised numbers are never the ones that the givens leave.
pub(crate) fn of_another_puzzle(puzzle: &Puzzle) -> Result<Grid, HoldError> {
    let puzzle = puzzle.sudoku().ok_or(HoldError::NoOtherGivens)?;
    let (n, rows) = (puzzle.size(), puzzle.rules().boxes().map_or(1, BoxShape::rows));
    if !(1..n * n).contains(&puzzle.empty_cells().count()) {
        return Err(HoldError::NoOtherGivens);
    }
    let shift = |row: usize| row % rows * (n / rows) + row / rows;
    let pattern = |raise: usize| {
        Vec::from_iter((0..n * n).map(|cell| ((shift(cell / n) + cell + raise) % n + 1) as u8))
    };
    let numbers = pattern(would_pass(puzzle, &pattern(0)).into());
    Grid::new(n, numbers).map_err(|_| HoldError::NoOtherGivens)
}

/// Givens are placed in public, so only the numbers of the other cells count.
fn would_pass(puzzle: &Sudoku, numbers: &[u8]) -> bool {
    let played = puzzle.givens().iter().zip(numbers);
    let played = played.map(|(&given, &own)| if given == 0 { own } else { given });
    Grid::new(puzzle.size(), played.collect()).is_ok_and(|grid| grid.check(puzzle).is_ok())
}

#[cfg(test)]
mod tests {
    use twodecks_formats::{read_grid, read_puzzle};

    use super::*;
    use crate::Prover;

    fn played(cheat: Cheat, givens: &str, grid: Option<&str>) -> Result<Vec<u8>, HoldError> {
        let puzzle = read_puzzle(givens).unwrap();
        let grid = grid.map(|grid| read_grid(grid).unwrap());
        let mut prover = Prover::new("cheat".parse().unwrap());
        prover.hold(puzzle.clone(), grid, Some(cheat))?;
        let numbers = prover.witnesses[&puzzle].witness.grid().expose_numbers();
        assert!(!would_pass(puzzle.sudoku().unwrap(), numbers), "{cheat} on {givens}");
        Ok(numbers.into())
    }

    #[test]
    fn a_grid_that_is_made_up_is_always_wrong() {
        let mut rng = fastrand::Rng::with_seed(1);
        // The second is the pattern of `wrong-givens`.
        for solution in ["1234341221434321", "1234341223414123"].repeat(100) {
            let mut givens = Vec::from(solution);
            (0..rng.usize(1..16)).for_each(|_| givens[rng.usize(..16)] = b'.');
            for cheat in [Cheat::WrongGrid, Cheat::WrongGivens] {
                played(cheat, str::from_utf8(&givens).unwrap(), None).unwrap();
            }
        }
        assert_eq!(played(Cheat::WrongGrid, "1234341221434321", None), Err(HoldError::NoEmptyCell));
    }

    #[test]
    fn wrong_givens_plays_nothing_of_a_grid_that_it_is_given() {
        let play = |grid| played(Cheat::WrongGivens, "1...............", grid);
        for grid in ["1234341221434321", "1432321441232341", "4321214334121234"] {
            assert_eq!(play(Some(grid)), play(None));
        }
    }
}
