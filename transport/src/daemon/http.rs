//! Plain HTTP beside gRPC, with the limits that `axum::serve` lacks.

use std::{convert::Infallible, error::Error, sync::Arc, time::Duration};

use axum::{Router, http::StatusCode, response::Response};
use hyper::{Request, body::Incoming, service::service_fn};
use hyper_util::{
    rt::{TokioExecutor, TokioIo, TokioTimer},
    server::conn::auto,
};
use tokio::{net::TcpListener, task::JoinSet, time::timeout};
use tokio_io_timeout::TimeoutWriter;
use tower::ServiceExt;

use super::{
    Runs, Visit, accept,
    metrics::{Metrics, Refusal},
    pool::Pool,
};
use crate::sharing::{Caller, Tenant};

/// A browser keeps one for its events and opens up to five more as it needs them. When they run
/// out the idle ones yield, so this is a large class.
const MAX_CONNECTIONS: usize = 512;
/// For a request's headers, with room for cookies, and for what waits to be written.
const BUFFER_BYTES: usize = 32 << 10;
const HEADER_TIMEOUT: Duration = Duration::from_secs(10);
pub(super) const WRITE_TIMEOUT: Duration = Duration::from_secs(30);
/// It bounds a reader that only trickles. Browsers and scrapers simply connect again.
pub(super) const MAX_CONNECTION_AGE: Duration = Duration::from_secs(600);
const PAST_A_LIMIT: [StatusCode; 3] =
    [StatusCode::REQUEST_TIMEOUT, StatusCode::PAYLOAD_TOO_LARGE, StatusCode::SERVICE_UNAVAILABLE];

/// Serves `router` until the future is dropped. Each request has its [`Visit`] as an extension.
pub async fn serve_http(runs: Arc<Runs>, listener: TcpListener, router: Router) -> Infallible {
    let metrics = &runs.metrics;
    let (pool, mut connections) = (Pool::new(MAX_CONNECTIONS, metrics), JoinSet::new());
    loop {
        let (socket, address) = accept::next(&listener, &mut connections).await;
        let tenant = Tenant::connection(Caller::at(address.ip()));
        let Some(reservation) = pool.reserve(&tenant, 1) else {
            metrics.refused(Refusal::Page);
            continue;
        };
        let (router, metrics, visit) = (router.clone(), metrics.clone(), Visit { tenant, address });
        connections.spawn(async move {
            let service = service_fn(|request| answer(request, &router, visit.clone(), &metrics));
            let mut socket = TimeoutWriter::new(socket);
            socket.set_timeout(Some(WRITE_TIMEOUT));
            let builder = builder().http1_only();
            let served = builder.serve_connection(TokioIo::new(Box::pin(socket)), service);
            let served = timeout(MAX_CONNECTION_AGE, served);
            if let Some(Ok(Err(error))) = visit.tenant.displaced.run_until_cancelled(served).await {
                count_failure(&*error, &metrics);
            }
            drop(reservation);
        });
    }
}

/// For either version of HTTP, with the limits of the first.
pub(super) fn builder() -> auto::Builder<TokioExecutor> {
    let mut builder = auto::Builder::new(TokioExecutor::new());
    builder
        .http1()
        .timer(TokioTimer::new())
        .header_read_timeout(HEADER_TIMEOUT)
        .max_buf_size(BUFFER_BYTES);
    builder
}

/// Answers one request for a page.
pub(super) fn answer(
    mut request: Request<Incoming>,
    router: &Router,
    visit: Visit,
    metrics: &Metrics,
) -> impl Future<Output = Result<Response, Infallible>> + use<> {
    visit.tenant.progress();

    request.extensions_mut().insert(visit);
    let (response, metrics) = (router.clone().oneshot(request), metrics.clone());
    async move {
        response.await.inspect(|response| {
            if PAST_A_LIMIT.contains(&response.status()) {
                metrics.refused(Refusal::Page);
            }
        })
    }
}

/// Counts a connection that ended because its headers were too long.
pub(super) fn count_failure(error: &(dyn Error + 'static), metrics: &Metrics) {
    if error.downcast_ref().is_some_and(hyper::Error::is_parse_too_large) {
        metrics.refused(Refusal::Page);
    }
}
