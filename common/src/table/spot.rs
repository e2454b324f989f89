//! Where cards lie.

/// A place where one card lies. Shuffling and sorting move cards between spots.
#[derive(Clone, Copy, Debug)]
pub struct Spot(pub(super) usize);

impl Spot {
    /// Spots are numbered from 0, and the number of a vacant one is used again.
    pub fn number(self) -> usize {
        self.0
    }
}
