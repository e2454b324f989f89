//! The arguments. Their doc comments are the help text.

mod reading;

pub(crate) use reading::{Reading, Show, Solve};

use std::{num::NonZeroUsize, path::PathBuf, time::Duration};

use clap::{
    Args, Parser, Subcommand, ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};
use twodecks_common::{Name, Protocol};
use twodecks_verifier::Address;

const MOST_SECONDS: f64 = 7.0 * 24.0 * 3600.0;

/// Prove that you solved a Sudoku without giving away one digit.
#[derive(Parser)]
#[command(
    name = "twodecks",
    version,
    max_term_width = 100,
    after_help = "Start with: twodecks demo\n\n\
                  Exit status: 0 accepted or done, 1 rejected, 2 bad input or usage, 3 inconclusive."
)]
pub(crate) enum Command {
    /// Run a prover and a verifier over a loopback socket, and show the proof
    Demo(Demo),
    /// Run a daemon
    Serve {
        #[command(subcommand)]
        daemon: Daemon,
    },
    /// Have a prover prove that it solved your copy of a puzzle
    Verify(Verify),
    /// Draw the puzzles in a file, as they were read
    Show(Show),
    /// Print a solution of a puzzle, in a form that --solution reads
    Solve(Solve),
}

#[derive(Subcommand)]
pub(crate) enum Daemon {
    /// Hold solutions, and prove them to any verifier that connects
    Prover(ServeProver),
}

#[derive(Args)]
#[command(
    mut_arg("index", |arg| arg.requires("puzzle")),
    mut_arg("boxes", |arg| arg.requires("puzzle"))
)]
pub(crate) struct Demo {
    /// A file, - for standard input, or a one-line grid [default: Figure 1 of the paper]
    pub(crate) puzzle: Option<PathBuf>,
    /// A file with the solution, or - for standard input [default: solve the puzzle]
    #[arg(long, value_name = "FILE")]
    pub(crate) solution: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) protocol: ProtocolChoice,
    /// Have the prover cheat, and see it caught
    #[arg(long, value_name = "HOW")]
    pub(crate) cheat: Option<Cheat>,
    #[command(flatten)]
    pub(crate) reading: Reading,
    /// Print the verdict as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
}

#[derive(Args)]
pub(crate) struct ServeProver {
    /// A file of one or more puzzles, - for standard input, or a one-line grid
    #[arg(long, value_name = "FILE")]
    pub(crate) puzzle: PathBuf,
    /// A file with a solution for each puzzle, in the same order, or - for standard input
    /// [default: the full grid that follows each puzzle]
    #[arg(long, value_name = "FILE")]
    pub(crate) solution: Option<PathBuf>,
    /// The address and port to listen on; port 0 picks a free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:7001")]
    pub(crate) listen: String,
    /// Allow an address that is not loopback, although the connection is not encrypted or
    /// authenticated
    #[arg(long)]
    pub(crate) insecure: bool,
    /// The name that gets the credit for the proofs
    #[arg(long, default_value = "anonymous")]
    pub(crate) name: Name,
    /// Cheat, to test a verifier
    #[arg(long, value_name = "HOW")]
    pub(crate) cheat: Option<Cheat>,
    #[command(flatten)]
    pub(crate) reading: Reading,
    /// End a run whose verifier is silent for this long [default: 60]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) idle_timeout: Option<Duration>,
    /// End a run that lasts this long [default: 3600]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) run_timeout: Option<Duration>,
}

#[derive(Args)]
pub(crate) struct Verify {
    /// A file, - for standard input, or a one-line grid
    pub(crate) puzzle: PathBuf,
    /// Where the prover listens, such as http://127.0.0.1:7001
    #[arg(long, value_name = "URL")]
    pub(crate) prover: Address,
    #[command(flatten)]
    pub(crate) protocol: ProtocolChoice,
    /// Reject a prover of any other name
    #[arg(long, value_name = "EXPECTED")]
    pub(crate) name: Option<Name>,
    #[command(flatten)]
    pub(crate) reading: Reading,
    /// Request at most this many moves ahead; 1 waits for each answer [default and most: 4096]
    #[arg(long, value_name = "MOVES", value_parser = counted_from_one)]
    pub(crate) ahead: Option<NonZeroUsize>,
    /// Give up on a prover that is silent for this long [default: 15]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) idle_timeout: Option<Duration>,
    /// Give up on a run that lasts this long [default: 3600]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) run_timeout: Option<Duration>,
    /// Print the verdict as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
}

#[derive(Args)]
pub(crate) struct ProtocolChoice {
    /// The card protocol [default: method-b up to 9×9, and sasaki above]
    #[arg(long = "protocol", value_name = "P", value_parser = protocols())]
    pub(crate) chosen: Option<Protocol>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum Cheat {
    /// Play honestly with the grid given, unchecked; with none given, demo spoils a solution
    WrongGrid,
}

fn protocols() -> impl TypedValueParser<Value = Protocol> {
    let names = Protocol::ALL.iter().map(|protocol| protocol.name());
    PossibleValuesParser::new(names).try_map(|name| name.parse::<Protocol>())
}

fn counted_from_one(text: &str) -> Result<NonZeroUsize, &'static str> {
    text.parse().map_err(|_| "give a whole number, 1 or more")
}

fn seconds(text: &str) -> Result<Duration, String> {
    match text.parse() {
        Ok(seconds @ 0.001..=MOST_SECONDS) => Ok(Duration::from_secs_f64(seconds)),
        _ => Err(format!("give a number of seconds from 0.001 to {MOST_SECONDS}")),
    }
}
