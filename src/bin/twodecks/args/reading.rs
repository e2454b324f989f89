//! How puzzles are read, and the commands that only read them.

use std::{num::NonZeroUsize, path::PathBuf, time::Duration};

use clap::Args;
use twodecks_formats::Alphabet;
use twodecks_puzzle::BoxShape;

use super::values::{counted_from_one, seconds};

#[derive(Args)]
pub(crate) struct Show {
    /// A file, - for standard input, or a one-line grid, link, id or sum
    pub(crate) puzzle: PathBuf,
    /// Print each puzzle on one line, and under it a region map if it needs one
    #[arg(long, conflicts_with = "json")]
    pub(crate) line: bool,
    /// Print one puzzle as a picture in SVG
    #[arg(long, conflicts_with_all = ["line", "json"])]
    pub(crate) svg: bool,
    /// Print each puzzle as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

#[derive(Args)]
pub(crate) struct Solve {
    /// A file, - for standard input, or a one-line grid, link, id or sum
    pub(crate) puzzle: PathBuf,
    /// Give up after this long [default: 60 for a solution, and 8 for ruling out a second]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) timeout: Option<Duration>,
    /// Print the puzzle and its solution as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Reading the puzzle")]
pub(crate) struct Reading {
    /// Take only this puzzle of a collection, counted from 1
    #[arg(long, value_name = "N", value_parser = counted_from_one)]
    pub(crate) index: Option<NonZeroUsize>,
    /// The rows and columns of a box, such as 2x3 [default: as the borders show, or else as square
    /// as can be, and wide]
    #[arg(long = "box", value_name = "RxC")]
    pub(crate) boxes: Option<BoxShape>,
    /// The grid's symbols from 1 upward, such as 0-F, 1-G, A-P, 0-8 or WORDPLAYS [default: told
    /// from the grid]
    #[arg(long, value_name = "SYMBOLS")]
    pub(crate) alphabet: Option<Alphabet>,
    /// Both diagonals must hold every number too
    #[arg(long)]
    pub(crate) diagonals: bool,
    /// A Windoku's windows must hold every number too
    #[arg(long)]
    pub(crate) windoku: bool,
    /// A jigsaw's map: a grid in which the cells of each region share a symbol
    #[arg(long, value_name = "FILE", conflicts_with = "boxes")]
    pub(crate) regions: Option<PathBuf>,
    /// A map of more regions that must hold every number, with . in the cells outside them
    #[arg(long, value_name = "FILE")]
    pub(crate) extra_regions: Option<PathBuf>,
    /// Take the puzzle as it was read, although its text, drawings or other fields may state rules
    /// that are not proven. Its verdicts and pages then say so
    #[arg(long)]
    pub(crate) ignore_notes: bool,
}

// For the commands that make their puzzle public.
#[derive(Args)]
#[command(next_help_heading = "Reading the puzzle")]
pub(crate) struct PublicPuzzle {
    #[command(flatten)]
    pub(crate) reading: Reading,
    /// Take a grid with no empty cell as a puzzle, although that makes all of it public
    #[arg(long)]
    pub(crate) allow_full_grid: bool,
}
