//! The commands that play or check a proof.

use std::{num::NonZeroUsize, path::PathBuf};

use clap::{ArgGroup, Args};
use twodecks_common::Name;
use twodecks_prover::cheat::Cheat;
use twodecks_transport::Address;

use super::{
    groups::{ProtocolChoice, ProverOptions, Timeouts},
    reading::PublicPuzzle,
    remote::Dialling,
    values::{cheats, counted_from_one},
};

#[derive(Args)]
#[command(
    mut_arg("index", |arg| arg.requires("puzzle")),
    mut_arg("boxes", |arg| arg.requires("puzzle")),
    mut_arg("alphabet", |arg| arg.requires("puzzle")),
    mut_arg("diagonals", |arg| arg.requires("puzzle")),
    mut_arg("windoku", |arg| arg.requires("puzzle")),
    mut_arg("regions", |arg| arg.requires("puzzle")),
    mut_arg("extra_regions", |arg| arg.requires("puzzle"))
)]
#[command(mut_arg("chosen", |arg| {
    arg.help(
        "The protocol [default: method-b for classic grids up to 9×9, strips or links if --step \
         or --web shows a Kakuro or a Numberlink, and otherwise fast]",
    )
}))]
pub(crate) struct Demo {
    /// A file, - for standard input, or a one-line grid, link, id or sum [default: Figure 1 of the
    /// paper]
    pub(crate) puzzle: Option<PathBuf>,
    /// A file with the solution, or - for standard input [default: solve the puzzle]
    #[arg(long, value_name = "FILE")]
    pub(crate) solution: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) protocol: ProtocolChoice,
    /// Have the prover cheat, and see it caught
    #[arg(long, value_name = "HOW", value_parser = cheats())]
    pub(crate) cheat: Option<Cheat>,
    /// Take every puzzle of a collection, and print a line for each
    #[arg(long, conflicts_with_all = ["index", "step", "web"], requires = "puzzle")]
    pub(crate) all: bool,
    /// Draw the table, and request one move at each key press
    #[arg(long)]
    pub(crate) step: bool,
    /// Serve a page on which to watch the cards, at a loopback address [default: a free port]
    #[arg(long, value_name = "ADDR", conflicts_with_all = ["step", "json"])]
    #[arg(num_args = 0..=1, require_equals = true, default_missing_value = "127.0.0.1:0")]
    pub(crate) web: Option<String>,
    /// Print the verdict as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) public: PublicPuzzle,
}

#[derive(Args)]
#[command(group(ArgGroup::new("source").args(["prover", "proof"]).required(true)))]
#[command(mut_arg("idle_timeout", |arg| {
    arg.help("Give up on a prover that is silent for this long [default: 15]")
}))]
pub(crate) struct Verify {
    /// A file, - for standard input, or a one-line grid, link, id or sum
    pub(crate) puzzle: PathBuf,
    /// Where the prover listens, such as http://127.0.0.1:7001
    #[arg(long, value_name = "URL")]
    pub(crate) prover: Option<Address>,
    /// Check this proof file, or the proof in this message, or - for standard input, with no network
    #[arg(long, value_name = "FILE", conflicts_with_all = ["chosen", "save", "ahead"])]
    pub(crate) proof: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) protocol: ProtocolChoice,
    /// Keep the run as a proof file
    #[arg(long, value_name = "FILE")]
    pub(crate) save: Option<PathBuf>,
    /// Take every puzzle of a collection, and print a line for each; --proof or --save then names
    /// a folder of 1.proof, 2.proof and so on
    #[arg(long, conflicts_with = "index")]
    pub(crate) all: bool,
    /// Reject a prover of any other name
    #[arg(long, value_name = "EXPECTED", value_parser = Name::from_typed)]
    pub(crate) name: Option<Name>,
    /// Request at most this many moves ahead; 1 waits for each answer [default and most: 4096]
    #[arg(long, value_name = "MOVES", value_parser = counted_from_one)]
    pub(crate) ahead: Option<NonZeroUsize>,
    #[command(flatten)]
    pub(crate) timeouts: Timeouts,
    /// Print the verdict as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) public: PublicPuzzle,
    #[command(flatten)]
    pub(crate) dialling: Dialling,
}

#[derive(Args)]
#[command(group(ArgGroup::new("destination").args(["verifier", "out"]).required(true)))]
#[command(mut_arg("idle_timeout", |arg| {
    arg.help("Give up on a verifier that is silent for this long [default: 60]")
}))]
#[command(mut_arg("chosen", |arg| {
    arg.help(
        "The protocol [default: short with --text, method-b for classic grids up to 9×9, and \
         otherwise fast]",
    )
}))]
pub(crate) struct Prove {
    /// A file, - for standard input, or a one-line grid, link, id or sum
    pub(crate) puzzle: PathBuf,
    /// A file with the solution, or - for standard input [default: the one in the puzzle's file]
    #[arg(long, value_name = "FILE")]
    pub(crate) solution: Option<PathBuf>,
    /// Where the verifier daemon listens, such as http://127.0.0.1:7002
    #[arg(long, value_name = "URL")]
    pub(crate) verifier: Option<Address>,
    /// Write a proof file, with no network
    #[arg(long, value_name = "FILE")]
    pub(crate) out: Option<PathBuf>,
    /// Write the proof as a block of text that fits in a chat message
    #[arg(long, conflicts_with = "verifier")]
    pub(crate) text: bool,
    #[command(flatten)]
    pub(crate) protocol: ProtocolChoice,
    /// Take every puzzle of a collection, and print a line for each; --out then names a folder
    #[arg(long, conflicts_with = "index")]
    pub(crate) all: bool,
    #[command(flatten)]
    pub(crate) prover: ProverOptions,
    #[command(flatten)]
    pub(crate) timeouts: Timeouts,
    /// Print the result as one line of JSON
    #[arg(long)]
    pub(crate) json: bool,
    #[command(flatten)]
    pub(crate) in_room: InRoom,
    #[command(flatten)]
    pub(crate) public: PublicPuzzle,
    #[command(flatten)]
    pub(crate) dialling: Dialling,
}

#[derive(Args)]
#[command(next_help_heading = "In a room")]
pub(crate) struct InRoom {
    /// The file with the secret that keeps your names yours, which is made if need be [default:
    /// twodecks/player.key in your data folder]
    #[arg(long, value_name = "FILE", env = "TWODECKS_PLAYER_KEY", hide_env_values = true)]
    pub(crate) player_key: Option<PathBuf>,
    /// Take over your name from another device, with the code that the host gave you
    #[arg(long, value_name = "CODE", conflicts_with_all = ["out", "all"])]
    pub(crate) move_code: Option<String>,
    /// Save the receipt that a contest gives for the result
    #[arg(long, value_name = "FILE", conflicts_with_all = ["out", "all"])]
    pub(crate) receipt: Option<PathBuf>,
}
