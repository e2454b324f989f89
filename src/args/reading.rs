//! How puzzles are read, and the commands that only read them.

use std::{num::NonZeroUsize, path::PathBuf, time::Duration};

use clap::Args;
use twodecks_common::BoxShape;

use super::{counted_from_one, seconds};

#[derive(Args)]
pub(crate) struct Show {
    /// A file, - for standard input, or a one-line grid
    pub(crate) puzzle: PathBuf,
    #[command(flatten)]
    pub(crate) reading: Reading,
    /// Print each puzzle as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
}

#[derive(Args)]
pub(crate) struct Solve {
    /// A file, - for standard input, or a one-line grid
    pub(crate) puzzle: PathBuf,
    #[command(flatten)]
    pub(crate) reading: Reading,
    /// Give up after this long [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) timeout: Option<Duration>,
    /// Print the puzzle and its solution as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
}

#[derive(Args)]
pub(crate) struct Reading {
    /// Take only this puzzle of a collection, counted from 1
    #[arg(long, value_name = "N", value_parser = counted_from_one)]
    pub(crate) index: Option<NonZeroUsize>,
    /// The rows and columns of a box, such as 2x3 [default: as square as can be, and wide]
    #[arg(long = "box", value_name = "RxC")]
    pub(crate) boxes: Option<BoxShape>,
}
