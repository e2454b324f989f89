//! The commands whose provers have only a browser.

use std::{net::IpAddr, path::PathBuf};

use clap::Args;
use tonic::codegen::http::uri::Authority;
use twodecks_common::Protocol;
use twodecks_puzzle::Puzzle;

use super::{Credentials, Reading, Serving, daemons::size, values::protocols};

/// With the rest of a link, this still makes a QR code that scans from across a room.
const MAX_URL_BYTES: usize = 200;

#[derive(Args)]
#[command(
    mut_arg("tls", |arg| arg.help("Serve TLS with cert.pem and key.pem in this folder")),
    mut_arg("max_runs", |arg| {
        arg.help("Set memory aside for this many terminals at once [default: 256]")
    }),
    mut_arg("client_ca", |arg| {
        arg.help("Refuse whoever has no certificate from this authority, browsers too")
    })
)]
pub(crate) struct HostRoom {
    /// Files of one or more puzzles, - for standard input, or one-line grids [default: the paper's
    /// puzzle]
    #[arg(value_name = "PUZZLE")]
    pub(crate) puzzles: Vec<PathBuf>,
    /// Hold the contest in this TOML file, which lists rounds, their puzzles and points
    #[arg(long, value_name = "FILE", conflicts_with_all = ["puzzles", "index"])]
    pub(crate) contest: Option<PathBuf>,
    /// The address and port to listen on; port 0 picks a free one
    #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:7002")]
    pub(crate) listen: String,
    /// The folder for the room's links, names, verdicts and proofs
    #[arg(long, value_name = "DIR", default_value = "twodecks-room")]
    pub(crate) data: PathBuf,
    /// Where players reach the room, such as https://sudoku.example.org [default: the certificate's
    /// name, or this machine's address]
    #[arg(long, value_parser = origin)]
    pub(crate) url: Option<String>,
    #[command(flatten)]
    pub(crate) protocol: BrowserProtocol,
    /// Past this size, drop the proofs that are no results, and then refuse new results
    #[arg(long, value_name = "SIZE", value_parser = size, default_value = "1GiB")]
    pub(crate) max_proof_bytes: u64,
    #[command(flatten)]
    pub(crate) reading: Reading,
    #[command(flatten)]
    pub(crate) credentials: Credentials,
    #[command(flatten)]
    pub(crate) serving: Serving,
}

#[derive(Args)]
pub(crate) struct Recount {
    /// The record, as the host's page gives it, or - for standard input
    #[arg(value_name = "FILE")]
    pub(crate) record: PathBuf,
    /// Also say whether the record counts the result of this receipt
    #[arg(long, value_name = "FILE")]
    pub(crate) receipt: Option<PathBuf>,
    /// Print the ranking as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
}

#[derive(Args)]
pub(crate) struct WritePage {
    /// A file, - for standard input, or a one-line grid
    pub(crate) puzzle: PathBuf,
    /// The file to write
    #[arg(long, value_name = "FILE.html")]
    pub(crate) out: PathBuf,
    #[command(flatten)]
    pub(crate) protocol: BrowserProtocol,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

#[derive(Args)]
pub(crate) struct BrowserProtocol {
    /// The card protocol [default: piles, strips or links where that suits, and otherwise fast]
    #[arg(long = "protocol", value_name = "P", value_parser = protocols())]
    chosen: Option<Protocol>,
}

impl BrowserProtocol {
    pub(crate) fn of(&self, puzzle: &Puzzle) -> Protocol {
        self.chosen.unwrap_or_else(|| Protocol::default_in_browser(puzzle))
    }

    /// Those that a room takes, from terminals too.
    pub(crate) fn allowed(&self) -> Vec<Protocol> {
        use Protocol::{Fast, Links, Piles, Strips};
        self.chosen.map_or_else(|| vec![Piles, Fast, Strips, Links], |chosen| vec![chosen])
    }
}

fn origin(text: &str) -> Result<String, &'static str> {
    let origin = text.trim_end_matches('/');
    let is_of_a_host = |c: char| c.is_ascii_alphanumeric() || "-._:[]".contains(c);
    let authority = match origin.split_once("://") {
        Some(("http" | "https", rest)) if rest.chars().all(is_of_a_host) => rest.parse().ok(),
        _ => None,
    };
    let authority: Authority = authority.filter(|_| origin.len() <= MAX_URL_BYTES).ok_or(
        "write http:// or https://, a host and perhaps a port, with no path, and an IPv6 address in \
         brackets",
    )?;
    match authority.host().trim_matches(['[', ']']).parse::<IpAddr>() {
        Ok(ip) if ip.is_unspecified() => {
            Err("no player can open that address; give this machine's own, on their network")
        }
        _ => Ok(origin.into()),
    }
}
