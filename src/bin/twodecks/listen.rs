//! Where a daemon listens, and the signals that it takes.

use std::{io, net::SocketAddr, path::Path, sync::Arc};

use socket2::SockRef;
use tokio::net::{TcpListener, lookup_host};
use tokio_util::sync::CancellationToken;
use twodecks_common::printable;
use twodecks_transport::{
    daemon::{Limits, Server},
    tls::ServerTls,
};
use twodecks_verifier::store::Store;

use crate::{
    args::Serving,
    exit::{CommandError, Context, Result},
    output,
};

/// With the usual 128, some of a class that connects at once would wait a second for TCP to try again.
const BACKLOG: i32 = 1024;

/// Binds a daemon's ports. The second part is the lines that say where they are, to be printed once
/// the daemon is ready. `load_tls` is called now, and again at each SIGHUP.
pub(crate) async fn open(
    on: &str,
    serving: &Serving,
    usual: Limits,
    load_tls: impl Fn() -> Result<Option<ServerTls>> + Send + 'static,
) -> Result<(Server, String)> {
    let tls = load_tls()?;
    let only_loopback = (tls.is_none() && !serving.insecure).then_some(
        "other machines could connect, with no encryption or authentication; use TLS (see \
         `twodecks certs`), or pass --insecure to allow that",
    );
    let (listener, address) = bind(on, "--listen", only_loopback).await?;
    let mut ready = format!("listening on {address}");
    let mut server = Server::new(listener, limits(serving, usual));
    server.tls = tls;
    if let Some(on) = &serving.metrics {
        let (listener, address) = bind(on, "--metrics", None).await?;
        ready += &format!("\nmetrics on http://{address}/metrics");
        server.metrics = Some(listener);
    }
    allow_files_for(&server.runs.limits);
    cancel_on_signal(server.shutdown.clone()).context("signals")?;
    #[cfg(unix)]
    reload_on_hangup(server.tls.clone(), load_tls).context("signals")?;
    Ok((server, ready))
}

/// Binds the address that `option` gave. With a reason, it refuses all but loopback.
pub(crate) async fn bind(
    on: &str,
    option: &str,
    only_loopback: Option<&str>,
) -> Result<(TcpListener, SocketAddr)> {
    let refuse =
        |message| CommandError::about(format_args!("cannot listen on {}", printable(on)), message);
    let addresses: Vec<_> = lookup_host(on)
        .await
        .map_err(|error| {
            refuse(format!("{error}; write an address and a port, like 127.0.0.1:7001"))
        })?
        .collect();
    let is_exposed = addresses.iter().any(|address| !address.ip().is_loopback());
    if let Some(reason) = only_loopback.filter(|_| is_exposed) {
        return Err(refuse(reason.into()));
    }
    let listener = TcpListener::bind(&addresses[..]).await;
    listener
        .and_then(|listener| {
            SockRef::from(&listener).listen(BACKLOG)?;
            listener.local_addr().map(|address| (listener, address))
        })
        .map_err(|error| refuse(format!("{error}; choose another with {option}")))
}

pub(crate) fn open_store(data: &Path, max_proof_bytes: u64) -> Result<Arc<Store>> {
    Store::open(data, max_proof_bytes).context(format!("--data {}", output::display_path(data)))
}

/// A server on a free port of this machine, for a daemon that only this process dials.
pub(crate) async fn on_loopback(limits: Limits) -> Result<(Server, SocketAddr)> {
    let (listener, address) = bind("127.0.0.1:0", "--listen", None).await?;
    Ok((Server::new(listener, limits), address))
}

fn limits(serving: &Serving, usual: Limits) -> Limits {
    Limits {
        deadlines: serving.timeouts.or(usual.deadlines),
        drain_timeout: serving.drain_timeout.unwrap_or(usual.drain_timeout),
        max_connections: serving.max_connections.unwrap_or(usual.max_connections),
        max_runs: serving.max_runs.unwrap_or(usual.max_runs),
        max_message_bytes: serving.max_message_bytes.unwrap_or(usual.max_message_bytes),
    }
}

/// Many systems start a process with room for only 1024 open files.
fn allow_files_for(limits: &Limits) {
    /// For plain HTTP, connections that are being turned away, and the database.
    const OTHERS: usize = 1200;
    // Half as many again may be in their TLS handshake, and in a room each may bring a proof's file.
    let wanted = (limits.max_connections * 5 / 2 + 2 * limits.max_runs + OTHERS) as u64;
    if rlimit::increase_nofile_limit(wanted).is_ok_and(|allowed| allowed < wanted) {
        output::warn(&format!("the limits may need {wanted} open files; raise `ulimit -n`"));
    }
}

#[cfg(unix)]
pub(crate) fn cancel_on_signal(shutdown: CancellationToken) -> io::Result<()> {
    use tokio::signal::unix::{SignalKind, signal};
    for kind in [SignalKind::terminate(), SignalKind::interrupt()] {
        let (mut signal, shutdown) = (signal(kind)?, shutdown.clone());
        tokio::spawn(async move { signal.recv().await.inspect(|()| shutdown.cancel()) });
    }
    Ok(())
}

#[cfg(unix)]
fn reload_on_hangup(
    tls: Option<ServerTls>,
    load_tls: impl Fn() -> Result<Option<ServerTls>> + Send + 'static,
) -> io::Result<()> {
    use tokio::signal::unix::{SignalKind, signal};
    let mut hangups = signal(SignalKind::hangup())?;
    tokio::spawn(async move {
        while hangups.recv().await.is_some() {
            match tokio::task::block_in_place(&load_tls).map(|new| tls.as_ref().zip(new)) {
                Ok(Some((tls, new))) => {
                    tls.replace(&new);
                    tracing::info!("reloaded the certificates");
                }
                Ok(None) => tracing::info!("SIGHUP does not stop a daemon; send SIGTERM for that"),
                Err(error) => tracing::error!(%error, "keeping the old certificates"),
            }
        }
    });
    Ok(())
}

#[cfg(not(unix))]
pub(crate) fn cancel_on_signal(shutdown: CancellationToken) -> io::Result<()> {
    tokio::spawn(async move { tokio::signal::ctrl_c().await.inspect(|()| shutdown.cancel()) });
    Ok(())
}
