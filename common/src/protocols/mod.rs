//! The protocols of Suthee Ruangwises, "Two Standard Decks of Playing Cards are Sufficient for a
//! ZKP for Sudoku", and some others. Section and step numbers in these modules are the paper's.

mod arrange;
mod block_strip;
mod board;
mod cell_cards;
mod chosen_cut;
mod fast;
mod gradwohl;
mod lines;
mod links;
mod marked_matrix;
mod method_a;
mod method_b;
mod number_piles;
mod piles;
mod piles_basic;
mod rearrangement;
mod sasaki;
mod strips;
#[cfg(test)]
mod tests;
mod uniqueness;

use std::sync::Arc;

use strum::{Display, EnumString, IntoStaticStr, VariantArray, VariantNames};

use twodecks_puzzle::{Board, BoxShape, Grid, KindName, Pencil, Puzzle, Sudoku, system::Lowered};

use self::{links::Numberlink, strips::Kakuro};
use crate::table::Table;

/// At this size a run with shuffles already takes up to minutes, and its largest message 124 KB.
const MAX_ROWS_WITH_SHUFFLES: usize = 36;
/// The largest board of `strips` and `links`. A shuffle of `links` then takes 400 KB, and still fits
/// in one message.
const MAX_CELLS_WITH_SHUFFLES: usize = 2_500;

/// The largest board that browsers prove with cards unless they are told to. Its proof takes about
/// 800 KB, so a class's results fit in a room.
const MAX_CELLS_BY_DEFAULT: usize = 256;

/// A way to prove a solution.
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
    /// One card for each empty cell and one argument, which real cards cannot do. It proves
    /// clues, and every kind of puzzle.
    Fast,
    /// The protocol of Gradwohl et al., in which a cheat can survive a round.
    Gradwohl,
    /// A card for each cell, in piles by number: two standard decks and six shuffles for a 9×9 grid.
    Piles,
    /// The same idea with one shuffle for each row and column, and regions of any shape.
    PilesBasic,
    /// Kakuro with cards that all differ: a strip of nine for each run.
    Strips,
    /// Numberlink with cards that all differ, if its paths cover every cell.
    Links,
    /// What `fast` proves, in one argument of about a kilobyte. It plays no cards.
    Short,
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
        let is_small_and_classic =
            |it: &Sudoku| it.size() <= 9 && it.rules().classic_boxes().is_some();
        if puzzle.sudoku().is_some_and(is_small_and_classic) { Self::MethodB } else { Self::Fast }
    }

    /// The quickest one that a room can replay as cards, and otherwise `fast`. It proves every
    /// solution, so it is `links` only if the rules say that the paths cover the board.
    pub fn default_in_browser(puzzle: &Puzzle) -> Self {
        let with_cards = match puzzle.pencil().map(|it| it.board()) {
            None => Some(Self::Piles),
            Some(board) if board.cells.len() > MAX_CELLS_BY_DEFAULT => None,
            Some(board) => Self::for_board(puzzle).filter(|&it| it != Self::Links || board.flag),
        };
        with_cards.filter(|it| it.script(puzzle).is_ok()).unwrap_or(Self::Fast)
    }

    /// The puzzle with any rule that this protocol adds: for `links`, the paths must fill every cell.
    pub fn as_proven(self, puzzle: &Puzzle) -> Puzzle {
        let board = puzzle.pencil().filter(|_| self == Self::Links);
        let filled =
            board.and_then(|it| Pencil::new(Board { flag: true, ..it.board().clone() }).ok());
        filled.map_or(puzzle.clone(), |it| {
            Puzzle::from(it)
                .with_author(puzzle.author().map(String::from))
                .with_unproven_rules(puzzle.has_unproven_rules())
        })
    }

    /// The one that real cards can play on a pencil puzzle of this kind, if there is one.
    pub fn for_board(puzzle: &Puzzle) -> Option<Self> {
        match puzzle.pencil()?.board().kind {
            KindName::Kakuro => Some(Self::Strips),
            KindName::Numberlink => Some(Self::Links),
            _ => None,
        }
    }

    /// Those that play a Sudoku with cards.
    pub fn for_sudoku() -> impl Iterator<Item = Self> {
        Self::ALL
            .iter()
            .copied()
            .filter(|it| !matches!(it, Self::Strips | Self::Links | Self::Short))
    }

    /// Its name on the command line, on the wire and in the transcript.
    pub fn name(self) -> &'static str {
        self.into()
    }

    pub(crate) fn script(self, puzzle: &Puzzle) -> Result<Script, Unsupported> {
        let refuse = |only, instead| Unsupported { protocol: self, only, instead };
        let refuse_kind = |only| match Self::for_board(puzzle) {
            Some(Self::Strips) => refuse(only, "strips or fast"),
            Some(_) => refuse(only, "links or fast"),
            None if puzzle.sudoku().is_some_and(|it| it.rules().clues().is_empty()) => {
                refuse(only, "sasaki or fast")
            }
            None => refuse(only, "fast"),
        };
        let board = |kind| {
            let pencil = puzzle.pencil().filter(|_| Self::for_board(puzzle) == Some(self));
            let board = pencil.ok_or(refuse_kind(kind))?.board();
            let fits = board.cells.len() <= MAX_CELLS_WITH_SHUFFLES;
            if fits { Ok(board) } else { Err(refuse("boards of up to 2,500 cells", "fast")) }
        };
        let sudoku = || {
            let sudoku = puzzle.sudoku().ok_or_else(|| refuse_kind("Sudoku"))?;
            if !sudoku.rules().clues().is_empty() {
                return Err(refuse("puzzles with no cages, lines or other clues", "fast"));
            } else if sudoku.size() > MAX_ROWS_WITH_SHUFFLES {
                return Err(refuse("grids up to 36×36", "fast"));
            }
            Ok(sudoku.clone())
        };
        let with_boxes = |script: fn(Sudoku, BoxShape) -> Script| {
            let sudoku = sudoku()?;
            let only = "puzzles whose regions are just rows, columns and rectangular boxes";
            let instead =
                if self == Self::Piles { "piles-basic or fast" } else { "sasaki or fast" };
            let boxes = sudoku.rules().classic_boxes().ok_or(refuse(only, instead))?;
            Ok(script(sudoku, boxes))
        };
        match self {
            Self::MethodB => with_boxes(Script::MethodB),
            Self::MethodA => with_boxes(Script::MethodA),
            Self::MethodBBasic => with_boxes(Script::MethodBBasic),
            Self::MethodABasic => with_boxes(Script::MethodABasic),
            Self::Sasaki => sudoku().map(Script::Sasaki),
            Self::Fast | Self::Short => Ok(Script::Fast(puzzle.lowered())),
            Self::Gradwohl => {
                let only = "puzzles in which a cell lies in just a row, a column and a block";
                let sudoku = Some(sudoku()?).filter(|it| it.rules().extra_regions().is_empty());
                sudoku
                    .map(|it| Script::Gradwohl(it, gradwohl::ROUNDS))
                    .ok_or(refuse(only, "sasaki or fast"))
            }
            Self::Piles => with_boxes(Script::Piles),
            Self::PilesBasic => sudoku().map(Script::PilesBasic),
            Self::Strips => Ok(Script::Strips(Kakuro::of(board("Kakuro")?, 9).into())),
            Self::Links => Numberlink::of(board("Numberlink")?)
                .map(|it| Script::Links(it.into()))
                .map_err(|only| refuse(only, "fast")),
        }
    }
}

/// A protocol, with what it needs of the puzzle.
#[derive(Clone, Debug)]
pub(crate) enum Script {
    MethodB(Sudoku, BoxShape),
    MethodA(Sudoku, BoxShape),
    MethodBBasic(Sudoku, BoxShape),
    MethodABasic(Sudoku, BoxShape),
    Sasaki(Sudoku),
    Fast(Arc<Lowered>),
    /// With its number of rounds.
    Gradwohl(Sudoku, usize),
    Piles(Sudoku, BoxShape),
    PilesBasic(Sudoku),
    Strips(Arc<Kakuro>),
    Links(Arc<Numberlink>),
}

impl Script {
    pub(crate) fn play<T: Table>(&self, table: &mut T) -> Result<(), T::Stop> {
        match self {
            Self::MethodB(puzzle, boxes) => method_b::optimised(table, puzzle, *boxes),
            Self::MethodA(puzzle, boxes) => method_a::optimised(table, puzzle, *boxes),
            Self::MethodBBasic(puzzle, boxes) => method_b::basic(table, puzzle, *boxes),
            Self::MethodABasic(puzzle, boxes) => method_a::basic(table, puzzle, *boxes),
            Self::Sasaki(puzzle) => sasaki::verify(table, puzzle),
            Self::Fast(system) => fast::verify(table, system),
            Self::Gradwohl(puzzle, rounds) => gradwohl::verify(table, puzzle, *rounds),
            Self::Piles(puzzle, boxes) => piles::verify(table, puzzle, *boxes),
            Self::PilesBasic(puzzle) => piles_basic::verify(table, puzzle),
            Self::Strips(puzzle) => strips::verify(table, puzzle),
            Self::Links(puzzle) => links::verify(table, puzzle),
        }
    }

    pub(crate) fn check_provable(&self, solution: &Grid) -> Result<(), Unsupported> {
        match self {
            Self::Links(puzzle) if !puzzle.is_covered_by(solution) => Err(Unsupported {
                protocol: Protocol::Links,
                only: "a solution whose paths cover every cell",
                instead: "fast",
            }),
            _ => Ok(()),
        }
    }
}
