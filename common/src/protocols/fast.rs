//! Not in the paper: a digital card can lie in its row, its column, its block and its clues at once.
//!
//! It reads only a puzzle's holdings and lookups, and so proves every kind.

use twodecks_puzzle::system::Lowered;

use crate::{
    Set,
    table::{Holding, Table},
};

pub(super) fn verify<T: Table>(table: &mut T, system: &Lowered) -> Result<(), T::Stop> {
    let cards = table.deal(system.cards(), &|hand, faces| {
        let answer = system.answer.iter().map(|&slot| hand.solution(slot, Set::Number));
        faces.iter_mut().zip(answer.chain(hand.helpers())).for_each(|(face, it)| *face = it);
    })?;
    table.matching(&cards, &Holding::all_of(system), system.any_lookups())
}
