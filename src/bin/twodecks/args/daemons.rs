//! The daemons' options. Each also comes from a `TWODECKS_*` variable.

use std::{num::NonZeroUsize, path::PathBuf, time::Duration};

use clap::{
    Arg, ArgAction, Args, Subcommand, ValueEnum,
    builder::{BoolishValueParser, RangedU64ValueParser},
};
use twodecks_common::{Name, Protocol};
use twodecks_transport::Address;

use super::{
    groups::{ProverOptions, Timeouts},
    reading::PublicPuzzle,
    remote::{Credentials, Dialling},
    values::{counted_from_one, protocols, seconds},
    watching::Web,
};

const MAX_AT_ONCE: u64 = 50_000;
const MAX_MESSAGE_LIMIT: u64 = 16 << 20;

#[derive(Subcommand)]
pub(crate) enum Daemon {
    /// Hold solutions, and prove them to verifiers that connect
    #[command(mut_args(from_environment))]
    Prover(ServeProver),
    /// Hold puzzles, check proofs of them, and keep the verdicts
    #[command(mut_args(from_environment))]
    Verifier(ServeVerifier),
}

#[derive(Args)]
#[command(mut_arg("name", |arg| {
    arg.help("The name that gets the credit for the proofs [default: the certificate's, or anonymous]")
}))]
pub(crate) struct ServeProver {
    /// A file of one or more puzzles, - for standard input, or a one-line grid, link, id or sum
    #[arg(long, value_name = "FILE")]
    pub(crate) puzzle: PathBuf,
    /// A file with a solution for each puzzle, in the same order, or - for standard input
    /// [default: those in the puzzles' file]
    #[arg(long, value_name = "FILE")]
    pub(crate) solution: Option<PathBuf>,
    /// The address and port to listen on; port 0 picks a free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:7001")]
    pub(crate) listen: String,
    #[command(flatten)]
    pub(crate) prover: ProverOptions,
    #[command(flatten)]
    pub(crate) public: PublicPuzzle,
    #[command(flatten)]
    pub(crate) credentials: Credentials,
    #[command(flatten)]
    pub(crate) serving: Serving,
}

#[derive(Args)]
pub(crate) struct ServeVerifier {
    /// A file of one or more puzzles, - for standard input, or a one-line grid, link, id or sum
    #[arg(long, value_name = "FILE")]
    pub(crate) puzzle: PathBuf,
    /// The address and port to listen on; port 0 picks a free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:7002")]
    pub(crate) listen: String,
    /// The folder for verdicts and proofs
    #[arg(long, value_name = "DIR", default_value = "twodecks-data")]
    pub(crate) data: PathBuf,
    /// Drop proof files past this size, rejected ones first
    #[arg(long, value_name = "SIZE", value_parser = size, default_value = "1GiB")]
    pub(crate) max_proof_bytes: u64,
    /// Drop rejected and inconclusive verdicts past this many; accepted ones are always kept
    /// [default: 100000]
    #[arg(long, value_name = "N", value_parser = counted_from_one)]
    pub(crate) max_failed_verdicts: Option<NonZeroUsize>,
    /// Allow only these protocols [default: all]
    #[arg(long = "protocol", value_name = "P", value_parser = protocols(), value_delimiter = ',')]
    pub(crate) protocols: Vec<Protocol>,
    /// A prover daemon that may be dialled, and the name that it must give; repeat for more
    #[arg(long = "prover", value_name = "NAME=URL", value_parser = name_and_url, value_delimiter = ',')]
    pub(crate) provers: Vec<(Name, Address)>,
    /// Have each of those provers prove each puzzle at start-up, and print the verdicts
    #[arg(long)]
    pub(crate) run_at_start: bool,
    /// With client certificates, a name that may start runs; repeat for more [default: operator]
    #[arg(long = "operator", value_name = "NAME", value_delimiter = ',')]
    pub(crate) operators: Vec<Name>,
    /// Print the verdicts of --run-at-start as lines of JSON
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) public: PublicPuzzle,
    #[command(flatten)]
    pub(crate) dialling: Dialling,
    #[command(flatten)]
    pub(crate) web: Web,
    #[command(flatten)]
    pub(crate) serving: Serving,
}

#[derive(Args)]
#[command(
    next_help_heading = "Serving",
    mut_arg("idle_timeout", |arg| {
        arg.help("End a run or a connection whose peer is silent for this long [default: 60]")
    }),
    mut_arg("run_timeout", |arg| arg.help("End a run that lasts this long [default: 3600]"))
)]
pub(crate) struct Serving {
    /// Refuse whoever has no certificate from this authority [default: the one in --tls]
    #[arg(long, value_name = "FILE")]
    pub(crate) client_ca: Option<PathBuf>,
    /// Allow clear text beyond loopback, with no encryption or authentication
    #[arg(long)]
    pub(crate) insecure: bool,
    /// Serve Prometheus metrics at http://ADDR/metrics
    #[arg(long, value_name = "ADDR")]
    pub(crate) metrics: Option<String>,
    /// How to write the log
    #[arg(long, value_name = "FORMAT", default_value = "text")]
    pub(crate) log_format: LogFormat,
    /// Refuse connections past this many [default: 1024]
    #[arg(long, value_name = "N", value_parser = at_once())]
    pub(crate) max_connections: Option<usize>,
    /// Refuse runs past this many at once; a very large board lowers the default [default: 256]
    #[arg(long, value_name = "N", value_parser = at_once())]
    pub(crate) max_runs: Option<usize>,
    /// Refuse a longer message than this [default: 512KiB]
    #[arg(long, value_name = "SIZE", value_parser = message_size)]
    pub(crate) max_message_bytes: Option<usize>,
    #[command(flatten)]
    pub(crate) timeouts: Timeouts,
    /// After SIGTERM, let runs go on for this long [default: 7]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) drain_timeout: Option<Duration>,
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum LogFormat {
    Text,
    Json,
}

pub(super) fn from_environment(arg: Arg) -> Arg {
    let Some(long) = arg.get_long() else { return arg };
    let variable = format!("TWODECKS_{}", long.to_uppercase().replace('-', "_"));
    let arg = arg.env(variable).hide_env_values(true);
    let is_switch = matches!(arg.get_action(), ArgAction::SetTrue);
    if is_switch { arg.value_parser(BoolishValueParser::new()) } else { arg }
}

fn at_once() -> RangedU64ValueParser<usize> {
    (1..=MAX_AT_ONCE).into()
}

fn name_and_url(text: &str) -> Result<(Name, Address), String> {
    let (name, url) =
        text.rsplit_once('=').ok_or("write a name and a URL, like a=http://host:7001")?;
    let name = name.parse::<Name>().map_err(|error| error.to_string())?;
    Ok((name, url.parse::<Address>().map_err(|error| error.to_string())?))
}

pub(super) fn size(text: &str) -> Result<u64, &'static str> {
    let digits = text.trim_end_matches(|c: char| !c.is_ascii_digit());
    let unit: Option<u64> = match text[digits.len()..].trim().to_lowercase().as_str() {
        "" | "b" => Some(1),
        "kb" => Some(1_000),
        "mb" => Some(1_000_000),
        "gb" => Some(1_000_000_000),
        "k" | "kib" => Some(1 << 10),
        "m" | "mib" => Some(1 << 20),
        "g" | "gib" => Some(1 << 30),
        _ => None,
    };
    let bytes = unit.zip(digits.parse().ok()).and_then(|(unit, count)| unit.checked_mul(count));
    bytes.ok_or("give a whole number of bytes, or one with a unit, like 500MB or 2GiB")
}

fn message_size(text: &str) -> Result<usize, &'static str> {
    match size(text)? {
        bytes @ 1024..=MAX_MESSAGE_LIMIT => Ok(bytes as usize),
        _ => Err("give a size from 1KiB to 16MiB"),
    }
}
