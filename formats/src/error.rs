//! Every reason to refuse a text. Each names its cause and the way out.

use std::fmt;

use twodecks_puzzle::{Position, PuzzleError, SolutionError};

use super::limits::{MAX_DEPTH, MAX_RECORD_BYTES};

const EVERY_FIELD: &str = "give each row a field for every cell, and nothing beside them";
const NO_SPACES: &str =
    "spaces cannot tell which columns are empty, so write . or 0 in each empty cell";

/// Why a text was refused, and on which line.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub struct ReadError {
    pub(super) line: Option<usize>,
    pub(super) kind: ErrorKind,
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        self.kind.fmt(f)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum ErrorKind {
    #[error("cannot read it: {0}")]
    Unreadable(String),
    #[error("that is more than one {0}; give just one")]
    Several(&'static str),
    #[error(
        "more than {} MiB passes without a whole puzzle; give each puzzle a line, or an element \
         of a JSON array, of its own",
        MAX_RECORD_BYTES >> 20
    )]
    RecordTooLong,
    #[error("it nests more than {MAX_DEPTH} levels deep; save the puzzle alone")]
    TooDeep,
    #[error("it is {kind}, not text; {way_out}")]
    NotText { kind: &'static str, way_out: &'static str },
    #[error("it holds no grid, as it is empty; write one on a line, or a row on each line")]
    Empty,
    #[error("it holds no grid; write one on a line, or a row on each line")]
    NoGrid,
    #[error(
        "it is no grid, but a packed code of a kind that is not read; open it in the program \
         that made it, and export the puzzle as plain text"
    )]
    PackedCode,

    #[error(
        "character {character} is not a cell{}; write a number there, or . or 0 for an empty cell, \
         and put # before a note",
        at.map(|at| format!(", at {at}")).unwrap_or_default()
    )]
    NotACell { character: usize, at: Option<Position> },
    #[error(
        "these lines seem to be a grid in letters that are not its numbers; name them with \
         --alphabet, or put # before the lines if they are no grid"
    )]
    OtherLetters,
    #[error(
        "the cell at {at} is not a number but text; write a number there or mark it empty, and move \
         a note that stands beside the row to a line above the grid"
    )]
    TextInCell { at: Position },
    #[error(
        "the cell at {at} is not a number but a spreadsheet's error; mend its formula or clear it, \
         and export the sheet again"
    )]
    ErrorInCell { at: Position },
    #[error(
        "a title or other text stands between the rows of the grid, or in the place of one, at \
         {at}; move it above the grid, and write every row, with 0 in its empty cells"
    )]
    TextAmongRows { at: Position },
    #[error("the labels of the rows do not count up; put the rows in order, with one label each")]
    RowLabels,
    #[error(
        "{found} cell{}, but a {size}×{size} grid has {} on one line or {size} in each row, so the \
         line is no grid; write . or 0 in each empty cell, or put # before the line",
        if *found == 1 { "" } else { "s" },
        size * size
    )]
    LineLength { found: usize, size: usize },
    #[error(
        "{found} cells, but a {size}×{size} grid has {}; if it was stored as a number, its leading \
         zeros were lost, so put them back or export it as text", size * size
    )]
    LostZeros { found: usize, size: usize },
    #[error(
        "the first row, on line {first}, has {size} cells, but this one has {found}; {}",
        if *is_table { EVERY_FIELD } else { NO_SPACES }
    )]
    RowLength { found: usize, first: usize, size: usize, is_table: bool },
    #[error("these lines have too few cells to be rows; {NO_SPACES}")]
    ShortRows,
    #[error(
        "the grid has {size} cells in a row, so it needs {size} rows, but it has {found}; {}",
        if found > size { "remove the others, or put a blank line between grids" }
        else { "add the others, and keep titles out from between them" }
    )]
    RowCount { found: usize, size: usize },
    #[error(
        "empty rows or columns leave it unclear where the grid lies; remove those around it, or \
         write 0 in its empty cells"
    )]
    Margins,
    #[error("it gives the size {said}, but the grid is {size}×{size}; correct or remove the size")]
    OtherSize { said: usize, size: usize },
    #[error("it gives a size, but no grid follows")]
    SizeAlone,
    #[error(
        "it holds pencil marks, where a given cannot be told from a lone candidate; export only \
         the givens"
    )]
    PencilMarks,
    #[error(
        "it is a saved game of SudoCue, where a given cannot be told from a lone candidate; save \
         the puzzle there as .sdk"
    )]
    SudoCueGame,
    #[error(
        "some digits are bold and some are not, so it is unclear which are given; keep only the \
         givens"
    )]
    PartlyBold,
    #[error(
        "a spreadsheet has rounded the grid as a number (scientific notation), and its digits are \
         lost; go back to the original, and import that column as text"
    )]
    Rounded,
    #[error("the {0} column is empty or holds no grid; fill it in, or remove the line")]
    Column(&'static str),
    #[error("a quote is not closed within {max} lines; close or remove it")]
    OpenQuote { max: usize },

    #[error(
        "the symbol at {at} is no number of a {size}×{size} grid; correct it, or if the whole \
         grid is in other symbols, name them with --alphabet"
    )]
    Symbol { at: Position, size: usize },
    #[error(
        "the grid has both 0 and another mark for an empty cell, so its numbers may run from 0 to \
         {last}; if they do, pass --alphabet 0-{last}, and else use one mark"
    )]
    ZeroAndBlank { last: usize },
    #[error("the grid marks empty cells in two ways, the second at {at}; use one of them")]
    TwoBlanks { at: Position },
    #[error("{option} is for a {asked}×{asked} grid, but this one is {size}×{size}")]
    OptionSize { option: &'static str, asked: usize, size: usize },

    #[error(
        "no boxes tile a {size}×{size} grid; check that no cell is missing, or give a jigsaw's \
         map with --regions"
    )]
    NoBoxes { size: usize },
    #[error(
        "the borders do not make equal boxes; give a jigsaw's map with --regions, or the boxes \
         with --box"
    )]
    Borders,
    #[error("the text has regions of its own, which differ from {0}; leave that option out")]
    OtherRegions(&'static str),
    #[error(
        "the region at {at} has {found} cell{}, not {size}; correct the region map",
        if *found == 1 { "" } else { "s" }
    )]
    RegionSize { at: Position, found: usize, size: usize },
    #[error("a region map must follow its puzzle, and have its size; or pass it with --regions")]
    StrayMap,
    #[error("a region map is one grid, but another follows; remove it")]
    SecondMap,
    #[error("a Windoku needs square boxes, which a {size}×{size} grid cannot have")]
    NoWindows { size: usize },
    #[error(
        "the puzzle has a rule that cannot be proven as it is written: {0}; set it in f-puzzles, \
         and give that link or JSON alone"
    )]
    Unread(&'static str),
    #[error("the f-puzzles rule \"{key}\" {need}; correct or remove it")]
    BadRule { key: &'static str, need: &'static str },
    #[error(
        "{0} may mark some digits as a player's, which would be made public as givens; remove it, \
         or if every digit is a given, pass --ignore-notes"
    )]
    MayMarkDigits(String),
    #[error(
        "two grids seem to be one game at two stages, so it is unclear which digits are given; keep \
         only the puzzle, or label each that is one \"puzzle\""
    )]
    UnclearGivens,
    #[error(
        "a field beside the grid seems to pick its givens, in a way that is not read; give the \
         puzzle alone, with its other cells empty"
    )]
    UnclearField,
    #[error(
        "cells hold digits, but none is marked as given, and there is no other clue; enter the \
         givens as the setter, or give them as plain text"
    )]
    NoGivens,
    #[error(
        "it is a list of triples, such as row, column and value, whose order and counting it does \
         not state; write the whole grid, with 0 in its empty cells"
    )]
    Triples,
    #[error(
        "the grid comes with a mask, so it is not the puzzle, and the mask may pick the givens or \
         the other cells; empty the cells that are not given, and remove the mask"
    )]
    Mask,
    #[error(
        "a full grid that stands as a puzzle solves the puzzle on line {puzzle}, and would be made \
         public; put each solution next to its puzzle, or in a file of their own for --solution"
    )]
    StraySolution { puzzle: usize },
    #[error(
        "this grid looks like a solution, and its puzzle seems to be in the text around it, in a \
         form that is not read; give the puzzle a line or a field of its own, or as f-puzzles JSON"
    )]
    LostPuzzle,
    #[error("a full grid next to a puzzle must be its solution, but {0}; correct or remove it")]
    NotItsSolution(SolutionError),
    #[error(transparent)]
    Puzzle(PuzzleError),

    #[error("the JSON is malformed at column {column}: {cause}; correct it, or export it again")]
    Json { column: usize, cause: String },
    #[error("the JSON is not laid out as a puzzle; {0}")]
    JsonShape(&'static str),
    #[error("the XML is malformed or cut short; export it again")]
    Xml,
    #[error(
        "it is XML or HTML in a layout that is not read, as it is not OpenSudoku's or KSudoku's; \
         copy the givens out as plain text"
    )]
    OtherXml,
    #[error("the game's data is not a grid as OpenSudoku saves it; export it again")]
    GameData,
    #[error(
        "the link carries no grid that can be read, and nothing is fetched; open it, and export \
         the puzzle as text or as a full f-puzzles link"
    )]
    EmptyLink,
    #[error("the {0} is damaged or cut short; copy all of it again")]
    Damaged(&'static str),
    #[error(
        "it is a puzzle of {0} that is not a classic Sudoku, and its rules are not read; if they \
         are only regions, give the grid as plain text, with --regions or --diagonals"
    )]
    OtherKind(&'static str),
    #[error("the link unpacks to more than {} MiB; export the puzzle alone", MAX_RECORD_BYTES >> 20)]
    LinkTooLong,
}

impl ErrorKind {
    pub(super) const DAMAGED_LINK: Self = Self::Damaged("f-puzzles link");

    pub(super) fn on(self, line: usize) -> ReadError {
        ReadError { line: Some(line), kind: self }
    }
}

impl From<ErrorKind> for ReadError {
    fn from(kind: ErrorKind) -> Self {
        Self { line: None, kind }
    }
}
