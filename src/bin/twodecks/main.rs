//! The `twodecks` command line: arguments, output and wiring.

mod args;
mod commands;
mod exit;
mod input;
mod listen;
mod logging;
mod output;
mod pending_file;
mod player;
mod runtime;
mod tls;

use std::process::ExitCode;

use clap::Parser;

use args::{Command, Daemon};

fn main() -> ExitCode {
    let command = Command::parse();
    logging::start(match &command {
        Command::Serve { daemon: Daemon::Prover(args) } => Some(args.serving.log_format),
        Command::Serve { daemon: Daemon::Verifier(args) } => Some(args.serving.log_format),
        Command::Host(args) => Some(args.serving.log_format),
        _ => None,
    });
    let ending = commands::run(command).inspect_err(output::print_error);
    ExitCode::from(ending.unwrap_or_else(|error| error.exit) as u8)
}
