//! The `twodecks` command line: arguments, output and wiring.

mod args;
mod commands;
mod exit;
mod input;
mod output;

use std::{
    io::{self, IsTerminal},
    process::ExitCode,
};

use clap::Parser;
use tracing_subscriber::{EnvFilter, filter::LevelFilter};

use args::{Command, Daemon};
use exit::Exit;

fn main() -> ExitCode {
    let command = Command::parse();
    let is_daemon = matches!(command, Command::Serve { .. });
    log_to_standard_error(if is_daemon { LevelFilter::INFO } else { LevelFilter::ERROR });
    let ending = match command {
        Command::Demo(args) => commands::demo(&args),
        Command::Serve { daemon: Daemon::Prover(args) } => commands::serve_prover(&args),
        Command::Verify(args) => commands::verify(&args),
        Command::Show(args) => commands::show(&args),
        Command::Solve(args) => commands::solve(&args),
    };
    ending.inspect_err(output::complain).unwrap_or(Exit::BadInput).into()
}

fn log_to_standard_error(unless_set: LevelFilter) {
    let filter = EnvFilter::builder().with_default_directive(unless_set.into()).from_env_lossy();
    tracing_subscriber::fmt()
        .with_env_filter(filter)
        .with_writer(io::stderr)
        .with_ansi(io::stderr().is_terminal())
        .with_target(false)
        // Reporting a closed standard error on standard error would panic.
        .log_internal_errors(false)
        .init();
}
