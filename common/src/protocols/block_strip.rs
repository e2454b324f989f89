//! Which blocks go into a marked matrix together.

use std::ops::Range;

use twodecks_puzzle::BoxShape;

use crate::Direction;

/// Blocks that share their rows or their columns, seen side by side.
///
/// Blocks that share columns are transposed, so the lines to verify are always the matrix's rows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Strip {
    boxes: BoxShape,
    pub(super) direction: Direction,
    pub(super) blocks: Vec<usize>,
}

impl Strip {
    /// Every band (A B C, D E F, …), then every stack (A D G, B E H, …).
    pub(super) fn bands_and_stacks(boxes: BoxShape) -> Vec<Self> {
        let (across, down) = (boxes.size() / boxes.columns(), boxes.size() / boxes.rows());
        let bands = (0..down).map(|band| Self {
            boxes,
            direction: Direction::Row,
            blocks: (band * across..).take(across).collect(),
        });
        let stacks = (0..across).map(|stack| Self {
            boxes,
            direction: Direction::Column,
            blocks: (stack..).step_by(across).take(down).collect(),
        });
        bands.chain(stacks).collect()
    }

    /// Every two blocks of a band or stack, which the paper calls adjacent: A B, A C, B C, D E, …
    pub(super) fn adjacent_pairs(boxes: BoxShape) -> Vec<Self> {
        let mut pairs = Vec::new();
        for Self { direction, blocks, .. } in Self::bands_and_stacks(boxes) {
            for (i, &first) in blocks.iter().enumerate() {
                let pair = |&second| Self { boxes, direction, blocks: vec![first, second] };
                pairs.extend(blocks[i + 1..].iter().map(pair));
            }
        }
        pairs
    }

    /// As many adjacent pairs as can be had with no block twice: A D, B E, C F and G H at 9×9.
    pub(super) fn disjoint_pairs(boxes: BoxShape) -> Vec<Self> {
        let mut candidates = Self::adjacent_pairs(boxes);
        candidates.sort_by_key(|pair| (pair.direction == Direction::Row, pair.blocks[0]));
        let mut chosen: Vec<Self> = Vec::new();
        for pair in candidates {
            if chosen.iter().flat_map(|other| &other.blocks).all(|b| !pair.blocks.contains(b)) {
                chosen.push(pair);
            }
        }
        chosen
    }

    /// The number of rows of the matrix.
    pub(super) fn height(&self) -> usize {
        self.block_shape().rows()
    }

    /// The number of columns of the matrix.
    pub(super) fn width(&self) -> usize {
        self.blocks.len() * self.block_shape().columns()
    }

    /// For each block, the columns of the matrix that it starts in.
    pub(super) fn block_columns(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let width = self.block_shape().columns();
        (0..self.blocks.len()).map(move |i| i * width..(i + 1) * width)
    }

    /// The cells of the grid that make up a row of the matrix.
    pub(super) fn cells_in_row(&self, row: usize) -> impl Iterator<Item = usize> {
        self.blocks.iter().flat_map(move |&block| {
            (0..self.block_shape().columns()).map(move |column| match self.direction {
                Direction::Row => self.boxes.cell(block, row, column),
                Direction::Column => self.boxes.cell(block, column, row),
            })
        })
    }

    fn block_shape(&self) -> BoxShape {
        match self.direction {
            Direction::Row => self.boxes,
            Direction::Column => self.boxes.transposed(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_four_pairs_are_the_papers() {
        let pairs = Strip::disjoint_pairs(BoxShape::new(3, 3).unwrap());
        let blocks: Vec<_> = pairs.into_iter().map(|pair| pair.blocks).collect();
        assert_eq!(blocks, [[0, 3], [1, 4], [2, 5], [6, 7]]);
    }

    #[test]
    fn a_stack_is_transposed() {
        let strips = Strip::bands_and_stacks(BoxShape::new(2, 3).unwrap());
        let stack = strips.last().unwrap();
        assert_eq!((stack.height(), stack.width()), (3, 6));
        assert!(stack.cells_in_row(1).eq([4, 10, 16, 22, 28, 34]));
    }
}
