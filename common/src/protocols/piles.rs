//! Not in the paper: a pile for each band and number, so that one shuffle checks a row of every band.
//!
//! No round can be dropped. Only all the row rounds keep each card in its stack, and only all the
//! column rounds keep it in its band. `docs/protocols.md` has the argument.

use twodecks_puzzle::{BoxShape, Sudoku};

use super::{
    cell_cards::CellCards,
    number_piles::{Due, NumberPiles},
};
use crate::{
    Set,
    table::{Goal, Table},
};

pub(super) fn verify<T: Table>(
    table: &mut T,
    puzzle: &Sudoku,
    boxes: BoxShape,
) -> Result<(), T::Stop> {
    let (n, rows, columns) = (puzzle.size(), boxes.rows(), boxes.columns());
    let (bands, stacks) = (n / rows, n / columns);
    let cards = &CellCards::of(puzzle.rules());
    let block = |band: usize, stack: usize| puzzle.rules().blocks()[band * stacks + stack].cells();

    // Rows. A place is a band and a column, and a depth is a stack.
    let kth_rows = |k: usize| {
        let due = |place: usize| {
            let (row, column) = (place / n * rows + k, place % n);
            Due { cell: row * n + column, place, depth: column / columns }
        };
        Vec::from_iter((0..bands * n).map(due))
    };
    // The first rows need no shuffle, since their cards start in different piles.
    let (first, shape) = (kth_rows(0), (bands * n, stacks));
    let piles = NumberPiles::lay_out(table, cards, shape, &first, |hand, place, stack| {
        cards.holding(hand, block(place / n, stack), hand.solution(first[place].cell, Set::Number))
    })?;
    for k in 1..rows {
        piles.show_apart(table, Goal::Rows(k), &kth_rows(k))?;
    }

    // Givens. A place is a band and a number. Even with no givens, this lines the bands up.
    piles.arrange(table, Goal::Givens, |hand, order| {
        for place in 0..bands * n {
            let number = Set::Number.card(place % n + 1).into();
            order.bring(place, cards.holding(hand, block(place / n, 0), number), 0);
        }
    })?;
    let given = |(cell, &number): (usize, &u8)| {
        let place = cell / n / rows * n + usize::from(number.checked_sub(1)?);
        Some(Due { cell, place, depth: cell % n / columns })
    };
    let given: Vec<_> = puzzle.givens().iter().enumerate().filter_map(given).collect();
    piles.turn_over(table, Goal::Givens, &given)?;

    // Columns. A place is a stack and a row, and a depth is a band.
    let piles = piles.regroup(table);
    for k in 0..columns {
        let due = |place: usize| {
            let (row, column) = (place % n, place / n * columns + k);
            Due { cell: row * n + column, place, depth: row / rows }
        };
        piles.show_apart(table, Goal::Columns(k), &Vec::from_iter((0..stacks * n).map(due)))?;
    }
    Ok(())
}
