//! The arguments of the page, and of the plan for real cards.

use std::path::PathBuf;

use clap::Args;

use super::{groups::ProtocolChoice, reading::PublicPuzzle};

#[derive(Args)]
#[command(mut_arg("chosen", |arg| {
    arg.help("The card protocol [default: method-b for plain boxes, sasaki for other Sudoku, strips for Kakuro, links for Numberlink]")
}))]
pub(crate) struct Plan {
    /// A file, - for standard input, or a one-line grid
    pub(crate) puzzle: PathBuf,
    #[command(flatten)]
    pub(crate) protocol: ProtocolChoice,
    /// Add a secret sheet for the prover, from the solution in this file, or - for standard input
    #[arg(long, value_name = "FILE", conflicts_with = "json")]
    pub(crate) solution: Option<PathBuf>,
    /// Print the plan as one line of JSON, with every step of every round
    #[arg(long)]
    pub(crate) json: bool,
    /// Print the plan as a web page, to save and print on paper
    #[arg(long, conflicts_with = "json")]
    pub(crate) html: bool,
    #[command(flatten)]
    pub(crate) public: PublicPuzzle,
}

#[derive(Args)]
#[command(next_help_heading = "The page")]
pub(crate) struct Web {
    /// Serve a page there that shows the verdicts and replays the runs, such as 127.0.0.1:8080
    #[arg(long, value_name = "ADDR")]
    pub(crate) web: Option<String>,
    /// Allow a --web address that is not loopback, although the page has no encryption or login
    #[arg(long)]
    pub(crate) web_public: bool,
    /// A host name that the page answers to, besides localhost and IP addresses; repeat for more
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = host_name)]
    pub(crate) web_host: Vec<String>,
    /// Let anyone who can reach the page start runs against the provers of --prover
    #[arg(long)]
    pub(crate) web_runs: bool,
}

fn host_name(text: &str) -> Result<String, &'static str> {
    let is_name = (1..=253).contains(&text.len())
        && text.chars().all(|c| c.is_ascii_alphanumeric() || "-._".contains(c));
    is_name.then(|| text.into()).ok_or("give just a name, with no scheme or port: board.example")
}
