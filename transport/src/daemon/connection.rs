//! One connection's calls and requests for pages, and when it is closed.

use std::{
    convert::Infallible,
    pin::pin,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering::Relaxed},
    },
    time::{Duration, Instant},
};

use axum::{
    Router,
    response::{IntoResponse, Response},
};
use futures_util::{FutureExt, future::BoxFuture};
use hyper::{
    Request, StatusCode, Version, body::Incoming, header::CONTENT_TYPE, service::service_fn,
};
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::{
    io::{AsyncRead, AsyncWrite},
    time::{sleep, timeout},
};
use tokio_io_timeout::TimeoutWriter;
use tokio_util::sync::CancellationToken;
use tonic::{Status, body::Body, service::Routes};
use tower::ServiceExt;

use super::{
    Peer, Runs, Visit,
    activity::Activity,
    bodies::{RequestBody, ResponseBody},
    call::Call,
    http::{self, MAX_CONNECTION_AGE, WRITE_TIMEOUT},
    metrics::Refusal,
};
use crate::{CLOSE_TIMEOUT, CONNECTION_WINDOW, TransportError, sharing::Tenant};

/// How long a new connection has for its handshake, and again for its first call.
const HANDSHAKE_TIMEOUT: Duration = Duration::from_secs(10);
const POLL_INTERVAL: Duration = Duration::from_millis(500);
/// Room for health checks and listings beside the runs.
const OTHER_CALLS: usize = 64;
/// How much of a response may wait for the socket before no more of it is made.
const SEND_BUFFER_BYTES: usize = 32 << 10;
const HEALTH_CHECK: &str = "/grpc.health.v1.Health/Check";
const HEALTH_WATCH: &str = "/grpc.health.v1.Health/Watch";

pub(super) struct Handler {
    pub(super) routes: Routes,
    /// What answers the requests that are no gRPC.
    pub(super) pages: Option<Router>,
    pub(super) runs: Arc<Runs>,
    /// How much a caller may send ahead on one stream.
    pub(super) window: u32,
    pub(super) draining: CancellationToken,
}

impl Handler {
    /// A connection that is not admitted gets only health checks answered.
    pub(super) async fn serve(
        &self,
        socket: impl AsyncRead + AsyncWrite + Send + Unpin + 'static,
        peer: Peer,
        tenant: &Arc<Tenant>,
        is_admitted: bool,
    ) {
        let (limits, activity) = (&self.runs.limits, Activity::new());
        let (start, is_http1) = (Instant::now(), AtomicBool::new(false));
        let service = service_fn(|mut request: Request<Incoming>| {
            is_http1.store(request.version() < Version::HTTP_2, Relaxed);
            let response = if is_grpc(&request) {
                request.extensions_mut().insert(peer.clone());
                let begun = self.begin(request, tenant, &activity, is_admitted);
                let response = async { begun?.await };
                response.map(|it| it.unwrap_or_else(Status::into_http).into_response()).boxed()
            } else {
                let visit = Visit { tenant: Arc::clone(tenant), address: peer.address };
                let begun = self.begin_page(request, visit, &activity, is_admitted);
                async { begun?.await }.map(IntoResponse::into_response).boxed()
            };
            response.map(Ok::<_, Infallible>)
        });
        let mut builder = http::builder();
        builder
            .http2()
            .timer(TokioTimer::new())
            .max_concurrent_streams((limits.max_runs + OTHER_CALLS) as u32)
            .initial_stream_window_size(self.window)
            .initial_connection_window_size(CONNECTION_WINDOW)
            .max_send_buf_size(SEND_BUFFER_BYTES)
            .keep_alive_interval(limits.deadlines.idle)
            .keep_alive_timeout(limits.deadlines.idle.max(HANDSHAKE_TIMEOUT));
        let builder = if self.pages.is_some() { builder } else { builder.http2_only() };
        let mut socket = TimeoutWriter::new(socket);
        socket.set_timeout(self.pages.is_some().then_some(WRITE_TIMEOUT));
        let mut connection =
            pin!(builder.serve_connection(TokioIo::new(Box::pin(socket)), service));

        let is_stalled = || activity.is_stalled(limits.deadlines.idle + CLOSE_TIMEOUT);
        // HTTP/1 has time-outs of its own for a quiet or stalled connection.
        let is_over = |limit| match is_http1.load(Relaxed) {
            true => start.elapsed() > MAX_CONNECTION_AGE,
            false => is_stalled() || activity.quiet_for() > limit,
        };
        let limit = || {
            if activity.was_ever_used() { limits.deadlines.idle } else { self.handshake_timeout() }
        };
        tokio::select! {
            ended = &mut connection => {
                return ended.unwrap_or_else(|error| http::count_failure(&*error, &self.runs.metrics));
            }
            () = self.draining.cancelled() => {}
            () = until(|| is_over(limit())) => {}
        }
        if is_stalled() {
            return;
        }
        connection.as_mut().graceful_shutdown();
        tokio::select! {
            _ = connection => {}
            () = until(|| is_over(CLOSE_TIMEOUT)) => {}
        }
    }

    pub(super) fn handshake_timeout(&self) -> Duration {
        HANDSHAKE_TIMEOUT.min(self.runs.limits.deadlines.idle)
    }

    fn begin_page(
        &self,
        request: Request<Incoming>,
        visit: Visit,
        activity: &Activity,
        is_admitted: bool,
    ) -> Result<BoxFuture<'static, Result<Response, StatusCode>>, StatusCode> {
        const BUSY: StatusCode = StatusCode::SERVICE_UNAVAILABLE;
        let pages = self.pages.as_ref().ok_or(StatusCode::UNSUPPORTED_MEDIA_TYPE)?;
        if !is_admitted {
            return Err(BUSY);
        }
        // One connection of HTTP/2 holds many requests at once, so each pays as a call does.
        let call = (request.version() == Version::HTTP_2)
            .then(|| Call::begin(&self.runs, &visit.tenant, activity, true).or(Err(BUSY)))
            .transpose()?;
        let tenant = call.as_ref().map_or(visit.tenant, |call| Arc::clone(&call.tenant));
        let response = http::answer(request, pages, Visit { tenant, ..visit }, &self.runs.metrics);
        let Some(call) = call else { return Ok(response.map(|Ok(it)| Ok(it)).boxed()) };
        Ok(Box::pin(async move {
            let response = timeout(MAX_CONNECTION_AGE, response);
            let Some(Ok(Ok(response))) = call.tenant.displaced.run_until_cancelled(response).await
            else {
                return Err(BUSY);
            };
            Ok(response.map(|body| ResponseBody::new(Body::new(body), call)).into_response())
        }))
    }

    /// A refusal drops the request at once, so that none of its data is kept.
    fn begin(
        &self,
        mut request: Request<Incoming>,
        connection: &Arc<Tenant>,
        activity: &Activity,
        is_admitted: bool,
    ) -> Result<impl Future<Output = Result<Response<Body>, Status>> + use<>, Status> {
        let (idle, max) = (self.runs.limits.deadlines.idle, self.runs.limits.max_connections);
        if !is_admitted && request.uri().path() != HEALTH_CHECK {
            let message = format!("the limit of {max} connections is reached; try again later");
            return Err(Status::resource_exhausted(message));
        }
        let is_watch = request.uri().path() == HEALTH_WATCH;
        let call = Call::begin(&self.runs, connection, activity, !is_watch)?;
        request.extensions_mut().insert(Arc::clone(&call));
        let request = request.map(|body| RequestBody::new(body, Arc::clone(&call)));
        let response = timeout(idle, self.routes.clone().oneshot(request));
        let runs = self.runs.clone();
        Ok(async move {
            let Ok(Ok(response)) = response.await else {
                runs.metrics.refused(Refusal::Request);
                return Err(TransportError::IdleTimeout(idle).to_status("caller"));
            };
            match call.refusal() {
                Some(refusal) => Err(refusal),
                None => Ok(response.map(|body| Body::new(ResponseBody::new(body, call)))),
            }
        })
    }
}

fn is_grpc(request: &Request<Incoming>) -> bool {
    let kind = request.headers().get(CONTENT_TYPE);
    request.version() == Version::HTTP_2
        && kind.is_some_and(|kind| kind.as_bytes().starts_with(b"application/grpc"))
}

async fn until(is_over: impl Fn() -> bool) {
    loop {
        sleep(POLL_INTERVAL).await;
        if is_over() {
            return;
        }
    }
}
