//! Plain HTTP beside gRPC, with the limits that `axum::serve` lacks.

use std::{convert::Infallible, net::SocketAddr, sync::Arc, time::Duration};

use axum::{Router, http::StatusCode};
use hyper::{Request, body::Incoming, server::conn::http1, service::service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpListener,
    task::JoinSet,
    time::timeout,
};
use tokio_io_timeout::TimeoutWriter;
use tower::ServiceExt;

use super::{
    Caller, accept,
    metrics::{Metrics, Refusal},
    pool::Pool,
    tenant::Tenant,
};

/// A browser keeps one for its events and opens up to five more as it needs them. When they run
/// out the idle ones yield, so this is a large class.
const MOST_CONNECTIONS: usize = 512;
/// For a request's headers, with room for cookies, and for what waits to be written.
const BUFFER_BYTES: usize = 32 << 10;
const MOST_QUIET: Duration = Duration::from_secs(10);
const MOST_STALLED: Duration = Duration::from_secs(30);
/// It bounds a reader that only trickles. Browsers and scrapers simply connect again.
const LONGEST_CONNECTION: Duration = Duration::from_secs(600);
const PAST_A_LIMIT: [StatusCode; 3] =
    [StatusCode::REQUEST_TIMEOUT, StatusCode::PAYLOAD_TOO_LARGE, StatusCode::SERVICE_UNAVAILABLE];

/// Serves `router` until the future is dropped, on at most 512 connections that callers share
/// fairly. Each request has its [`Caller`] as an extension.
///
/// A connection is closed after 10 seconds with no request, after 30 in which it takes nothing of a
/// response, and after 10 minutes in any case.
pub async fn serve_http(listener: TcpListener, router: Router) -> Infallible {
    serve(listener, router, Metrics::new()).await
}

pub(super) async fn serve(listener: TcpListener, router: Router, metrics: Metrics) -> Infallible {
    let (pool, mut connections) = (Pool::new(MOST_CONNECTIONS, &metrics), JoinSet::new());
    loop {
        let (socket, address) = accept::next(&listener, &mut connections).await;
        let tenant = Tenant::connection(Caller::at(address.ip()));
        let Some(claim) = pool.claim(&tenant, 1) else {
            metrics.refused(Refusal::Page);
            continue;
        };
        let (router, metrics) = (router.clone(), metrics.clone());
        connections.spawn(async move {
            answer(socket, address, &router, &tenant, &metrics).await;
            drop(claim);
        });
    }
}

/// The connection that a request came on.
#[derive(Clone)]
pub(super) struct Visit {
    pub(super) tenant: Arc<Tenant>,
    pub(super) address: SocketAddr,
}

/// Serves one connection, until it ends or is displaced.
pub(super) async fn answer(
    socket: impl AsyncRead + AsyncWrite,
    address: SocketAddr,
    router: &Router,
    tenant: &Arc<Tenant>,
    metrics: &Metrics,
) {
    let service = service_fn(|mut request: Request<Incoming>| async {
        tenant.progress();
        request.extensions_mut().insert(tenant.caller.clone());
        request.extensions_mut().insert(Visit { tenant: Arc::clone(tenant), address });
        let Ok(response) = router.clone().oneshot(request).await;
        if PAST_A_LIMIT.contains(&response.status()) {
            metrics.refused(Refusal::Page);
        }
        Ok::<_, Infallible>(response)
    });
    let mut socket = TimeoutWriter::new(socket);
    socket.set_timeout(Some(MOST_STALLED));
    let served = http1::Builder::new()
        .timer(TokioTimer::new())
        .header_read_timeout(MOST_QUIET)
        .max_buf_size(BUFFER_BYTES)
        .serve_connection(TokioIo::new(Box::pin(socket)), service);
    let served = tenant.displaced.run_until_cancelled(timeout(LONGEST_CONNECTION, served)).await;
    if matches!(served, Some(Ok(Err(error))) if error.is_parse_too_large()) {
        metrics.refused(Refusal::Page);
    }
}
