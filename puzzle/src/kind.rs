//! What every kind of puzzle says of itself.

use crate::{
    Input, Lattice, Picture, PuzzleError,
    system::{Answer, Slot, System},
};

/// One puzzle of some kind. Nothing else in twodecks knows its rules.
pub(crate) trait Kind {
    /// Refuses clues that are malformed or past a limit. The other methods may assume that it passed.
    fn check(&self) -> Result<(), PuzzleError>;

    /// The places that an answer fills in: cells or edges.
    fn slots(&self) -> Vec<Slot>;

    fn input(&self) -> Input;

    /// The rules for a solver. With any caption of its picture, they take two or three sentences.
    fn rules(&self) -> &'static str;

    /// States the rules. They depend on the clues alone, and never on an answer's values.
    fn state(&self, answer: &Answer, system: &mut System);

    fn picture(&self) -> Picture;
}

pub(crate) fn system_of(kind: &dyn Kind, lattice: Lattice) -> System {
    System::new(lattice, &kind.slots(), kind.input(), |answer, it| kind.state(answer, it))
}
