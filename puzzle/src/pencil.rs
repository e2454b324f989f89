//! A pencil puzzle whose clues its kind has checked.

use std::{
    fmt,
    hash::{Hash, Hasher},
    sync::{Arc, OnceLock},
};

use crate::{
    Board, Input, Picture, PuzzleError,
    kind::{Kind, system_of},
    kinds,
    system::{Lowered, System},
};

/// A puzzle of any kind but Sudoku. It need not have a solution. Clones share their memory.
#[derive(Clone, Debug)]
pub struct Pencil {
    shared: Arc<Shared>,
    pub(crate) author: Option<Arc<String>>,
    pub(crate) has_unproven_rules: bool,
}

/// The system is built when it is first needed, so a peer's copy of a puzzle costs only its bytes.
#[derive(Debug)]
struct Shared {
    board: Board,
    system: OnceLock<Arc<System>>,
    lowered: OnceLock<Arc<Lowered>>,
}

impl Pencil {
    pub fn new(board: Board) -> Result<Self, PuzzleError> {
        board.check()?;
        kinds::of(&board).check()?;
        let shared = Shared { board, system: OnceLock::new(), lowered: OnceLock::new() };
        Ok(Self { shared: shared.into(), author: None, has_unproven_rules: false })
    }

    pub(crate) fn with_unproven_rules(self, has_unproven_rules: bool) -> Self {
        Self { has_unproven_rules, ..self }
    }

    pub(crate) fn with_author(self, author: Option<String>) -> Self {
        Self { author: author.map(Into::into), ..self }
    }

    pub fn board(&self) -> &Board {
        &self.shared.board
    }

    pub fn input(&self) -> Input {
        self.kind().input()
    }

    /// Its rules for a solver, in two or three sentences, and a picture to stand beside them. The
    /// picture's captions are among those rules.
    pub fn rules_and_picture(&self) -> (String, Picture) {
        let kind = self.kind();
        let mut picture = kind.picture();
        let sentences = [vec![kind.rules().into()], std::mem::take(&mut picture.captions)];
        (sentences.concat().join(" "), picture)
    }

    /// Its rules, in whole pieces.
    pub fn system(&self) -> &Arc<System> {
        self.shared.system.get_or_init(|| system_of(&*self.kind(), self.board().lattice).into())
    }

    pub(crate) fn lowered(&self) -> &Arc<Lowered> {
        self.shared.lowered.get_or_init(|| Lowered::of(self.system()).into())
    }

    pub(crate) fn kind(&self) -> Box<dyn Kind + '_> {
        kinds::of(self.board())
    }
}

impl fmt::Display for Pencil {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Board { kind, lattice, .. } = self.board();
        write!(f, "{}×{} {}", lattice.rows, lattice.columns, kind.title())
    }
}

impl PartialEq for Pencil {
    fn eq(&self, other: &Self) -> bool {
        self.board() == other.board()
    }
}

impl Eq for Pencil {}

impl Hash for Pencil {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.board().hash(state);
    }
}
