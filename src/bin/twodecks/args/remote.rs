//! Reaching a daemon, and the commands that ask one something.

use std::{num::NonZeroUsize, path::PathBuf, time::Duration};

use clap::Args;
use twodecks_common::Name;
use twodecks_transport::Address;

use super::{
    groups::ProtocolChoice,
    values::{counted_from_one, seconds},
};

#[derive(Args, Clone)]
#[command(next_help_heading = "Connection")]
pub(crate) struct Credentials {
    /// Use mutual TLS with cert.pem, key.pem and ca.pem in this folder, as `certs` makes them
    #[arg(long, value_name = "DIR", env = "TWODECKS_TLS", hide_env_values = true)]
    pub(crate) tls: Option<PathBuf>,
    /// This side's certificate chain, in PEM
    #[arg(long, value_name = "FILE", env = "TWODECKS_CERT", hide_env_values = true)]
    pub(crate) cert: Option<PathBuf>,
    /// That certificate's private key, in PEM
    #[arg(long, value_name = "FILE", env = "TWODECKS_KEY", hide_env_values = true)]
    pub(crate) key: Option<PathBuf>,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Connection")]
pub(crate) struct Dialling {
    #[command(flatten)]
    pub(crate) credentials: Credentials,
    /// Dial only daemons that this authority vouches for [default: the one in --tls, or this
    /// machine's]
    #[arg(long, value_name = "FILE", env = "TWODECKS_CA", hide_env_values = true)]
    pub(crate) ca: Option<PathBuf>,
    /// Keep trying a daemon that is still starting for this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds_or_none, default_value = "5")]
    pub(crate) wait: Duration,
}

#[derive(Args)]
pub(crate) struct Remote {
    /// Where the verifier daemon listens
    #[arg(long, value_name = "URL", env = "TWODECKS_VERIFIER", hide_env_values = true)]
    #[arg(default_value = "http://127.0.0.1:7002")]
    pub(crate) verifier: Address,
    /// Give up on a verifier that is silent for this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "90")]
    pub(crate) idle_timeout: Duration,
    /// Print one line of JSON for each result
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) dialling: Dialling,
}

#[derive(Args)]
pub(crate) struct StartRun {
    /// The name of a prover that the verifier was started with
    #[arg(value_name = "PROVER")]
    pub(crate) prover: Name,
    /// The puzzle's number in the verifier's list [default: its only puzzle]
    #[arg(long, value_name = "N", value_parser = counted_from_one)]
    pub(crate) index: Option<NonZeroUsize>,
    #[command(flatten)]
    pub(crate) protocol: ProtocolChoice,
    #[command(flatten)]
    pub(crate) remote: Remote,
}

#[derive(Args)]
pub(crate) struct Verdicts {
    /// Show only this verdict, in full
    #[arg(conflicts_with_all = ["limit", "before"])]
    pub(crate) id: Option<u64>,
    /// Save that verdict's proof file
    #[arg(long, value_name = "FILE", requires = "id")]
    pub(crate) save: Option<PathBuf>,
    /// Save that verdict's receipt, if it is a result in a contest
    #[arg(long, value_name = "FILE", requires = "id")]
    pub(crate) receipt: Option<PathBuf>,
    /// List only this many, the newest first [default: all]
    #[arg(long, value_name = "N", value_parser = counted_from_one)]
    pub(crate) limit: Option<NonZeroUsize>,
    /// List only those before this one
    #[arg(long, value_name = "ID", value_parser = counted_from_one)]
    pub(crate) before: Option<NonZeroUsize>,
    #[command(flatten)]
    pub(crate) remote: Remote,
}

#[derive(Args)]
#[command(mut_arg("wait", |arg| arg.default_value("0")))]
pub(crate) struct Health {
    /// Where the daemon listens [default: on this machine, as TWODECKS_LISTEN says, or else at
    /// port 7001 or 7002]
    #[arg(env = "TWODECKS_HEALTH_URL", hide_env_values = true)]
    pub(crate) url: Option<Address>,
    /// Print the answer as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) dialling: Dialling,
}

#[derive(Args)]
pub(crate) struct Certs {
    /// The folder to make. It gets a folder for the authority, the verifier, the operator and each
    /// prover.
    pub(crate) dir: PathBuf,
    /// The names or addresses at which the daemons are dialled
    #[arg(long = "host", value_name = "HOST", num_args = 1.., value_delimiter = ',')]
    #[arg(required_unless_present = "add")]
    pub(crate) hosts: Vec<String>,
    /// A prover that dials, or with =HOST one that listens there; repeat for more [default: one
    /// named prover, at each --host]
    #[arg(long = "prover", value_name = "NAME[=HOST]", value_delimiter = ',')]
    pub(crate) provers: Vec<String>,
    /// How long the certificates last
    #[arg(long, default_value_t = 365, value_parser = clap::value_parser!(u32).range(1..=3650))]
    pub(crate) days: u32,
    /// Keep the folder's keys, make what is missing, and renew each certificate that has less than
    /// a third of --days left
    #[arg(long)]
    pub(crate) add: bool,
}

fn seconds_or_none(text: &str) -> Result<Duration, String> {
    if text == "0" { Ok(Duration::ZERO) } else { seconds(text) }
}
