//! The lines and regions that have names, and rules in words.

use std::fmt;

use crate::{ClueKind, Rules};

/// The cell so many rows down and columns across, if the grid has it.
pub(crate) fn step(cell: usize, (down, across): (isize, isize), size: usize) -> Option<usize> {
    let moved = |at: usize, by| at.checked_add_signed(by).filter(|&to| to < size);
    Some(moved(cell / size, down)? * size + moved(cell % size, across)?)
}

pub(crate) fn row(row: usize, size: usize) -> Vec<usize> {
    (row * size..).take(size).collect()
}

pub(crate) fn column(column: usize, size: usize) -> Vec<usize> {
    (column..).step_by(size).take(size).collect()
}

/// From the top left to the bottom right.
pub(crate) fn falling_diagonal(size: usize) -> Vec<usize> {
    (0..size).map(|row| row * size + row).collect()
}

/// From the bottom left to the top right.
pub(crate) fn rising_diagonal(size: usize) -> Vec<usize> {
    (0..size).map(|row| row * size + size - 1 - row).collect()
}

pub(crate) fn diagonals(size: usize) -> [Vec<usize>; 2] {
    [falling_diagonal(size), rising_diagonal(size)]
}

/// A Windoku's squares, which lie one cell from the edge and from each other.
pub(crate) fn windows(size: usize) -> Option<Vec<Vec<usize>>> {
    let side = Some(size.isqrt()).filter(|side| side * side == size)?;
    let starts = || (0..side - 1).map(|i| 1 + i * (side + 1));
    let window = |top, left| (0..size).map(|i| (top + i / side) * size + left + i % side).collect();
    Some(starts().flat_map(|top| starts().map(move |left| window(top, left))).collect())
}

/// For each place in a block, the cells that have it in their blocks.
pub(crate) fn disjoint_groups(blocks: &[Vec<usize>], size: usize) -> Vec<Vec<usize>> {
    let group = |place| blocks.iter().filter_map(|block| block.get(place).copied()).collect();
    (0..size).map(group).collect()
}

impl Rules {
    /// How many of the grid's two diagonals are extra regions.
    pub(crate) fn diagonals(&self) -> usize {
        diagonals(self.size()).iter().filter(|cells| self.has_extra(cells)).count()
    }

    fn has_extra(&self, cells: &[usize]) -> bool {
        self.extra_regions().iter().any(|region| region.cells() == cells)
    }
}

impl fmt::Display for Rules {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.size();
        let windows = windows(size).filter(|all| all.iter().all(|cells| self.has_extra(cells)));
        let named = self.diagonals() + windows.as_ref().map_or(0, Vec::len);
        let blocks = self.boxes().map(|shape| format!("boxes of {shape}"));
        let is_latin = self.blocks().iter().zip(self.regions()).all(|(a, b)| a.cells == b.cells);
        let other = if is_latin { "no boxes" } else { "jigsaw regions" };
        let mut parts = vec![blocks.unwrap_or(other.into())];
        match self.diagonals() {
            0 => {}
            1 => parts.push("one diagonal".into()),
            _ => parts.push("both diagonals".into()),
        }
        parts.extend(windows.map(|_| "Windoku windows".into()));
        match self.extra_regions().len() - named {
            0 => {}
            1 => parts.push("1 extra region".into()),
            others => parts.push(format!("{others} extra regions")),
        }
        parts.extend(self.clue_kinds().map(ClueKind::plural).map(String::from));
        let last = parts.pop().unwrap_or_default();
        let and = if parts.is_empty() { "" } else { " and " };
        write!(f, "{size}×{size} with {}{and}{last}", parts.join(", "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        BoxShape,
        fixtures::{classic, diagonal, jigsaw},
    };

    #[test]
    fn a_windoku_has_four_windows() {
        let windows = windows(9).unwrap();
        assert_eq!(windows.iter().map(|cells| cells[0]).collect::<Vec<_>>(), [10, 14, 46, 50]);
        assert_eq!(windows[3], [50, 51, 52, 59, 60, 61, 68, 69, 70]);
    }

    #[test]
    fn rules_are_put_in_words() {
        assert_eq!(classic(2, 3).to_string(), "6×6 with boxes of 2×3");
        assert_eq!(jigsaw().to_string(), "4×4 with jigsaw regions");
        assert_eq!(diagonal().to_string(), "4×4 with boxes of 2×2 and both diagonals");
        let shape = BoxShape::new(3, 3).unwrap();
        let extras =
            [windows(9).unwrap(), disjoint_groups(&shape.blocks(), 9), vec![rising_diagonal(9)]];
        assert_eq!(
            Rules::new(9, shape.blocks(), extras.concat()).unwrap().to_string(),
            "9×9 with boxes of 3×3, one diagonal, Windoku windows and 9 extra regions"
        );
    }
}
