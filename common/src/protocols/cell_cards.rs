//! A card for each cell, where the paper has one for each number.

use twodecks_puzzle::Rules;

use crate::{Face, Set, card::HiddenFace, table::Hand};

/// The `i`th cell of a block has that block's `i`th encoding card.
pub(super) struct CellCards {
    /// For each cell, its block and its card.
    cells: Vec<(usize, Face)>,
}

impl CellCards {
    pub(super) fn of(rules: &Rules) -> Self {
        let mut cells = vec![(0, Face(0)); rules.size().pow(2)];
        for (block, region) in rules.blocks().iter().enumerate() {
            for (&cell, index) in region.cells().iter().zip(1..) {
                cells[cell] = (block, Set::Encoding(block).card(index));
            }
        }
        Self { cells }
    }

    /// The rows of the grid.
    pub(super) fn size(&self) -> usize {
        self.cells.len().isqrt()
    }

    pub(super) fn block(&self, cell: usize) -> usize {
        self.cells[cell].0
    }

    pub(super) fn face(&self, cell: usize) -> Face {
        self.cells[cell].1
    }

    /// The card of the candidate that holds `number`, or face 0 if a wrong grid has none.
    pub(super) fn holding<'a>(
        &self,
        hand: &Hand,
        candidates: impl IntoIterator<Item = &'a usize>,
        number: HiddenFace,
    ) -> HiddenFace {
        hand.card_holding(candidates.into_iter().map(|&cell| (cell, self.face(cell))), number)
    }
}
