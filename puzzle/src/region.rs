//! One row, column, block or extra region, and its name.

use std::fmt;

/// Cells that must hold every number once.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Region {
    pub(crate) name: RegionName,
    pub(crate) cells: Vec<usize>,
}

impl Region {
    pub fn name(&self) -> RegionName {
        self.name
    }

    /// Its cells, in ascending order.
    pub fn cells(&self) -> &[usize] {
        &self.cells
    }
}

/// Which region, counted from 0. It is displayed as the paper has it: `row 1`, `block A`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum RegionName {
    Row(usize),
    Column(usize),
    /// A box or a jigsaw piece.
    Block(usize),
    /// Any other region, such as a diagonal.
    Extra(usize),
}

impl fmt::Display for RegionName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Row(row) => write!(f, "row {}", row + 1),
            Self::Column(column) => write!(f, "column {}", column + 1),
            Self::Block(block) => write!(f, "block {}", Self::block_letters(block)),
            Self::Extra(extra) => write!(f, "extra region {}", extra + 1),
        }
    }
}

impl RegionName {
    /// What a block is called: A to Z, then AA, AB and so on.
    pub fn block_letters(block: usize) -> String {
        let mut letters =
            if block < 26 { String::new() } else { Self::block_letters(block / 26 - 1) };
        letters.push(char::from(b'A' + (block % 26) as u8));
        letters
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn blocks_past_z_have_two_letters() {
        assert_eq!([0, 25, 26, 35].map(RegionName::block_letters), ["A", "Z", "AA", "AJ"]);
    }
}
