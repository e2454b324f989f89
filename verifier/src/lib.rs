//! The side of twodecks that checks a proof. It never sees a solution, or the prover's code.

mod client;
mod daemon;
mod json;
mod options;
mod requests;
mod run;
pub mod store;

pub use client::verify;
pub use daemon::{Listed, Settings, Ticket, Verifier, is_key};
pub use json::{RunJson, VerdictJson, rfc_3339};
pub use options::Options;
pub use run::{Inconclusive, Report};
