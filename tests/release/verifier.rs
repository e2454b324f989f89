//! `twodecks_verifier`.

use std::{
    convert::Infallible,
    error::Error,
    fmt::Debug,
    io::{self, Read, Write},
    num::NonZeroUsize,
    path::Path,
    time::Duration,
};

use tokio::net::TcpListener;
use tonic::Status;
use twodecks_common::{
    Game, Name, NoRandomness, Protocol, Puzzle, Rejection, Tally, narration::Moment,
};
use twodecks_proto::v1;
use twodecks_transport::{Address, BadAddress, Broken, Dialer, daemon::Host, proof::Unreadable};
use twodecks_verifier::{
    Accepted, Cast, Inconclusive, Options, Page, Progress, Report, Serving, Settings, Store,
    StoreError, Verdict, Verifier, Visitors, check_proof, verify,
};

use crate::Own;

async fn _verify(game: Game, address: &Address, options: Options) -> Report {
    verify(game, address, options).await
}

implements!(Settings: Clone, Default, Send, Sync);
fields!(Settings {
    protocols: Vec<Protocol>,
    provers: Vec<(Name, Address)>,
    dialer: Dialer,
    operators: Vec<Name>,
});

implements!(Verifier: Clone, Send, Sync);
async fn _verifier_run(
    it: &Verifier,
    request: &v1::StartRunRequest,
    on_progress: impl FnMut(Progress) + Send + 'static,
) -> Result<v1::Record, Status> {
    Verifier::run(it, request, on_progress).await
}
const _: fn(Vec<(String, Puzzle)>, Store, Settings, &Host) -> Verifier = Verifier::new;
async fn _verifier_serve(it: &Verifier, host: Host) -> io::Result<()> {
    Verifier::serve(it, host).await
}
async fn _verifier_serve_page(it: Verifier, listener: TcpListener, page: Page) -> Infallible {
    Verifier::serve_page(it, listener, page).await
}

implements!(Accepted: Debug, Send, Sync);

implements!(Options: Default, Send);
fields!(Options {
    expected_name: Option<Name>,
    idle_timeout: Duration,
    run_timeout: Duration,
    moves_ahead: NonZeroUsize,
    on_progress: Box<dyn FnMut(Progress) + Send>,
    dialer: Dialer,
    save_to: Option<Box<dyn Write + Send>>,
    audience: Option<Box<dyn FnMut(Moment<'_>) + Send>>,
});

implements!(Progress: Copy, Debug, Eq, Send, Sync);
fields!(Progress { checked: usize, total: usize });

fn _check_proof(puzzle: &Puzzle, file: impl Read, options: Options) -> Result<Report, Unreadable> {
    check_proof(puzzle, file, options)
}

implements!(Inconclusive: Error, Send, Sync);
const _: fn(Broken) -> Inconclusive = Inconclusive::Broken;
const _: fn(NoRandomness) -> Inconclusive = Inconclusive::NoRandomness;
variants!(Inconclusive: Failed);
implements!(Inconclusive: From<Broken>);
implements!(Inconclusive: From<NoRandomness>);

implements!(Report: Debug, Send, Sync);
fields!(Report {
    verdict: Verdict,
    protocol: Option<Protocol>,
    prover: Option<Name>,
    is_authenticated: bool,
    tally: Tally,
    bytes: u64,
    elapsed: Duration,
    saved: Option<io::Result<()>>,
});
const _: fn(&Report, &Puzzle) -> v1::Record = Report::to_record;

implements!(Verdict: Debug, Send, Sync);
const _: fn(Accepted) -> Verdict = Verdict::Accepted;
const _: fn(Rejection) -> Verdict = Verdict::Rejected;
const _: fn(Inconclusive) -> Verdict = Verdict::Inconclusive;
const _: fn(&Verdict) -> Option<String> = Verdict::reason;

implements!(Store: Clone, Send, Sync);
const _: fn(&Path, u64) -> Result<Store, StoreError> = Store::open;
const _: fn(u64) -> Result<Store, StoreError> = Store::in_memory;

implements!(StoreError: Clone, Eq, Error, Send, Sync);

impl Cast for Own {
    fn provers(&self) -> Vec<(String, String)> {
        unreachable!()
    }
    fn serve(&self, _: &str, _: &Game, _: TcpListener) -> Result<Serving, String> {
        unreachable!()
    }
}

implements!(Page: Default, Send, Sync);
fields!(Page { host_names: Vec<String>, visitors: Visitors });

const _: Option<Box<Serving>> = None;

implements!(Visitors: Default, Send, Sync);
const _: fn(Box<dyn Cast>) -> Visitors = Visitors::Demo;
variants!(Visitors: Watch, StartRuns);

const _: fn(twodecks_verifier::Address) -> Address = |same| same;
const _: fn(twodecks_verifier::BadAddress) -> BadAddress = |same| same;
