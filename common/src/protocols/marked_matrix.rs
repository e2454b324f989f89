//! Sections 4.1 and 4.2: the marked matrix and its shuffle operations.

use std::ops::Range;

use super::{block_strip::Strip, board::Board};
use crate::{
    Set,
    table::{Hint, Spot, Table},
};

/// Encoding cards with a marking card beside each row and above each column.
///
/// Rows and columns are counted from 0 here, and the marking cards are kept apart.
pub(super) struct MarkedMatrix {
    pub(super) encoding: Vec<Vec<Spot>>,
    /// The card stacked on each encoding card, while a chosen cut is under way.
    pub(super) helping: Option<Vec<Vec<Spot>>>,
    /// The paper's Column 0.
    pub(super) p: Vec<Spot>,
    /// The paper's Row 0.
    pub(super) q: Vec<Spot>,
}

impl MarkedMatrix {
    /// Marks the cards of a strip. The marking cards are placed, not dealt: a prover that chose
    /// them could have the rearrangement move its encoding cards.
    pub(super) fn new(table: &mut impl Table, board: &Board, strip: &Strip) -> Self {
        let encoding = board.cards_of(strip);
        let p = table.place(&Set::RowMarking.cards(encoding.len()));
        let q = table.place(&Set::ColumnMarking.cards(encoding[0].len()));
        let (blocks, direction) = (&strip.blocks, strip.direction);
        table.hint(Hint::Matrix { blocks, direction, encoding: &encoding, p: &p, q: &q });
        Self { encoding, helping: None, p, q }
    }

    /// `row_shuffle` of all the rows.
    pub(super) fn row_shuffle<T: Table>(&self, table: &mut T) -> Result<(), T::Stop> {
        table.shuffle(&self.rows())
    }

    /// `col_shuffle` of some of the columns.
    pub(super) fn col_shuffle<T: Table>(
        &self,
        table: &mut T,
        columns: Range<usize>,
    ) -> Result<(), T::Stop> {
        table.shuffle(&self.columns(columns))
    }

    pub(super) fn all_columns(&self) -> Range<usize> {
        0..self.q.len()
    }

    /// Each row as a pile: its marking card, its encoding cards, then its helping cards.
    pub(super) fn rows(&self) -> Vec<Vec<Spot>> {
        let pile = |(row, &marking): (usize, _)| {
            let cards = self.layers().flat_map(|layer| &layer[row]).copied();
            [marking].into_iter().chain(cards).collect()
        };
        self.p.iter().enumerate().map(pile).collect()
    }

    /// Each column as a pile: its marking card, its encoding cards, then its helping cards.
    pub(super) fn columns(&self, columns: Range<usize>) -> Vec<Vec<Spot>> {
        let pile = |column: usize| {
            let cards = self.layers().flatten().map(|row| row[column]);
            [self.q[column]].into_iter().chain(cards).collect()
        };
        columns.map(pile).collect()
    }

    /// Removes the marking cards unseen: after a chosen cut they would show where its cards came
    /// from.
    pub(super) fn remove_marking_cards(self, table: &mut impl Table) {
        table.remove(&self.p);
        table.remove(&self.q);
    }

    fn layers(&self) -> impl Iterator<Item = &[Vec<Spot>]> {
        [&self.encoding].into_iter().chain(&self.helping).map(Vec::as_slice)
    }
}
