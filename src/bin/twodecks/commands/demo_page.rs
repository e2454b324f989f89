//! `demo --web`: a verifier daemon in memory, and its page.

use tokio_util::sync::CancellationToken;
use twodecks_common::Game;
use twodecks_proto::v1::StartRunRequest;
use twodecks_prover::Prover;
use twodecks_transport::daemon::{Limits, Runs};
use twodecks_verifier::{Settings, Verifier, store::Store};
use twodecks_web::{Page, Visitors};

use super::{
    demo_provers::{DemoProvers, NAME},
    verifier_page::ready,
};
use crate::{
    exit::{CommandError, Context, Exit, Result},
    listen, output,
};

/// The proofs are kept in memory. This is about two hundred of Method B at 9×9.
const MAX_PROOF_BYTES: u64 = 256 << 20;

/// Serves the page until a signal comes. Its first run is of `game`, against `prover`.
pub(super) async fn serve(
    on: &str,
    title: &str,
    game: &Game,
    prover: Prover,
    on_demand: DemoProvers,
) -> Result<Exit> {
    let only_loopback = "the demo is for this machine only; use `serve verifier --web` for others";
    let (listener, address) = listen::bind(on, "--web=ADDR", Some(only_loopback)).await?;
    let (first_prover, first_address) = listen::on_loopback(Limits::default()).await?;
    let settings = Settings {
        // The demo takes such a grid only if it was told to.
        shows_full_grids: true,
        provers: vec![(NAME.parse()?, first_address.into())],
        ..Settings::default()
    };
    let (puzzles, store) =
        (vec![(title.into(), game.puzzle().clone())], Store::in_memory(MAX_PROOF_BYTES)?);
    let verifier = Verifier::new(puzzles, store, settings, &Runs::new(Limits::default()));
    let shutdown = CancellationToken::new();
    listen::cancel_on_signal(shutdown.clone()).context("signals")?;

    let show = async {
        let protocol = game.protocol().name().into();
        let request = StartRunRequest { prover: NAME.into(), protocol, ..Default::default() };
        tokio::select! {
            run = verifier.run(&request, |_, _| {}) => run.map_err(|it| CommandError::new(it.message()))?,
            Err(failure) = twodecks_prover::serve(prover, first_prover) => {
                return Err(CommandError::about("the prover stopped", failure));
            }
        };
        output::print(&format!(
            "Open this in a browser for a five-minute lesson and the cards. Stop with Ctrl-C.\n{}",
            ready(address)
        ))?;
        let page = Page { visitors: Visitors::Demo(Box::new(on_demand)), ..Page::default() };
        match twodecks_web::serve_page(verifier, listener, page).await {}
    };
    shutdown.run_until_cancelled(show).await.unwrap_or(Ok(Exit::Done))
}
