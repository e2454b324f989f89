//! The public statement: a puzzle of any kind.

use std::sync::Arc;

use crate::{
    Grid, Lattice, Pencil, Picture, SolutionError, Sudoku,
    kind::{Kind, system_of},
    system::{Lowered, Slot, System},
};

/// A puzzle that is well formed. It need not have a solution.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Puzzle {
    /// It has protocols and clues of its own.
    Sudoku(Sudoku),
    Pencil(Pencil),
}

impl Puzzle {
    pub fn sudoku(&self) -> Option<&Sudoku> {
        if let Self::Sudoku(sudoku) = self { Some(sudoku) } else { None }
    }

    pub fn pencil(&self) -> Option<&Pencil> {
        if let Self::Pencil(pencil) = self { Some(pencil) } else { None }
    }

    /// The name of its kind, as people write it.
    pub fn kind_title(&self) -> String {
        self.pencil().map_or("Sudoku".into(), |it| it.board().kind.title())
    }

    pub fn lattice(&self) -> Lattice {
        match self {
            Self::Sudoku(sudoku) => Lattice { rows: sudoku.size(), columns: sudoku.size() },
            Self::Pencil(pencil) => pencil.board().lattice,
        }
    }

    /// Whether nothing is left to fill in. If it has a solution, that is then no secret.
    pub fn is_full(&self) -> bool {
        match self {
            Self::Sudoku(sudoku) => sudoku.is_full(),
            Self::Pencil(it) => it.kind().slots().iter().all(|it| matches!(it, Slot::Fixed(_))),
        }
    }

    /// See [`Sudoku::has_unproven_rules`].
    pub fn has_unproven_rules(&self) -> bool {
        match self {
            Self::Sudoku(sudoku) => sudoku.has_unproven_rules(),
            Self::Pencil(pencil) => pencil.has_unproven_rules,
        }
    }

    pub fn with_unproven_rules(self, has_unproven_rules: bool) -> Self {
        match self {
            Self::Sudoku(sudoku) => sudoku.with_unproven_rules(has_unproven_rules).into(),
            Self::Pencil(pencil) => pencil.with_unproven_rules(has_unproven_rules).into(),
        }
    }

    /// See [`Sudoku::author`].
    pub fn author(&self) -> Option<&str> {
        match self {
            Self::Sudoku(sudoku) => sudoku.author(),
            Self::Pencil(pencil) => pencil.author.as_deref().map(String::as_str),
        }
    }

    pub fn with_author(self, author: Option<String>) -> Self {
        match self {
            Self::Sudoku(sudoku) => sudoku.with_author(author).into(),
            Self::Pencil(pencil) => pencil.with_author(author).into(),
        }
    }

    /// See [`Rules::ruleset`](crate::Rules::ruleset).
    pub fn ruleset(&self) -> Option<&str> {
        self.sudoku()?.rules().ruleset()
    }

    pub fn picture(&self) -> Picture {
        match self {
            Self::Sudoku(sudoku) => sudoku.picture(),
            Self::Pencil(pencil) => pencil.kind().picture(),
        }
    }

    /// Checks that a grid is a solution. An error names a rule and a place, and never a value.
    pub fn check(&self, grid: &Grid) -> Result<(), SolutionError> {
        match self {
            Self::Sudoku(sudoku) => grid.check(sudoku),
            Self::Pencil(pencil) => pencil.system().check(grid.answer()?),
        }
    }

    /// What a proof shows.
    pub fn lowered(&self) -> Arc<Lowered> {
        match self {
            Self::Sudoku(_) => Lowered::of(&self.system()).into(),
            Self::Pencil(pencil) => Arc::clone(pencil.lowered()),
        }
    }

    /// How many 32-byte words its lookups add to a proof.
    pub fn words(&self) -> usize {
        match self {
            Self::Sudoku(sudoku) => sudoku.rules().lookups().map_or(0, |it| it.words()),
            Self::Pencil(pencil) => pencil.lowered().lookups.words(),
        }
    }

    /// A Sudoku keeps none, since a daemon may hold a million of them.
    pub(crate) fn system(&self) -> Arc<System> {
        match self {
            Self::Sudoku(sudoku) => system_of(sudoku, self.lattice()).into(),
            Self::Pencil(pencil) => Arc::clone(pencil.system()),
        }
    }
}

impl From<Sudoku> for Puzzle {
    fn from(sudoku: Sudoku) -> Self {
        Self::Sudoku(sudoku)
    }
}

impl From<Pencil> for Puzzle {
    fn from(pencil: Pencil) -> Self {
        Self::Pencil(pencil)
    }
}
