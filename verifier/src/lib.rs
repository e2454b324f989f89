//! The side of twodecks that checks a proof. It never sees a solution, or the prover's code.

mod client;
mod daemon;
mod file;
mod options;
mod report;
mod requests;
mod run;
mod store;
mod web;

pub use client::verify;
pub use daemon::{Settings, Verifier};
pub use file::check_proof;
pub use options::{Options, Progress};
pub use report::{Inconclusive, Report, Verdict};
pub use store::{Store, StoreError};
pub use twodecks_proof::Accepted;
pub use twodecks_transport::{Address, ParseAddressError};
pub use web::{
    DemoBackend, Page, PageError, ProverFuture, Room, Visitors, check_fits_page, one_file_page,
};
