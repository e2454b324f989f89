//! The arguments. Their doc comments are the help text.

mod browsers;
mod command_line;
mod daemons;
mod groups;
mod proofs;
mod reading;
mod remote;
mod values;
mod watching;

pub(crate) use browsers::{BrowserProtocol, HostRoom, Recount, WritePage};
pub(crate) use command_line::CommandLine;
pub(crate) use daemons::{Daemon, LogFormat, ServeProver, ServeVerifier, Serving};
pub(crate) use groups::ProtocolChoice;
pub(crate) use proofs::{Demo, InRoom, Prove, Verify};
pub(crate) use reading::{PublicPuzzle, Reading, Show, Solve};
pub(crate) use remote::{Certs, Credentials, Dialling, Health, Remote, StartRun, Verdicts};
pub(crate) use values::MAX_TIMEOUT;
pub(crate) use watching::Plan;

use clap::Parser;
use clap_complete::Shell;

/// Prove that you solved a Sudoku or another pencil puzzle without giving any of it away.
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
    /// Open a room, in which a class or a contest proves from browsers
    #[command(mut_args(daemons::from_environment))]
    Host(HostRoom),
    /// Check the record of a contest with no network, and print its ranking
    Recount(Recount),
    /// Write one HTML file, in which anyone can solve a puzzle, prove it and check proofs
    Page(WritePage),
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
    Run(StartRun),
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
