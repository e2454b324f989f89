//! The protocols of Suthee Ruangwises, "Two Standard Decks of Playing Cards are Sufficient for a
//! ZKP for Sudoku", and some others. Section and step numbers in these modules are the paper's.

mod board;
mod cell_cards;
mod chosen_cut;
mod fast;
mod gradwohl;
mod lines;
mod marked_matrix;
mod method_a;
mod method_b;
mod number_piles;
mod piles;
mod piles_basic;
mod rearrangement;
mod sasaki;
mod strip;
#[cfg(test)]
mod tests;
mod uniqueness;

use strum::{Display, EnumString, IntoStaticStr, VariantArray, VariantNames};

use twodecks_puzzle::{BoxShape, Puzzle, Rules};

use crate::table::Table;

/// At this size a run with shuffles already takes up to minutes, and its largest message 124 KB.
const MAX_ROWS_WITH_SHUFFLES: usize = 36;

/// A way to prove a solution with cards.
#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    Hash,
    Display,
    EnumString,
    IntoStaticStr,
    VariantArray,
    VariantNames,
)]
#[strum(serialize_all = "kebab-case", parse_err_ty = ParseProtocolError, parse_err_fn = unknown)]
pub enum Protocol {
    /// Method B, optimised: two standard decks for a 9×9 grid.
    MethodB,
    /// Method A, optimised: a few more cards, and far fewer shuffles.
    MethodA,
    /// Method B as first presented.
    MethodBBasic,
    /// Method A as first presented.
    MethodABasic,
    /// The protocol of Sasaki et al.: many identical cards, and regions of any shape.
    Sasaki,
    /// One card for each empty cell and one argument, which real cards cannot do. It alone proves
    /// clues.
    Fast,
    /// The protocol of Gradwohl et al., in which a cheat can survive a round.
    Gradwohl,
    /// A card for each cell, in piles by number: two standard decks and six shuffles for a 9×9 grid.
    Piles,
    /// The same idea with one shuffle for each row and column, and regions of any shape.
    PilesBasic,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{protocol} proves only {only}; use {instead}")]
pub struct Unsupported {
    protocol: Protocol,
    only: &'static str,
    instead: &'static str,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the protocols are {}", <Protocol as VariantNames>::VARIANTS.join(", "))]
pub struct ParseProtocolError;

fn unknown(_: &str) -> ParseProtocolError {
    ParseProtocolError
}

impl Protocol {
    pub const ALL: &[Self] = <Self as VariantArray>::VARIANTS;

    /// Method B for classic grids up to 9×9, and otherwise the quickest protocol there is, `fast`.
    pub fn default_for(puzzle: &Puzzle) -> Self {
        let small_and_classic = puzzle.size() <= 9 && puzzle.rules().classic_boxes().is_some();
        if small_and_classic { Self::MethodB } else { Self::Fast }
    }

    /// Its name on the command line, on the wire and in the transcript.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub(crate) fn script(self, rules: &Rules) -> Result<Script, Unsupported> {
        let refuse = |only, instead| Unsupported { protocol: self, only, instead };
        if self != Self::Fast && !rules.clues().is_empty() {
            return Err(refuse("puzzles with no cages, lines or other clues", "fast"));
        }
        if self != Self::Fast && rules.size() > MAX_ROWS_WITH_SHUFFLES {
            return Err(refuse("grids up to 36×36", "fast"));
        }
        let boxes = rules.classic_boxes().ok_or_else(|| {
            let only = "puzzles whose regions are just rows, columns and rectangular boxes";
            refuse(only, if self == Self::Piles { "piles-basic or fast" } else { "sasaki or fast" })
        });
        match self {
            Self::MethodB => boxes.map(Script::MethodB),
            Self::MethodA => boxes.map(Script::MethodA),
            Self::MethodBBasic => boxes.map(Script::MethodBBasic),
            Self::MethodABasic => boxes.map(Script::MethodABasic),
            Self::Sasaki => Ok(Script::Sasaki),
            Self::Fast => Ok(Script::Fast),
            Self::Gradwohl if rules.extra_regions().is_empty() => {
                Ok(Script::Gradwohl { rounds: gradwohl::ROUNDS })
            }
            Self::Gradwohl => {
                let only = "puzzles in which a cell lies in just a row, a column and a block";
                Err(refuse(only, "sasaki or fast"))
            }
            Self::Piles => boxes.map(Script::Piles),
            Self::PilesBasic => Ok(Script::PilesBasic),
        }
    }
}

/// A protocol, with what it requires of the rules.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Script {
    MethodB(BoxShape),
    MethodA(BoxShape),
    MethodBBasic(BoxShape),
    MethodABasic(BoxShape),
    Sasaki,
    Fast,
    Gradwohl { rounds: usize },
    Piles(BoxShape),
    PilesBasic,
}

impl Script {
    pub(crate) fn play<T: Table>(self, table: &mut T, puzzle: &Puzzle) -> Result<(), T::Stop> {
        match self {
            Self::MethodB(boxes) => method_b::optimised(table, puzzle, boxes),
            Self::MethodA(boxes) => method_a::optimised(table, puzzle, boxes),
            Self::MethodBBasic(boxes) => method_b::basic(table, puzzle, boxes),
            Self::MethodABasic(boxes) => method_a::basic(table, puzzle, boxes),
            Self::Sasaki => sasaki::verify(table, puzzle),
            Self::Fast => fast::verify(table, puzzle),
            Self::Gradwohl { rounds } => gradwohl::verify(table, puzzle, rounds),
            Self::Piles(boxes) => piles::verify(table, puzzle, boxes),
            Self::PilesBasic => piles_basic::verify(table, puzzle),
        }
    }
}
