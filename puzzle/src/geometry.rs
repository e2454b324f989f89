//! The lines and regions that have names.

use crate::{Lattice, Step};

/// The cell that a step reaches in a square grid, if the grid has it.
pub fn step(cell: usize, step: Step, size: usize) -> Option<usize> {
    Lattice { rows: size, columns: size }.step(cell, step)
}

/// Such as `r1c3`.
pub fn cell_name(cell: usize, size: usize) -> String {
    format!("r{}c{}", cell / size + 1, cell % size + 1)
}

pub fn row(row: usize, size: usize) -> Vec<usize> {
    (row * size..).take(size).collect()
}

pub fn column(column: usize, size: usize) -> Vec<usize> {
    (column..).step_by(size).take(size).collect()
}

/// From the top left to the bottom right.
pub fn falling_diagonal(size: usize) -> Vec<usize> {
    (0..size).map(|row| row * size + row).collect()
}

/// From the bottom left to the top right.
pub fn rising_diagonal(size: usize) -> Vec<usize> {
    (0..size).map(|row| row * size + size - 1 - row).collect()
}

pub fn diagonals(size: usize) -> [Vec<usize>; 2] {
    [falling_diagonal(size), rising_diagonal(size)]
}

/// A Windoku's squares, which lie one cell from the edge and from each other.
pub fn windows(size: usize) -> Option<Vec<Vec<usize>>> {
    let side = Some(size.isqrt()).filter(|side| side * side == size)?;
    let starts = || (0..side - 1).map(|i| 1 + i * (side + 1));
    let window = |top, left| (0..size).map(|i| (top + i / side) * size + left + i % side).collect();
    Some(starts().flat_map(|top| starts().map(move |left| window(top, left))).collect())
}

/// For each place in a block, the cells that have it in their blocks.
pub fn disjoint_groups(blocks: &[Vec<usize>], size: usize) -> Vec<Vec<usize>> {
    let group = |place| blocks.iter().filter_map(|block| block.get(place).copied()).collect();
    (0..size).map(group).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_windoku_has_four_windows() {
        let windows = windows(9).unwrap();
        assert_eq!(windows.iter().map(|cells| cells[0]).collect::<Vec<_>>(), [10, 14, 46, 50]);
        assert_eq!(windows[3], [50, 51, 52, 59, 60, 61, 68, 69, 70]);
    }
}
