//! Cheats at `piles` and `piles-basic` that deal any cards they like, and not just a wrong grid.

use twodecks_puzzle::{Grid, Position, RegionName, lookup::Lookups};

use super::*;
use crate::{
    Face, Set, Violation,
    fixtures::{blank, classic, diagonal, grid, puzzle, solved},
    protocols::cell_cards::CellCards,
    table::{Check, Choose, Holding, Referee, Spot, Table},
};

const SOLUTION: &str = "1234 3412 2143 4321";

/// A verifier with a fault: it skips one reveal, or takes two cards for each other.
struct Careless<'a, 'b> {
    referee: Referee<'a, Plain<'b>>,
    skipped: Option<u32>,
    alike: [Face; 2],
}

struct Lenient<'a, C> {
    check: &'a C,
    is_skipped: bool,
    alike: [Face; 2],
}

impl<C: Check> Check for Lenient<'_, C> {
    fn verify(&self, faces: &[Face]) -> Result<(), Violation> {
        let seen = faces.iter().zip(self.example()).map(|(&face, due)| {
            let looks_right = self.alike.contains(&face) && self.alike.contains(&due);
            if self.is_skipped || looks_right { due } else { face }
        });
        self.check.verify(&Vec::from_iter(seen))
    }

    fn example(&self) -> Vec<Face> {
        self.check.example()
    }
}

impl Table for Careless<'_, '_> {
    type Stop = Rejection;

    fn place(&mut self, faces: &[Face]) -> Vec<Spot> {
        self.referee.place(faces)
    }

    fn deal(&mut self, count: usize, choose: &Choose<'_>) -> Result<Vec<Spot>, Rejection> {
        self.referee.deal(count, choose)
    }

    fn shuffle(&mut self, piles: &[Vec<Spot>]) -> Result<(), Rejection> {
        self.referee.shuffle(piles)
    }

    fn reveal(&mut self, spots: &[Spot], check: &impl Check) -> Result<Vec<Face>, Rejection> {
        let is_skipped = self.skipped == Some(self.referee.tally().moves + 1);
        self.referee.reveal(spots, &Lenient { check, is_skipped, alike: self.alike })
    }

    fn matching(
        &mut self,
        spots: &[Spot],
        holdings: &[Holding],
        lookups: Option<&Lookups>,
    ) -> Result<(), Rejection> {
        self.referee.matching(spots, holdings, lookups)
    }

    fn challenge(&mut self) -> [u8; 64] {
        self.referee.challenge()
    }

    fn sort(&mut self, piles: &[Vec<Spot>], shown: &[Face]) {
        self.referee.sort(piles, shown);
    }

    fn remove(&mut self, spots: &[Spot]) {
        self.referee.remove(spots);
    }
}

/// The cell whose card lies at each depth of each place in the givens round, written apart from the
/// protocol's own code.
struct Layout<'a> {
    puzzle: &'a Sudoku,
    piles: Vec<Vec<usize>>,
    /// Two cells whose cards the cheat passes off as each other.
    alike: [usize; 2],
}

impl Layout<'_> {
    /// The deals that play this layout as far as it goes, with square boxes.
    fn deals(&self) -> Vec<Vec<Face>> {
        let (n, cards) = (self.puzzle.size(), CellCards::of(self.puzzle.rules()));
        let side = n.isqrt();
        let due_in_rows =
            |k| move |place| ((place / n * side + k) * n + place % n, place % n / side);
        let due_in_columns =
            |k| move |place| (place % n * n + place / n * side + k, place % n / side);
        let regrouped = |at: usize| self.piles.chunks(n).map(|band| band[at % n][at / n]).collect();
        let regrouped: Vec<Vec<_>> = (0..self.piles.len()).map(regrouped).collect();
        let as_they_are = Vec::from_iter(0..self.piles.len());

        let mut rows = Vec::from_iter((0..side).map(|k| self.order(&self.piles, due_in_rows(k))));
        rows.push(as_they_are.clone());
        let mut columns = vec![as_they_are];
        columns.extend((0..side).map(|k| self.order(&regrouped, due_in_columns(k))));

        let dealt = rows[0].iter().enumerate().flat_map(|(place, &pile)| {
            let open = (0..side).filter(move |&depth| depth != place % n / side);
            open.map(move |depth| self.piles[pile][depth])
        });
        let helping = |orders: &[Vec<usize>]| {
            let place_of = |pile| orders[1].iter().position(|other| other == pile).unwrap();
            orders[0].iter().map(place_of).map(|at| Set::Helping(at / n).card(at % n + 1)).collect()
        };
        let mut deals = vec![dealt.map(|cell| cards.face(cell)).collect()];
        deals.extend(rows.windows(2).chain(columns.windows(2)).map(helping));
        deals
    }

    /// For each place, a pile with the cell that is due there at its depth, or else any other.
    fn order(&self, piles: &[Vec<usize>], due: impl Fn(usize) -> (usize, usize)) -> Vec<usize> {
        let mut free = Vec::from_iter(0..piles.len());
        let mut take = |suits: &dyn Fn(usize) -> bool| {
            free.iter().position(|&pile| suits(pile)).map(|at| free.remove(at))
        };
        let mut order = vec![None; piles.len()];
        for pass in 0..3 {
            for (place, pile) in order.iter_mut().enumerate().filter(|(_, pile)| pile.is_none()) {
                let (cell, depth) = due(place);
                *pile = take(&|pile| match (pass, piles[pile][depth]) {
                    (0, found) => found == cell,
                    (1, found) => self.alike.contains(&found) && self.alike.contains(&cell),
                    _ => true,
                });
            }
        }
        order.into_iter().flatten().collect()
    }

    fn play(&self, skipped: Option<u32>, are_alike: bool) -> Result<(), Rejection> {
        let (n, cards) = (self.puzzle.size(), CellCards::of(self.puzzle.rules()));
        let (unused, mut deals) = (Grid::new(n, vec![1; n * n]).unwrap(), self.deals().into_iter());
        let mut cheat = Plain::new(&unused, 1)
            .cheating(move |_, faces| faces.copy_from_slice(&deals.next().unwrap()));
        let alike = self.alike.map(|cell| if are_alike { cards.face(cell) } else { Face(0) });
        let mut table = Careless { referee: Referee::new(&mut cheat), skipped, alike };
        Protocol::Piles.script(&self.puzzle.clone().into()).unwrap().play(&mut table)
    }
}

/// The piles of an honest prover with this grid, which has square boxes.
fn piles_of(grid: &Grid) -> Vec<Vec<usize>> {
    let n = grid.expose_numbers().len().isqrt();
    let side = n.isqrt();
    let mut piles = vec![vec![0; side]; side * n];
    for (cell, &number) in grid.expose_numbers().iter().enumerate() {
        piles[cell / n / side * n + usize::from(number) - 1][cell % n / side] = cell;
    }
    piles
}

/// Plain backtracking, which shares nothing with the protocols.
fn is_solvable(puzzle: &Sudoku, numbers: &mut [u8]) -> bool {
    let clashes = |numbers: &[u8], cell: usize| {
        let mut regions = puzzle.rules().regions().iter().filter(|it| it.cells().contains(&cell));
        regions.any(|it| {
            it.cells().iter().any(|&other| other != cell && numbers[other] == numbers[cell])
        })
    };
    let Some(cell) = numbers.iter().position(|&number| number == 0) else { return true };
    for number in 1..=puzzle.size() as u8 {
        numbers[cell] = number;
        if !clashes(numbers, cell) && is_solvable(puzzle, numbers) {
            return true;
        }
    }
    numbers[cell] = 0;
    false
}

/// The cheat wins without that move, and with it is caught there.
fn assert_needed(givens: &str, cells: [usize; 16], skipped: u32) {
    let puzzle = &puzzle(classic(2, 2), givens);
    assert!(!is_solvable(puzzle, &mut puzzle.givens().to_vec()));
    let cheat = Layout { puzzle, piles: cells.chunks(2).map(Vec::from).collect(), alike: [0; 2] };
    assert_eq!(cheat.play(Some(skipped), false), Ok(()));
    let caught = cheat.play(None, false).unwrap_err();
    assert!(
        caught.step == skipped && matches!(caught.violation, Violation::CellNotFound { .. }),
        "{caught}"
    );
}

#[test]
fn without_the_last_row_round_a_card_changes_stacks_and_an_unsolvable_puzzle_passes() {
    assert_needed("3.........3..1..", [4, 2, 1, 5, 0, 7, 6, 3, 13, 11, 8, 12, 15, 10, 9, 14], 5);
}

#[test]
fn without_the_last_column_round_a_card_changes_bands_and_an_unsolvable_puzzle_passes() {
    assert_needed("3.1....2...4....", [4, 2, 1, 7, 0, 15, 9, 6, 5, 3, 8, 14, 13, 10, 12, 11], 17);
}

/// Dealing two decks row by row puts the first deck's jokers at r6c8 and r6c9.
#[test]
fn with_two_jokers_in_one_row_a_given_moves_and_an_unsolvable_puzzle_passes() {
    let (solution, jokers @ [left, right]) = (solved(3, 3).1, [5 * 9 + 7, 5 * 9 + 8]);
    let mut givens = solution.expose_numbers().to_vec();
    let moved = givens[right];
    for cell in (7..81).step_by(9).chain([right]) {
        givens[cell] = if givens[cell] == moved { 0 } else { givens[cell] };
    }
    givens[left] = moved;
    let puzzle = &Sudoku::new(classic(3, 3), givens.clone()).unwrap();
    assert!(!is_solvable(puzzle, &mut givens));

    let cheat = Layout { puzzle, piles: piles_of(&solution), alike: jokers };
    assert_eq!(cheat.play(None, true), Ok(()));
    let caught = Violation::GivenNotFound { number: moved.into(), at: Position::new(5, 7) };
    assert_eq!(cheat.play(None, false), Err(caught.at(13)));
}

#[test]
fn no_two_or_three_cards_can_change_slots_unless_the_piles_are_a_solutions_again() {
    let puzzle = &blank(classic(2, 2));
    let is_a_solutions = |cells: &[usize]| {
        let number = |cell| cells.iter().position(|&it| it == cell).unwrap() / 2 % 4 + 1;
        let grid = Grid::new(4, (0..16).map(|cell| number(cell) as u8).collect()).unwrap();
        grid.check(puzzle).is_ok() && piles_of(&grid).concat() == cells
    };
    // The two kinds of 4×4 solution, up to symmetry.
    for solution in [SOLUTION, "1234 3412 2341 4123"] {
        for [a, b, c] in (0..16 * 16 * 16).map(|code| [code % 16, code / 16 % 16, code / 256]) {
            let mut cells = piles_of(&grid(solution)).concat();
            cells.swap(a, b);
            cells.swap(b, c);
            // The first rows' cards are placed, one in each pile and at their stack's depth.
            let has_one_placed = |pile: &[usize]| {
                let placed = Vec::from_iter((0..2).filter(|&depth| pile[depth] % 8 < 4));
                matches!(placed[..], [depth] if pile[depth] % 4 / 2 == depth)
            };
            if !cells.chunks(2).all(has_one_placed) {
                continue;
            }
            let piles = cells.chunks(2).map(Vec::from).collect();
            let passed = Layout { puzzle, piles, alike: [0; 2] }.play(None, false).is_ok();
            assert_eq!(passed, is_a_solutions(&cells), "{cells:?}");
        }
    }
}

#[test]
fn a_wrong_grid_is_caught_at_the_card_that_shows_it() {
    let missing =
        |region, row, column| Violation::CellNotFound { region, at: Position::new(row, column) };
    for (numbers, violation) in [
        ("1234 3412 2143 3421", missing(RegionName::Column(0), 3, 0)),
        ("1234 3412 4143 2321", missing(RegionName::Row(2), 2, 2)),
    ] {
        let caught =
            play(Protocol::PilesBasic, &blank(classic(2, 2)), Plain::new(&grid(numbers), 1));
        assert_eq!(caught.unwrap_err().violation, violation);
    }
    let caught = play(Protocol::PilesBasic, &blank(diagonal().0), Plain::new(&grid(SOLUTION), 1));
    assert_eq!(caught.unwrap_err().violation, missing(RegionName::Extra(0), 2, 2));
}

#[test]
fn helping_cards_must_all_be_there_and_cannot_stand_in_for_a_cells() {
    let (puzzle, solution, x1) = (blank(classic(2, 2)), grid(SOLUTION), Set::Helping(0).card(1));
    for protocol in PILES {
        let cheat = |in_move: u32, change: fn(&mut [Face])| {
            let player = Plain::new(&solution, 1).cheating(|step, faces| {
                if step.index == in_move {
                    change(faces);
                }
            });
            play(protocol, &puzzle, player).unwrap_err()
        };
        assert_eq!(
            cheat(2, |all| all.fill(Set::Helping(0).card(2))),
            Violation::CardMissing(x1).at(4)
        );
        for caught in
            [cheat(2, |all| all.swap(0, 1)), cheat(1, |all| all[0] = Set::Helping(0).card(1))]
        {
            assert!(
                matches!(caught.violation, Violation::CellNotFound { .. }),
                "{protocol}: {caught}"
            );
        }
    }
}
