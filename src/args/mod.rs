//! The arguments. Their doc comments are the help text.

mod daemons;
mod proofs;
mod reading;
mod remote;
mod typed;
mod watching;

pub(crate) use daemons::{Daemon, LogFormat, ServeProver, ServeVerifier, Serving};
pub(crate) use proofs::{Demo, ProtocolChoice, Prove, Verify};
pub(crate) use reading::{FullGrid, Reading, Show, Solve};
pub(crate) use remote::{Certs, Credentials, Dialling, Health, Remote, Run, Verdicts};
pub(crate) use typed::Typed;
pub(crate) use watching::{Plan, Web};

use std::{num::NonZeroUsize, time::Duration};

use clap::{
    Parser,
    builder::{PossibleValue, PossibleValuesParser, TypedValueParser},
};
use clap_complete::Shell;
use twodecks_common::Protocol;
use twodecks_prover::cheat::Cheat;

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
    /// Check that a prover or a proof file solves your copy of a puzzle
    Verify(Verify),
    /// Prove your solution to a verifier daemon, or into a proof file
    Prove(Prove),
    /// Draw the puzzles in a file, as they were read
    Show(Show),
    /// Print a solution of a puzzle, in a form that --solution reads
    Solve(Solve),
    /// List the cards and steps to play a protocol with real cards
    Plan(Plan),
    /// List a verifier daemon's puzzles
    Puzzles(Remote),
    /// Have a verifier daemon run a proof against one of its provers
    Run(Run),
    /// List a verifier daemon's verdicts, or fetch one and its proof
    Verdicts(Verdicts),
    /// Ask a daemon whether it is serving
    Health(Health),
    /// Make a certificate authority, and certificates for mutual TLS
    Certs(Certs),
    /// Print a script that completes these commands in a shell
    Completions {
        /// The shell
        shell: Shell,
    },
}

fn cheats() -> impl TypedValueParser<Value = Cheat> {
    let values = Cheat::ALL.iter().map(|it| PossibleValue::new(it.name()).help(it.describe()));
    PossibleValuesParser::new(values).try_map(|name| name.parse::<Cheat>())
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
