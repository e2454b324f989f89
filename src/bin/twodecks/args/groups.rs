//! Options that several commands take. A command may put their help in its own words.

use std::time::Duration;

use clap::Args;
use twodecks_common::{Name, Protocol};
use twodecks_prover::cheat::Cheat;
use twodecks_transport::Deadlines;

use super::values::{cheats, protocols, seconds};

#[derive(Args)]
pub(crate) struct ProtocolChoice {
    /// The protocol [default: method-b for classic grids up to 9×9, and otherwise fast]
    #[arg(long = "protocol", value_name = "P", value_parser = protocols())]
    pub(crate) chosen: Option<Protocol>,
}

#[derive(Args)]
pub(crate) struct ProverOptions {
    /// The name that gets the credit [default: the certificate's, or anonymous]
    #[arg(long, value_parser = Name::from_typed)]
    pub(crate) name: Option<Name>,
    /// Cheat, to test a verifier
    #[arg(long, value_name = "HOW", value_parser = cheats())]
    pub(crate) cheat: Option<Cheat>,
}

#[derive(Args)]
pub(crate) struct Timeouts {
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) idle_timeout: Option<Duration>,
    /// Give up on a run that lasts this long [default: 3600]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub(crate) run_timeout: Option<Duration>,
}

impl Timeouts {
    /// Each as it was given, or else the `usual` one.
    pub(crate) fn or(&self, usual: Deadlines) -> Deadlines {
        Deadlines {
            idle: self.idle_timeout.unwrap_or(usual.idle),
            total: self.run_timeout.unwrap_or(usual.total),
        }
    }
}
