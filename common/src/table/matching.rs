//! The claim of a match, which only digital cards can make: one card may lie in many sets at once.

use twodecks_puzzle::{Region, Sudoku, lookup::Lookups, system};

use crate::{Face, Set};

/// Face-down cards, what some sets of them hold, and what any clues say of them.
pub struct Matching<'a, C> {
    pub cards: Vec<&'a C>,
    pub holdings: &'a [Holding],
    pub lookups: Option<&'a Lookups>,
}

/// Some cards of a match, by their places in it, and the faces that they hold in some order.
pub struct Holding {
    pub(crate) cards: Vec<usize>,
    pub(crate) faces: Vec<Face>,
}

impl Holding {
    pub(crate) fn all_of(system: &system::Lowered) -> Vec<Self> {
        let holding = |system::Holding { cards, numbers }: &system::Holding| Self {
            cards: cards.clone(),
            faces: numbers.iter().map(|&number| Face(number as u32)).collect(),
        };
        system.holdings.iter().map(holding).collect()
    }

    /// A region's empty cells, by their places among all the `empty` cells, hold the numbers that
    /// its givens leave.
    pub(crate) fn left_in(region: &Region, puzzle: &Sudoku, empty: &[usize]) -> Self {
        let mut is_given = vec![false; puzzle.size() + 1];
        for &cell in region.cells() {
            is_given[usize::from(puzzle.givens()[cell])] = true;
        }
        let left = (1..=puzzle.size()).filter(|&number| !is_given[number]);
        Self {
            cards: region
                .cells()
                .iter()
                .filter_map(|cell| empty.binary_search(cell).ok())
                .collect(),
            faces: left.map(|number| Set::Number.card(number)).collect(),
        }
    }
}
