//! The protocol of Gradwohl, Naor, Pinkas and Rothblum, which the paper starts from.
//!
//! A cheat survives a round with probability at most 1/9, if each cell lies in just a row, a column
//! and a block. `docs/protocols.md` derives that bound.

use twodecks_puzzle::Sudoku;

use super::uniqueness::{self, Sequence};
use crate::{
    Set,
    table::{Hint, Holding, Spot, Table},
};

/// The fewest rounds with `9^-rounds` below `2^-128`.
pub(super) const ROUNDS: usize = 41;

/// Which of a cell's three cards goes to its row, to its column and to its block.
const WAYS: [[usize; 3]; 6] = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];

/// Bytes from here on would favour some ways.
const UNFAIR: usize = 256 - 256 % WAYS.len();

pub(super) fn verify<T: Table>(
    table: &mut T,
    puzzle: &Sudoku,
    rounds: usize,
) -> Result<(), T::Stop> {
    let empty: Vec<_> = puzzle.empty_cells().collect();
    // Every round is dealt before the first challenge. The challenges are hashes, so a cheat that
    // saw them round by round could deal each round again until it was lucky.
    let mut deals = Vec::new();
    for _ in 0..rounds {
        deals.push(table.deal(3 * empty.len(), &|hand, faces| {
            for (three, &cell) in faces.chunks_mut(3).zip(&empty) {
                three.fill(hand.solution(cell, Set::Number));
            }
        })?);
    }
    let ways = choose_ways(table, rounds * empty.len())?;
    for (round, cards) in deals.iter().enumerate() {
        table.hint(Hint::Round(cards));
        verify_packets(table, puzzle, &empty, cards, &ways[round * empty.len()..])?;
        table.remove(cards);
    }
    Ok(())
}

fn choose_ways<T: Table>(table: &mut T, count: usize) -> Result<Vec<[usize; 3]>, T::Stop> {
    let mut ways = Vec::new();
    while ways.len() < count {
        ways.extend(table.challenge().into_iter().filter_map(way));
    }
    Ok(ways)
}

fn way(byte: u8) -> Option<[usize; 3]> {
    let byte = usize::from(byte);
    (byte < UNFAIR).then_some(WAYS[byte % WAYS.len()])
}

/// Each row, then each column, then each block takes one card from each of its empty cells.
fn verify_packets<T: Table>(
    table: &mut T,
    puzzle: &Sudoku,
    empty: &[usize],
    cards: &[Spot],
    ways: &[[usize; 3]],
) -> Result<(), T::Stop> {
    for (kind, regions) in puzzle.rules().regions().chunks(puzzle.size()).enumerate() {
        for region in regions {
            let Holding { cards: cells, faces } = Holding::left_in(region, puzzle, empty);
            let packet: Vec<_> = cells.iter().map(|&i| cards[3 * i + ways[i][kind]]).collect();
            if !packet.is_empty() {
                let sequence = Sequence::of(region.name(), packet, faces);
                uniqueness::verify_without_restoring(table, &sequence)?;
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::table::DryRun;

    #[test]
    fn every_way_comes_from_as_many_bytes() {
        let bytes_for = |wanted| (0..=255).filter(|&byte| way(byte) == Some(wanted)).count();
        assert_eq!(WAYS.map(bytes_for), [42; 6]);
    }

    /// Each challenge changes the transcript, so both sides must draw as many.
    #[test]
    fn no_more_challenges_are_drawn_than_are_needed() {
        let drawn = |count| choose_ways(&mut DryRun::default(), count).unwrap().len() / 64;
        assert_eq!([0, 1, 64, 65].map(drawn), [0, 1, 1, 2]);
    }
}
