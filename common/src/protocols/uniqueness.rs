//! Section 2.1: the uniqueness verification protocol.

use twodecks_puzzle::RegionName;

use super::arrange::shuffle_and_sort;
use crate::{
    Face, Set, Tally, Violation,
    table::{Check, Hint, Spot, Table, first_missing},
};

/// Shows that `sequence` is a permutation of the cards that it must be, and keeps its order.
///
/// `extra` is as many different cards, in ascending order.
pub(super) fn verify<T: Table>(
    table: &mut T,
    sequence: &Sequence,
    extra: &[Face],
) -> Result<(), T::Stop> {
    // Step 1. Placed, not dealt: a prover that chose this row could reorder the sequence.
    let bottom_row = table.place(extra);
    table.hint(sequence.lined_up_over(&bottom_row));
    let columns: Vec<_> =
        sequence.spots.iter().zip(&bottom_row).map(|(&top, &bottom)| vec![top, bottom]).collect();
    // Steps 2 and 3.
    table.shuffle(&columns)?;
    table.reveal(&sequence.spots, sequence)?;
    // Steps 4 and 5.
    shuffle_and_sort(table, &columns, 1, extra)?;
    table.remove(&bottom_row);
    Ok(())
}

/// Steps 2 and 3 alone, for cards that will not be used again.
pub(super) fn verify_without_restoring<T: Table>(
    table: &mut T,
    sequence: &Sequence,
) -> Result<(), T::Stop> {
    table.hint(sequence.lined_up_over(&[]));
    let cards: Vec<_> = sequence.spots.iter().map(|&spot| vec![spot]).collect();
    table.shuffle(&cards)?;
    table.reveal(&sequence.spots, sequence)?;
    Ok(())
}

/// The paper's σ: face-down cards from one or more regions, and the different cards they must be.
#[derive(Default)]
pub(super) struct Sequence {
    regions: Vec<RegionName>,
    spots: Vec<Spot>,
    expected: Vec<Face>,
}

impl Sequence {
    /// Some cards of one region, which must be as many different faces.
    pub(super) fn of(region: RegionName, spots: Vec<Spot>, expected: Vec<Face>) -> Self {
        Self { regions: vec![region], spots, expected }
    }

    /// Appends a region that must hold the first cards of `set`. No two regions may share a set.
    pub(super) fn push(
        &mut self,
        region: RegionName,
        spots: impl ExactSizeIterator<Item = Spot>,
        set: Set,
    ) {
        self.regions.push(region);
        self.expected.extend(set.cards(spots.len()));
        self.spots.extend(spots);
    }

    fn lined_up_over<'a>(&'a self, bottom_row: &'a [Spot]) -> Hint<'a> {
        Hint::Sequence { regions: &self.regions, top_row: &self.spots, bottom_row }
    }
}

impl Check for Sequence {
    fn verify(&self, faces: &[Face]) -> Result<(), Violation> {
        let Some(missing) = first_missing(&self.expected, faces) else { return Ok(()) };
        let region_size = self.expected.len() / self.regions.len();
        Err(Violation::NumberMissing {
            region: self.regions[missing / region_size],
            number: self.expected[missing].index(),
        })
    }

    fn example(&self) -> Vec<Face> {
        self.expected.clone()
    }

    fn credit(&self, tally: &mut Tally) {
        tally.regions_verified += self.regions.len();
    }
}
