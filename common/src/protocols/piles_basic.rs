//! Not in the paper: a pile for each number, and one shuffle for each row, column and extra region.

use twodecks_puzzle::Sudoku;

use super::{
    cell_cards::CellCards,
    number_piles::{Due, NumberPiles},
};
use crate::{
    Set,
    table::{Goal, Table},
};

pub(super) fn verify<T: Table>(table: &mut T, puzzle: &Sudoku) -> Result<(), T::Stop> {
    let (n, rules, givens) = (puzzle.size(), puzzle.rules(), puzzle.givens());
    let cards = &CellCards::of(rules);
    let due = |place, cell| Due { cell, place, depth: cards.block(cell) };

    // At depth `b`, the pile of a number has the card of the cell that holds it in block `b`.
    let given = |cell: usize| Some(due(usize::from(givens[cell].checked_sub(1)?), cell));
    let given: Vec<_> = (0..n * n).filter_map(given).collect();
    let piles = NumberPiles::lay_out(table, cards, (n, n), &given, |hand, place, block| {
        let empty = rules.blocks()[block].cells().iter().filter(|&&cell| givens[cell] == 0);
        cards.holding(hand, empty, Set::Number.card(place + 1).into())
    })?;

    // The blocks need no round: a pile has room for only one card of each.
    for region in &rules.regions()[..rules.regions().len() - n] {
        let cells = region.cells().iter().enumerate();
        let cells: Vec<_> = cells.map(|(place, &cell)| due(place, cell)).collect();
        piles.show_apart(table, Goal::Region(region.name()), &cells)?;
    }
    Ok(())
}
