//! One module for each command.

mod batch;
mod certs;
mod completions;
mod demo;
mod demo_page;
mod demo_provers;
mod health;
mod host;
mod page;
mod plan;
mod prove;
mod provers;
mod recount;
mod remote;
mod serve_prover;
mod serve_verifier;
mod show;
mod solve;
mod step;
mod verifier_page;
mod verify;

use crate::{
    args::{Command, Daemon},
    exit::{Exit, Result},
};

pub(crate) fn run(command: Command) -> Result<Exit> {
    match command {
        Command::Demo(args) => demo::demo(&args),
        Command::Serve { daemon: Daemon::Prover(args) } => serve_prover::serve_prover(&args),
        Command::Serve { daemon: Daemon::Verifier(args) } => serve_verifier::serve_verifier(&args),
        Command::Host(args) => host::host(&args),
        Command::Recount(args) => recount::recount(&args),
        Command::Page(args) => page::page(&args),
        Command::Verify(args) => verify::verify(&args),
        Command::Prove(args) => prove::prove(&args),
        Command::Show(args) => show::show(&args),
        Command::Solve(args) => solve::solve(&args),
        Command::Plan(args) => plan::plan(&args),
        Command::Puzzles(args) => remote::puzzles(&args),
        Command::Run(args) => remote::run(&args),
        Command::Verdicts(args) => remote::verdicts(&args),
        Command::Health(args) => health::health(&args),
        Command::Certs(args) => certs::certs(&args),
        Command::Completions { shell } => completions::completions(shell),
    }
}
