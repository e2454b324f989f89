//! Grids as they were written, in a form that is the same for every format.

mod alphabet;
pub(crate) mod cells;
pub(crate) mod mark;
pub(crate) mod names;
mod notes;
pub(crate) mod pairing;
mod region_map;
mod variant;
pub(crate) mod wording;

pub use alphabet::{Alphabet, ParseAlphabetError};
pub(crate) use cells::{Boxes, Cells};
pub(crate) use mark::Mark;
pub(crate) use names::Role;
pub(crate) use notes::{Note, Notes};
pub use region_map::RegionMap;
pub(crate) use variant::Variant;

use twodecks_puzzle::{Clue, ClueKind};

use crate::error::{Line, ReadError, Result};

/// A grid, and all that its text says of it.
#[derive(Default)]
pub(crate) struct Draft {
    pub(crate) cells: Cells,
    pub(crate) role: Role,
    pub(crate) solution: Option<Cells>,
    pub(crate) blocks: Option<RegionMap>,
    pub(crate) extras: Vec<Vec<usize>>,
    pub(crate) clues: Vec<Clue>,
    /// The setter's words for the rules.
    pub(crate) ruleset: String,
    pub(crate) notes: Notes,
    /// Those of its notes that stood above it, and so may be meant for a whole collection.
    pub(crate) heading: Vec<Note>,
}

impl Draft {
    pub(crate) fn new(marks: Vec<Mark>, role: Role) -> Result<Self> {
        Ok(Self { cells: Cells::flat(marks)?, role, ..Self::default() })
    }

    /// Gives it a role, unless its own text has.
    pub(crate) fn name(&mut self, role: Role) {
        self.role = if self.role == Role::Unsaid { role } else { self.role };
    }

    /// Whether it has regions or clues of its own.
    pub(crate) fn has_rules(&self) -> bool {
        self.blocks.is_some() || !self.extras.is_empty() || !self.clues.is_empty()
    }

    pub(crate) fn add_clue(
        &mut self,
        kind: ClueKind,
        cells: Vec<usize>,
        values: &[u32],
    ) -> Result<()> {
        self.clues.push(Clue::new(kind, cells, values.into()));
        Clue::check_count(self.clues.len()).map_err(ReadError::new)
    }

    /// Cells that must differ. If they are too few to hold every number, they are a clue.
    pub(crate) fn add_region(&mut self, cells: Vec<usize>) -> Result<()> {
        match cells.len() {
            0 | 1 => {}
            count if count < self.cells.size => self.add_clue(ClueKind::ShortRegion, cells, &[])?,
            _ => self.extras.push(cells),
        }
        Ok(())
    }

    pub(crate) fn set_ruleset(&mut self, text: &str) {
        self.ruleset = wording::ruleset(text, self.cells.size);
        if !self.ruleset.is_empty() {
            self.notes.add_unread("the rules text");
        }
    }

    /// Refuses a grid that has digits and no clue, since its givens cannot have been marked.
    pub(crate) fn check_clues(&self) -> Result<()> {
        ensure!(
            self.has_rules()
                || self.cells.filled() > 0
                || !self.cells.marks.contains(&Mark::Entered),
            "cells hold digits, but none is marked as given, and there is no other clue; enter the \
             givens as the setter, or give them as plain text"
        );
        Ok(())
    }

    pub(crate) fn is_map(&self) -> bool {
        self.role == Role::Regions || RegionMap::is_drawn_by(&self.cells)
    }

    pub(crate) fn set_map(&mut self, map: &Cells) -> Result<()> {
        if map.size != self.cells.size || self.blocks.is_some() {
            return Err(error!("{STRAY_MAP}").on(map.line));
        }
        self.blocks = Some(RegionMap::of(map)?);
        Ok(())
    }
}

pub(crate) const STRAY_MAP: &str =
    "a region map must follow its puzzle, and have its size; or pass it with --regions";

/// Gives their line to the drafts, or the error, that came of one line or one value.
pub(crate) fn located(drafts: Result<Vec<Draft>>, line: Line) -> Result<Vec<Draft>> {
    let mut drafts = drafts.map_err(|error| error.on(line))?;
    for Draft { cells, solution, .. } in &mut drafts {
        solution.iter_mut().chain([cells]).for_each(|cells| cells.line = line);
    }
    Ok(drafts)
}

/// Finds the grids of one format.
pub(crate) trait Scanner: Send {
    /// Reads on, and gives any grids that it finds. It is none once the text has ended.
    fn scan(&mut self) -> Result<Option<Vec<Draft>>>;

    /// The words after the last grid.
    fn afterword(&mut self) -> Notes {
        Notes::default()
    }
}

/// A format that is read all at once.
impl Scanner for Option<Vec<Draft>> {
    fn scan(&mut self) -> Result<Self> {
        Ok(self.take())
    }
}

/// What is known of a text's grids before they are read.
#[derive(Default)]
pub(crate) struct Expected {
    /// They are read as puzzles, and not as solutions or maps.
    pub(crate) are_public: bool,
    pub(crate) size: Option<usize>,
    pub(crate) alphabet: Option<Alphabet>,
}
