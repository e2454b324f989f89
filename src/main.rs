//! The `twodecks` command line: arguments, output and wiring.

mod args;
mod commands;
mod exit;
mod input;
mod listen;
mod logging;
mod output;
mod pending_file;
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
    let ending = match command {
        Command::Demo(args) => commands::demo(&args),
        Command::Serve { daemon: Daemon::Prover(args) } => commands::serve_prover(&args),
        Command::Serve { daemon: Daemon::Verifier(args) } => commands::serve_verifier(&args),
        Command::Host(args) => commands::host(&args),
        Command::Page(args) => commands::page(&args),
        Command::Verify(args) => commands::verify(&args),
        Command::Prove(args) => commands::prove(&args),
        Command::Show(args) => commands::show(&args),
        Command::Solve(args) => commands::solve(&args),
        Command::Plan(args) => commands::plan(&args),
        Command::Puzzles(args) => commands::puzzles(&args),
        Command::Run(args) => commands::run(&args),
        Command::Verdicts(args) => commands::verdicts(&args),
        Command::Health(args) => commands::health(&args),
        Command::Certs(args) => commands::certs(&args),
        Command::Completions { shell } => commands::completions(shell),
    };
    ending.inspect_err(output::print_error).unwrap_or_else(|error| error.exit()).into()
}
