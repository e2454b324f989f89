//! Grids as they were written, in a form that is the same for every format.

mod alphabet;
pub(super) mod cells;
pub(super) mod mark;
pub(super) mod names;
mod notes;
pub(super) mod pairing;
mod region_map;
mod variant;
mod wording;

pub use alphabet::{Alphabet, ParseAlphabetError};
pub(super) use cells::{Boxes, Cells};
pub(super) use mark::{Mark, Marks};
pub(super) use names::Role;
pub(super) use notes::{Note, Notes};
pub use region_map::RegionMap;
pub(super) use variant::Variant;

use std::collections::VecDeque;

use twodecks_puzzle::{Clue, ClueKind};

use super::error::{ErrorKind, ReadError};

/// A grid, and all that its text says of it.
pub(super) struct Draft {
    pub(super) cells: Cells,
    pub(super) role: Role,
    pub(super) solution: Option<Cells>,
    pub(super) blocks: Option<RegionMap>,
    pub(super) extras: Vec<Vec<usize>>,
    pub(super) clues: Vec<Clue>,
    /// The setter's words for the rules.
    pub(super) ruleset: String,
    pub(super) notes: Notes,
}

impl Draft {
    pub(super) fn new(cells: Cells, role: Role) -> Self {
        let (extras, clues, ruleset, notes) = Default::default();
        Self { cells, role, solution: None, blocks: None, extras, clues, ruleset, notes }
    }

    /// Whether it has regions or clues of its own.
    pub(super) fn has_rules(&self) -> bool {
        self.blocks.is_some() || !self.extras.is_empty() || !self.clues.is_empty()
    }

    /// Cells that must differ. If they are too few to hold every number, they are a clue.
    pub(super) fn add_region(&mut self, cells: Vec<usize>) {
        match cells.len() {
            0 | 1 => {}
            count if count < self.cells.size => {
                self.clues.push(Clue::new(ClueKind::ShortRegion, cells, Vec::new()));
            }
            _ => self.extras.push(cells),
        }
    }

    pub(super) fn set_ruleset(&mut self, text: &str) {
        self.ruleset = wording::ruleset(text, self.cells.size);
        if !self.ruleset.is_empty() {
            self.notes.add(Note::unread("the rules text"), self.cells.line);
        }
    }

    /// Refuses a grid that has digits and no clue, since its givens cannot have been marked.
    pub(super) fn check_clues(&self) -> Result<(), ReadError> {
        let has_entries = self.cells.marks.contains(&Mark::Entered);
        if has_entries && self.cells.filled() == 0 && !self.has_rules() {
            return Err(ErrorKind::NoGivens.on(self.cells.line));
        }
        Ok(())
    }

    pub(super) fn is_map(&self) -> bool {
        self.role == Role::Regions || RegionMap::is_drawn_by(&self.cells)
    }

    pub(super) fn set_map(&mut self, map: &Cells) -> Result<(), ReadError> {
        if map.size != self.cells.size || self.blocks.is_some() {
            return Err(ErrorKind::StrayMap.on(map.line));
        }
        self.blocks = Some(RegionMap::of(map)?);
        Ok(())
    }
}

/// Finds the grids of one format.
pub(super) trait Scanner: Send {
    /// Reads on, and adds any grids that it finds. It is false once the text has ended.
    fn scan(&mut self, found: &mut VecDeque<Draft>) -> Result<bool, ReadError>;

    /// The words after the last grid.
    fn afterword(&mut self) -> Notes {
        Notes::default()
    }
}

/// What is known of a text's grids before they are read.
#[derive(Clone)]
pub(super) struct Expected {
    pub(super) size: Option<usize>,
    pub(super) alphabet: Option<Alphabet>,
}
