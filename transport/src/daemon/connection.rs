//! One connection's calls, and when it is closed.

use std::{convert::Infallible, pin::pin, sync::Arc, time::Duration};

use hyper::{body::Incoming, server::conn::http2, service::service_fn};
use hyper_util::rt::{TokioExecutor, TokioIo, TokioTimer};
use tokio::{
    io::{AsyncRead, AsyncWrite},
    time::{sleep, timeout},
};
use tokio_util::sync::CancellationToken;
use tonic::{Status, body::Body, codegen::http, service::Routes};
use tower::ServiceExt;

use super::{
    Peer, Runs,
    activity::Activity,
    bodies::{RequestBody, ResponseBody},
    call::Call,
    metrics::Refusal,
    tenant::Tenant,
};
use crate::{Broken, CONNECTION_WINDOW, FAREWELL};

/// How long a new connection has for its handshake, and again for its first call.
const GREETING: Duration = Duration::from_secs(10);
const BETWEEN_LOOKS: Duration = Duration::from_millis(500);
/// Room for health checks and listings beside the runs.
const OTHER_CALLS: usize = 64;
/// How much of a response may wait for the socket before no more of it is made.
const SEND_BUFFER_BYTES: usize = 32 << 10;
const HEALTH_CHECK: &str = "/grpc.health.v1.Health/Check";
const HEALTH_WATCH: &str = "/grpc.health.v1.Health/Watch";

pub(super) struct Server {
    pub(super) routes: Routes,
    pub(super) runs: Runs,
    /// How much a caller may send ahead on one stream.
    pub(super) window: u32,
    pub(super) draining: CancellationToken,
}

impl Server {
    /// A connection that is not admitted gets only health checks answered.
    pub(super) async fn serve(
        &self,
        socket: impl AsyncRead + AsyncWrite + Send + Unpin + 'static,
        peer: Peer,
        tenant: &Arc<Tenant>,
        is_admitted: bool,
    ) {
        let (limits, activity) = (self.runs.limits(), Activity::new());
        let service = service_fn(|mut request: http::Request<Incoming>| {
            request.extensions_mut().insert(peer.clone());
            let begun = self.begin(request, tenant, &activity, is_admitted);
            async {
                let response = async { begun?.await };
                Ok::<_, Infallible>(response.await.unwrap_or_else(Status::into_http))
            }
        });
        let connection = http2::Builder::new(TokioExecutor::new())
            .timer(TokioTimer::new())
            .max_concurrent_streams((limits.most_runs + OTHER_CALLS) as u32)
            .initial_stream_window_size(self.window)
            .initial_connection_window_size(CONNECTION_WINDOW)
            .max_send_buf_size(SEND_BUFFER_BYTES)
            .keep_alive_interval(limits.idle_timeout)
            .keep_alive_timeout(limits.idle_timeout.max(GREETING))
            .serve_connection(TokioIo::new(socket), service);
        let mut connection = pin!(connection);

        let is_stalled = || activity.is_stalled(limits.idle_timeout + FAREWELL);
        let patience =
            || if activity.was_ever_used() { limits.idle_timeout } else { self.greeting() };
        tokio::select! {
            _ = &mut connection => return,
            () = self.draining.cancelled() => {}
            () = until(|| is_stalled() || activity.quiet_for() > patience()) => {}
        }
        if is_stalled() {
            return;
        }
        connection.as_mut().graceful_shutdown();
        tokio::select! {
            _ = connection => {}
            () = until(|| is_stalled() || activity.quiet_for() > FAREWELL) => {}
        }
    }

    pub(super) fn greeting(&self) -> Duration {
        GREETING.min(self.runs.limits().idle_timeout)
    }

    /// A refusal drops the request at once, so that none of its data is kept.
    fn begin(
        &self,
        mut request: http::Request<Incoming>,
        connection: &Arc<Tenant>,
        activity: &Activity,
        is_admitted: bool,
    ) -> Result<impl Future<Output = Result<http::Response<Body>, Status>> + use<>, Status> {
        let (idle, most) = (self.runs.limits().idle_timeout, self.runs.limits().most_connections);
        if !is_admitted && request.uri().path() != HEALTH_CHECK {
            let words = format!("the limit of {most} connections is reached; try again later");
            return Err(Status::resource_exhausted(words));
        }
        let is_watch = request.uri().path() == HEALTH_WATCH;
        let call = Call::begin(&self.runs, connection, activity, !is_watch)?;
        request.extensions_mut().insert(Arc::clone(&call));
        let request = request.map(|body| RequestBody::new(body, Arc::clone(&call)));
        let response = timeout(idle, self.routes.clone().oneshot(request));
        let runs = self.runs.clone();
        Ok(async move {
            let Ok(Ok(response)) = response.await else {
                runs.metrics().refused(Refusal::Request);
                return Err(Broken::Silent(idle).to_status("caller"));
            };
            match call.refusal() {
                Some(refusal) => Err(refusal),
                None => Ok(response.map(|body| Body::new(ResponseBody::new(body, call)))),
            }
        })
    }
}

async fn until(is_over: impl Fn() -> bool) {
    loop {
        sleep(BETWEEN_LOOKS).await;
        if is_over() {
            return;
        }
    }
}
