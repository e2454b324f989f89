//! The ways in which a person enters an answer. Each kind names the one that it needs.

use strum::IntoStaticStr;

/// How the slots of an answer are filled in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Input {
    /// Each slot is a cell, and takes a number.
    Numbers,
    /// Each slot is a cell, and takes one of two values, which are shown by these marks.
    Marks([(u8, Mark); 2]),
    /// Each slot is an edge, and takes the number of lines that are drawn along it.
    Lines,
}

/// What shows a cell's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Mark {
    Shaded,
    Bulb,
    Star,
    /// A solver's note that a cell stays empty.
    Dot,
    /// The value itself.
    Digit,
    UprightBar,
    FlatBar,
}

impl Input {
    /// A cell has the mark, or is empty.
    pub(crate) const fn marking(mark: Mark) -> Self {
        Self::Marks([(1, mark), (0, Mark::Dot)])
    }

    /// Whether a slot that is left alone counts as 0, so that a solution needs no dot or cross.
    pub fn has_blanks(self) -> bool {
        matches!(self, Self::Lines | Self::Marks([_, (_, Mark::Dot)]))
    }
}
