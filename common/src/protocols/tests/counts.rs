use super::*;
use crate::fixtures::{blank, classic, diagonal, jigsaw, published_counts, solved};

fn counts(protocol: Protocol, rows: usize, columns: usize) -> (usize, usize) {
    let (puzzle, grid) = solved(rows, columns);
    let tally = play(protocol, &puzzle, Plain::new(&grid, 1)).unwrap();
    (tally.cards, tally.shuffles)
}

#[test]
fn square_boxes_take_the_papers_cards_and_shuffles() {
    for side in 2..=6 {
        for (protocol, published) in published_counts(side) {
            assert_eq!(counts(protocol, side, side), published, "{protocol}, side {side}");
        }
    }
}

#[test]
fn piles_take_these_cards_and_shuffles() {
    for ((rows, columns), basic, piles) in [
        ((2, 2), (20, 8), (24, 4)),
        ((2, 3), (42, 12), (54, 5)),
        ((3, 3), (90, 18), (108, 6)),
        ((4, 4), (272, 32), (320, 8)),
        ((5, 5), (650, 50), (750, 10)),
        ((6, 6), (1332, 72), (1512, 12)),
    ] {
        assert_eq!(PILES.map(|protocol| counts(protocol, rows, columns)), [piles, basic]);
    }
}

#[test]
fn rectangular_boxes_follow_the_same_formulas() {
    // Every size in its usual shape, and the smaller sizes in every shape.
    let shapes = |n: usize| (2..n).filter(move |&r| n.is_multiple_of(r)).map(move |r| (r, n / r));
    let usual = |n| shapes(n).rfind(|(r, c)| r <= c);
    for (r, c) in
        (4..=18).flat_map(shapes).chain((19..=36).filter_map(usual)).filter(|(r, c)| r != c)
    {
        let (n, long, short) = (r * c, r.max(c), r.min(c));
        let pairs = n * (r + c - 2) / 2;
        let a_cards = n * n + long * n + n + long;
        let b_extra = 2 * n + short + 2 * long;
        let b_shuffles = 2 * n.div_ceil(b_extra / n) + 2 * n * pairs - 2 * (n / 2);
        for (protocol, expected) in [
            (Protocol::Sasaki, (n * n + n, 5 * n)),
            (Protocol::MethodABasic, (a_cards, 2 * n + n * (c * (r + 3) + r * (c + 3)))),
            (Protocol::MethodA, (a_cards, 2 * short + 2 * n * (r + c) - 2 * r)),
            (Protocol::MethodBBasic, (n * n + b_extra, 2 * n + 5 * n * pairs)),
            (Protocol::MethodB, (n * n + b_extra, b_shuffles)),
            (Protocol::Piles, (n * n + n * long, r + c)),
            (Protocol::PilesBasic, (n * n + n, 2 * n)),
        ] {
            assert_eq!(counts(protocol, r, c), expected, "{protocol}, boxes {r}×{c}");
        }
    }
}

#[test]
fn the_schedule_is_the_order_of_a_real_run() {
    for (rows, columns) in [(2, 2), (2, 3), (3, 2), (3, 3), (3, 4)] {
        let (puzzle, grid) = solved(rows, columns);
        for protocol in Protocol::for_sudoku() {
            let game = Game::new(protocol, puzzle.clone()).unwrap();
            let mut player = Plain::new(&grid, 2);
            assert_eq!(game.play(&mut player).0, Ok(()));
            assert_eq!(player.moves, game.schedule(), "{protocol}, boxes {rows}×{columns}");
        }
    }
}

#[test]
fn a_grid_with_no_empty_cell_can_be_proven() {
    let (_, grid) = solved(2, 2);
    let full = Sudoku::new(classic(2, 2), grid.expose_numbers().to_vec()).unwrap();
    for protocol in Protocol::for_sudoku() {
        assert!(play(protocol, &full, Plain::new(&grid, 3)).is_ok(), "{protocol}");
    }
}

#[test]
fn other_regions_are_proven_or_refused_with_a_protocol_that_works() {
    for ((rules, grid), regions) in [(jigsaw(), 12), (diagonal(), 14)] {
        let puzzle = blank(rules);
        for protocol in [Protocol::Sasaki, Protocol::Fast] {
            let tally = play(protocol, &puzzle, Plain::new(&grid, 4)).unwrap();
            assert_eq!(tally.regions_verified, regions);
        }
        let tally = play(Protocol::PilesBasic, &puzzle, Plain::new(&grid, 4)).unwrap();
        assert_eq!(tally.shuffles, regions - 4, "every region but the blocks");
        let refusal = Game::new(Protocol::Piles, puzzle.clone()).unwrap_err().to_string();
        assert!(refusal.ends_with("use piles-basic or fast"), "{refusal}");
        assert_eq!(Protocol::default_for(&puzzle.clone().into()), Protocol::Fast);
        for protocol in METHODS {
            let refusal = Game::new(protocol, puzzle.clone()).unwrap_err().to_string();
            assert!(refusal.ends_with("use sasaki or fast"), "{refusal}");
        }
        assert_eq!(Game::new(Protocol::Gradwohl, puzzle).is_ok(), regions == 12);
    }
}
