//! What every kind of puzzle says of itself.

use crate::{
    Lattice, Picture, PuzzleError,
    system::{Answer, Slot, System},
};

/// One puzzle of some kind. Nothing else in twodecks knows its rules.
pub(crate) trait Kind {
    /// Refuses clues that are malformed or past a limit. The other methods may assume that it passed.
    fn check(&self) -> Result<(), PuzzleError>;

    /// The places that an answer fills in: cells or edges.
    fn slots(&self) -> Vec<Slot>;

    /// Whether its slots are edges, and not cells.
    fn draws_lines(&self) -> bool {
        false
    }

    /// States the rules. They depend on the clues alone, and never on an answer's values.
    fn state(&self, answer: &Answer, system: &mut System);

    fn picture(&self) -> Picture;
}

pub(crate) fn system_of(kind: &dyn Kind, lattice: Lattice) -> System {
    System::new(lattice, &kind.slots(), kind.draws_lines(), |answer, it| kind.state(answer, it))
}
