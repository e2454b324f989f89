//! `demo --web`: a verifier daemon in memory, and its page.

use twodecks_common::Game;
use twodecks_proto::v1::StartRunRequest;
use twodecks_prover::{Limits, Prover};
use twodecks_transport::daemon::Server;
use twodecks_verifier::{Page, Settings, Store, Verifier, Visitors};

use super::{
    demo_provers::{DemoProvers, NAME},
    verifier_page::ready,
};
use crate::{
    exit::{CommandError, Exit},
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
) -> Result<Exit, CommandError> {
    let only_loopback = "the demo is for this machine only; use `serve verifier --web` for others";
    let (listener, address) = listen::bind(on, "--web=ADDR", Some(only_loopback)).await?;
    let (first_prover, first_address) = listen::bind("127.0.0.1:0", "--listen", None).await?;
    // Its seats are used, but it is never served: no prover dials a demo.
    let server =
        Server::new(listen::bind("127.0.0.1:0", "--listen", None).await?.0, Limits::default());
    let mut settings = Settings::default();
    // The demo takes such a grid only if it was told to.
    settings.shows_full_grids = true;
    settings.provers.push((NAME.parse().map_err(CommandError::new)?, first_address.into()));
    let store = Store::in_memory(MAX_PROOF_BYTES).map_err(CommandError::new)?;
    let verifier =
        Verifier::new(vec![(title.into(), game.puzzle().clone())], store, settings, &server);
    let shutdown = server.shutdown.clone();
    drop(server);
    listen::cancel_on_signal(shutdown.clone())
        .map_err(|error| CommandError::about("signals", error))?;

    let show = async {
        let protocol = game.protocol().name().into();
        let request = StartRunRequest { prover: NAME.into(), protocol, ..Default::default() };
        tokio::select! {
            run = verifier.run(&request, |_| {}) => run.map_err(|it| CommandError::new(it.message()))?,
            Err(failure) = twodecks_prover::serve(prover, first_prover, Limits::default()) => {
                return Err(CommandError::about("the prover stopped", failure));
            }
        };
        output::print(&format!(
            "Open this in a browser for a five-minute lesson and the cards. Stop with Ctrl-C.\n{}",
            ready(address)
        ))?;
        let mut page = Page::default();
        page.visitors = Visitors::Demo(Box::new(on_demand));
        match verifier.serve_page(listener, page).await {}
    };
    shutdown.run_until_cancelled(show).await.unwrap_or(Ok(Exit::Done))
}
