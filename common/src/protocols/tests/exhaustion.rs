//! A protocol accepts exactly the solutions: every filling at 4×4, and seeded ones above.

use twodecks_puzzle::Grid;

use super::*;
use crate::{
    SecureRng,
    fixtures::{blank, classic, diagonal, jigsaw, puzzle, solved},
};

fn accepts(game: &Game, grid: &Grid, seed: u64) -> bool {
    game.play(&mut Plain::new(grid, seed)).0.is_ok()
}

/// Shares no code with the protocols or with `Grid::check`.
fn lines_are_right(numbers: &[u8]) -> bool {
    let n = numbers.len().isqrt();
    let is_whole = |cell: &dyn Fn(usize) -> usize| {
        (0..n).fold(0u32, |seen, i| seen | 1 << numbers[cell(i)]).count_ones() as usize == n
    };
    (0..n).all(|line| is_whole(&|i| line * n + i) && is_whole(&|i| i * n + line))
}

/// The 24 orders of the numbers 1 to 4.
fn orders() -> Vec<[u8; 4]> {
    let fours = (0..=255u8).map(|code| [0, 2, 4, 6].map(|shift| (code >> shift & 3) + 1));
    fours.filter(|four| (1..=4).all(|n| four.contains(&n))).collect()
}

fn exactly_the_288_grids_pass(protocol: Protocol) {
    let orders = orders();
    let game = Game::new(protocol, blank(classic(2, 2))).unwrap();
    let mut accepted = 0;
    for filling in 0..24usize.pow(4) {
        let order = |block: usize| orders[filling / 24usize.pow(block as u32) % 24];
        let number = |row: usize, column| order(row / 2 * 2 + column / 2)[row % 2 * 2 + column % 2];
        let grid = Grid::new(4, (0..16).map(|cell| number(cell / 4, cell % 4)).collect()).unwrap();
        let passed = accepts(&game, &grid, filling as u64);
        assert_eq!(passed, lines_are_right(grid.expose_numbers()), "{:?}", grid.expose_numbers());
        accepted += usize::from(passed);
    }
    assert_eq!(accepted, 288);
}

macro_rules! exhaust {
    ($($name:ident: $protocol:ident,)*) => {
        $(#[test]
        fn $name() {
            exactly_the_288_grids_pass(Protocol::$protocol);
        })*
        #[test]
        fn every_protocol_for_sudoku_is_here() {
            assert!(Protocol::for_sudoku().eq([$(Protocol::$protocol),*]));
        }
    };
}

exhaust! {
    method_b: MethodB,
    method_a: MethodA,
    method_b_basic: MethodBBasic,
    method_a_basic: MethodABasic,
    sasaki: Sasaki,
    fast: Fast,
    gradwohl: Gradwohl,
    piles: Piles,
    piles_basic: PilesBasic,
}

/// Here only the rows are right in every filling, so that blocks can be wrong too.
#[test]
fn piles_accept_exactly_the_solutions_of_puzzles_with_givens_and_other_regions() {
    let orders = orders();
    for (protocol, rules) in [
        (Protocol::Piles, classic(2, 2)),
        (Protocol::PilesBasic, jigsaw().0),
        (Protocol::PilesBasic, diagonal().0),
    ] {
        let game = Game::new(protocol, puzzle(rules, "1... .... .... ....")).unwrap();
        let mut accepted = 0;
        for filling in 0..24usize.pow(4) {
            let mut numbers =
                [0, 1, 2, 3].map(|row| orders[filling / 24usize.pow(row) % 24]).concat();
            if protocol == Protocol::PilesBasic {
                // Its givens are placed, whatever the grid has there.
                numbers[0] = 1;
            }
            let grid = Grid::new(4, numbers).unwrap();
            let passed = accepts(&game, &grid, 0);
            assert_eq!(passed, game.puzzle().check(&grid).is_ok(), "{:?}", grid.expose_numbers());
            accepted += usize::from(passed);
        }
        assert!(accepted > 0, "{protocol}");
    }
}

#[test]
fn a_larger_solution_passes_until_two_cells_of_any_block_are_exchanged() {
    let mut rng = SecureRng::seeded(5);
    for (rows, columns) in [(2, 3), (3, 2), (2, 4), (3, 3), (3, 4), (4, 4)] {
        let (puzzle, pattern) = (blank(classic(rows, columns)), solved(rows, columns).1);
        let n = puzzle.size();
        for (block, seed) in puzzle.rules().blocks().iter().zip(0..) {
            let (mut labels, mut cells) = (Vec::from_iter(1..=n as u8), block.cells().to_vec());
            rng.scramble_in_public(&mut labels);
            rng.scramble_in_public(&mut cells);
            let label = |&number: &u8| labels[usize::from(number) - 1];
            let mut numbers: Vec<_> = pattern.expose_numbers().iter().map(label).collect();
            let right = Grid::new(n, numbers.clone()).unwrap();
            numbers.swap(cells[0], cells[1]);
            let wrong = Grid::new(n, numbers).unwrap();
            for protocol in Protocol::for_sudoku() {
                let game = Game::new(protocol, puzzle.clone()).unwrap();
                assert!(seed > 1 || accepts(&game, &right, seed), "{protocol}, {rows}×{columns}");
                assert!(!accepts(&game, &wrong, seed), "{protocol}, {rows}×{columns}");
            }
        }
    }
}
