//! Provers that try to pass without a solution, to learn from and to test against.

use std::{fmt, str::FromStr};

use twodecks_common::{
    BoxShape, Game, Grid, Protocol, Puzzle, Region, Solution, SolutionError, crypto::Trick,
};

use crate::{Prover, prover::Held};

/// A way to cheat. One that starts from a solution shows nothing of it. One that plays a wrong grid
/// as it was given must turn cards to be caught, and may show some of that grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cheat {
    /// Plays honestly with a grid that was not checked.
    WrongGrid,
    /// Changes a card inside a shuffle.
    SwapCard,
    /// Trades cards between two piles inside a shuffle.
    SplitPile,
    /// Turns a card over, and claims another face for it.
    FalseReveal,
    /// Plays honestly with a valid grid of another puzzle.
    WrongGivens,
}

/// Some text names no [`Cheat`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the cheats are {}", Cheat::ALL.iter().map(|c| c.name()).collect::<Vec<_>>().join(", "))]
#[non_exhaustive]
pub struct UnknownCheat;

/// The protocol has no move to cheat in, so the run would be an honest one.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0} has no move for this cheat on this puzzle; use sasaki, or cheat with wrong-grid")]
pub struct NoSuchMove(Protocol);

/// Why a cheat cannot be played with a grid.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unplayable {
    /// The cheat starts from a solution, and the grid is none.
    #[error(transparent)]
    NoSolution(#[from] SolutionError),
    /// Every valid grid would pass.
    #[error("wrong-givens needs a puzzle with both givens and empty cells; give another")]
    NoOtherGivens,
}

impl Cheat {
    /// Every cheat.
    pub const ALL: &[Self] =
        &[Self::WrongGrid, Self::SwapCard, Self::SplitPile, Self::FalseReveal, Self::WrongGivens];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::WrongGrid => "wrong-grid",
            Self::SwapCard => "swap-card",
            Self::SplitPile => "split-pile",
            Self::FalseReveal => "false-reveal",
            Self::WrongGivens => "wrong-givens",
        }
    }

    /// What it does, in a few words that follow "a cheat that".
    pub fn describe(self) -> &'static str {
        match self {
            Self::WrongGrid => "plays an unchecked grid, and may show some of it",
            Self::SwapCard => "changes a card inside a shuffle",
            Self::SplitPile => "trades cards between piles",
            Self::FalseReveal => "lies about a turned card",
            Self::WrongGivens => "plays another puzzle's solution",
        }
    }

    /// Has `prover` cheat like this. A trick with the cards then applies to all of its puzzles.
    ///
    /// The grid is a solution, or for `wrong-grid` the wrong grid itself. For `wrong-givens` it may
    /// also be the other puzzle's solution.
    pub fn hold(self, prover: &mut Prover, puzzle: Puzzle, grid: Grid) -> Result<(), Unplayable> {
        let trick = match self {
            Self::WrongGrid => return Ok(hold_unchecked(prover, puzzle, grid)?),
            Self::WrongGivens => {
                let other = of_another_puzzle(&puzzle, grid)?;
                prover.grids.insert(puzzle, other);
                return Ok(());
            }
            Self::SwapCard => Trick::SwapCard,
            Self::SplitPile => Trick::SplitPile,
            Self::FalseReveal => Trick::FalseReveal,
        };
        prover.hold(Solution::new(puzzle, grid)?);
        prover.trick = Some(trick);
        Ok(())
    }
}

impl FromStr for Cheat {
    type Err = UnknownCheat;

    fn from_str(name: &str) -> Result<Self, UnknownCheat> {
        Self::ALL.iter().copied().find(|cheat| cheat.name() == name).ok_or(UnknownCheat)
    }
}

impl fmt::Display for Cheat {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl Prover {
    /// Fails if this prover is to cheat in a move that the game does not have.
    pub fn check_trick(&self, game: &Game) -> Result<(), NoSuchMove> {
        let suits = self.trick.is_none_or(|trick| trick.suits(game));
        if suits { Ok(()) } else { Err(NoSuchMove(game.protocol())) }
    }
}

/// A valid grid that is no solution as it is, or a solution with every number raised by one.
///
/// In a region that is partly given, the raised numbers are never the ones that the givens leave.
/// They follow from the givens alone, so being caught there shows nothing. But piles would show
/// where the raised numbers lie, so they are played with a grid that is nobody's secret.
fn of_another_puzzle(puzzle: &Puzzle, grid: Grid) -> Result<Held, Unplayable> {
    let (n, givens) = (puzzle.size(), puzzle.givens());
    let blank = Puzzle::new(puzzle.rules().clone(), vec![0; n * n]);
    let (Ok(blank), true) = (blank, (1..n * n).contains(&puzzle.empty_cells().count())) else {
        return Err(Unplayable::NoOtherGivens);
    };
    grid.check(&blank)?;
    // Two valid grids can differ only in given cells, and then the rest would pass.
    let would_pass = |grid: &Grid| {
        let played = givens.iter().zip(grid.expose_numbers());
        let played = played.map(|(&given, &own)| if given == 0 { own } else { given });
        Grid::new(n, played.collect()).is_ok_and(|played| played.check(puzzle).is_ok())
    };
    if !would_pass(&grid) {
        return Ok(grid.into());
    }
    let made_to_fail = |grid: Grid| {
        let raised = grid.expose_numbers().iter().map(|number| number % n as u8 + 1);
        let raised = Grid::new(n, raised.collect()).map_err(|_| Unplayable::NoOtherGivens);
        if would_pass(&grid) { raised } else { Ok(grid) }
    };
    let public = made_to_fail(patterned(puzzle)?)?;
    // With no block partly given, Methods A and B would also go on to show where numbers lie.
    let is_whole = |block: &Region| {
        block.cells().windows(2).all(|two| (givens[two[0]] == 0) == (givens[two[1]] == 0))
    };
    let rules = puzzle.rules();
    // And a lookup that fails does so by an amount that says what its cards are.
    let has_clues = !rules.clues().is_empty();
    if has_clues || rules.classic_boxes().is_some() && rules.blocks().iter().all(is_whole) {
        return Ok(public.into());
    }
    Ok(Held { grid: made_to_fail(grid)?, for_piles: Some(Box::new(public)) })
}

/// Each row is the first, shifted. That keeps the puzzle's rows, columns and any boxes.
fn patterned(puzzle: &Puzzle) -> Result<Grid, Unplayable> {
    let (n, rows) = (puzzle.size(), puzzle.rules().boxes().map_or(1, BoxShape::rows));
    let shift = |row: usize| row % rows * (n / rows) + row / rows;
    let numbers = (0..n * n).map(|cell| ((shift(cell / n) + cell) % n + 1) as u8);
    Grid::new(n, numbers.collect()).map_err(|_| Unplayable::NoOtherGivens)
}

/// Has `prover` play honestly with a grid of which only the size is checked.
///
/// The move at which it is caught shows where the grid is wrong, so that grid is no secret.
pub fn hold_unchecked(
    prover: &mut Prover,
    puzzle: Puzzle,
    grid: Grid,
) -> Result<(), SolutionError> {
    grid.check_size(&puzzle)?;
    prover.grids.insert(puzzle, grid.into());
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
    use twodecks_common::{
        Coins,
        crypto::{self, Answer, Statement},
        read_grids, read_puzzles,
    };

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

    /// A lookup that fails would show its cards.
    #[test]
    fn with_clues_wrong_givens_plays_one_grid_whichever_solution_it_starts_from() {
        let text = br#"{"cells": "1...............", "clues": [{"kind": "even", "cells": [1]}]}"#;
        let puzzle = read_puzzles(text, None).unwrap().remove(0).puzzle;
        let played = [b"1234341221434321", b"1432321441232341"].map(|solution| {
            let held = of_another_puzzle(&puzzle, read_grids(solution).unwrap().remove(0)).unwrap();
            held.grid_for(Protocol::Fast).expose_numbers().to_vec()
        });
        assert_eq!(played[0], played[1]);
    }

    /// Why `wrong-givens` is caught, and the faces that catch it, in no order.
    fn caught(protocol: Protocol, givens: &str, solution: &str) -> (String, Vec<u32>) {
        let puzzle = read_puzzles(givens.as_bytes(), None).unwrap().remove(0).puzzle;
        let solution = read_grids(solution.as_bytes()).unwrap().remove(0);
        solution.check(&puzzle).unwrap();
        let held = of_another_puzzle(&puzzle, solution).unwrap();
        let grid = held.grid_for(protocol);
        let game = &Game::new(protocol, puzzle).unwrap();
        let statement = Statement { game, nonce: &[0; 32], prover: &"cheat".parse().unwrap() };
        let mut answers = Vec::new();
        let played = crypto::prove(statement, grid, Coins::from_os().unwrap(), &mut answers).0;
        let Some(Answer::Revealed(last)) = answers.pop() else { panic!("{protocol}") };
        let mut faces: Vec<_> = last.faces.iter().map(|face| face.0).collect();
        faces.sort_unstable();
        (played.unwrap_err().to_string(), faces)
    }

    #[test]
    fn wrong_givens_is_caught_alike_whichever_solution_it_starts_from() {
        // In the second, blocks B and C have changed places. In the third, so have 8 and 9.
        let solutions = [
            "123456789456789123789123456234567891567891234891234567345678912678912345912345678",
            "123789456456123789789456123234891567567234891891567234345912678678345912912678345",
            "123456798456798123798123456234567981567981234981234567345679812679812345812345679",
        ];
        for (start, other) in [("1", 1), ("1", 2), ("123......456......789", 1)] {
            let givens = format!("{start:.<81}");
            for &protocol in Protocol::ALL.iter().filter(|&&it| it != Protocol::Fast) {
                let all = [0, other].map(|it| caught(protocol, &givens, solutions[it]));
                assert_eq!(all[0], all[1], "{protocol}");
            }
        }
    }
}
