//! The page of `serve verifier`.

use std::{convert::Infallible, future::pending, net::SocketAddr, sync::Arc};

use tokio::net::TcpListener;
use twodecks_verifier::Verifier;
use twodecks_web::{Page, Visitors};

use crate::{
    args::ServeVerifier,
    exit::{CommandError, Result},
    listen,
};

/// Binds the page's port, if there is to be a page, and adds its line to those that are `said`.
pub(super) async fn open(
    args: &ServeVerifier,
    said: &mut String,
) -> Result<Option<(TcpListener, Page)>> {
    let web = &args.web;
    let Some(on) = &web.web else {
        let is_set = web.web_public || web.web_runs || !web.web_host.is_empty();
        let message = "--web-public, --web-host and --web-runs need a page; give --web ADDR";
        return if is_set { Err(CommandError::new(message)) } else { Ok(None) };
    };
    if web.web_runs && args.provers.is_empty() {
        return Err(CommandError::new("--web-runs needs a prover; give --prover NAME=URL"));
    }
    let only_loopback = (!web.web_public).then_some(
        "other machines could read every puzzle and verdict, with no encryption or login; pass \
         --web-public to allow that",
    );
    let (listener, address) = listen::bind(on, "--web", only_loopback).await?;
    *said += &format!("\n{}", ready(address));
    let visitors = if web.web_runs { Visitors::StartRuns } else { Visitors::Watch };
    Ok(Some((listener, Page { host_names: web.web_host.clone(), visitors })))
}

/// It never ends, so that it lasts just as long as the daemon beside it.
pub(super) async fn serve(
    verifier: &Arc<Verifier>,
    opened: Option<(TcpListener, Page)>,
) -> Infallible {
    let Some((listener, page)) = opened else { return pending().await };
    twodecks_web::serve_page(verifier.clone(), listener, page).await
}

pub(super) fn ready(address: SocketAddr) -> String {
    format!("page on http://{address}/")
}
