//! One connection: its TLS, who is behind it, and when it is closed.

use std::{convert::Infallible, net::SocketAddr, pin::pin, time::Duration};

use hyper::{body::Incoming, server::conn::http2, service::service_fn};
use hyper_util::rt::{TokioExecutor, TokioIo, TokioTimer};
use tokio::{
    io::{self, AsyncRead, AsyncWrite, AsyncWriteExt},
    net::TcpStream,
    time::{sleep, timeout},
};
use tokio_rustls::TlsAcceptor;
use tokio_util::sync::CancellationToken;
use tonic::{Request, Status, body::Body, codegen::http, service::Routes};
use tower::ServiceExt;
use twodecks_common::Name;

use super::{
    Runs,
    activity::{Activity, Watched},
};
use crate::{
    Broken, CONNECTION_WINDOW, FAREWELL, STREAM_WINDOW,
    broken::root_cause,
    tls::{ServerTls, certified_name},
};

/// How long a new connection has for its handshake, and again for its first call.
const GREETING: Duration = Duration::from_secs(10);
/// How long a connection past the limit is kept, to be told so.
const TURNING_AWAY: Duration = Duration::from_secs(2);
const BETWEEN_LOOKS: Duration = Duration::from_millis(500);
/// Room for health checks and listings beside the runs.
const OTHER_CALLS: usize = 64;
const HEALTH_CHECK: &str = "/grpc.health.v1.Health/Check";

/// Who is calling.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Peer {
    /// Where the connection comes from.
    pub address: SocketAddr,
    /// Whether the daemon asks for certificates. If so, this peer showed a good one.
    pub is_certified: bool,
    /// The name in that certificate, if it has a valid one.
    pub name: Option<Name>,
}

impl Peer {
    /// The caller of a request that came through a [`Host`](super::Host).
    pub fn of<T>(request: &Request<T>) -> Result<Self, Status> {
        request.extensions().get().cloned().ok_or_else(|| Status::internal("the caller is unknown"))
    }
}

/// What every connection of a daemon goes through.
pub(super) struct Door {
    pub(super) tls: Option<ServerTls>,
    pub(super) routes: Routes,
    pub(super) runs: Runs,
    pub(super) draining: CancellationToken,
}

impl Door {
    pub(super) async fn serve(&self, socket: TcpStream, address: SocketAddr, is_admitted: bool) {
        let longest = if is_admitted { Duration::MAX } else { TURNING_AWAY };
        timeout(longest, self.secure(socket, address, is_admitted)).await.ok();
    }

    async fn secure(&self, socket: TcpStream, address: SocketAddr, is_admitted: bool) {
        let stranger = Peer { address, is_certified: false, name: None };
        let Some(tls) = &self.tls else { return self.speak(socket, stranger, is_admitted).await };
        let handshake = TlsAcceptor::from(tls.config.clone()).accept(socket).into_fallible();
        match timeout(self.greeting(), handshake).await {
            Ok(Ok(secured)) => {
                let name = certified_name(secured.get_ref().1.peer_certificates());
                let peer = Peer { address, is_certified: tls.is_mutual, name };
                self.speak(secured, peer, is_admitted).await;
            }
            Ok(Err((error, mut socket))) => {
                self.runs.metrics().refused("tls");
                tracing::warn!(peer = %address, reason = root_cause(&error), "TLS failed");
                // Closing with bytes unread would reset the connection, and lose the alert.
                socket.shutdown().await.ok();
                timeout(FAREWELL, io::copy(&mut socket, &mut io::sink())).await.ok();
            }
            Err(_silent) => {}
        }
    }

    async fn speak(
        &self,
        socket: impl AsyncRead + AsyncWrite + Send + Unpin + 'static,
        peer: Peer,
        is_admitted: bool,
    ) {
        let (limits, activity) = (self.runs.limits(), Activity::new());
        let service = service_fn(|mut request: http::Request<Incoming>| {
            request.extensions_mut().insert(peer.clone());
            let (call, response) = (activity.begin(), self.respond(request, is_admitted));
            async { Ok::<_, Infallible>(response.await.map(|body| Watched { body, call })) }
        });
        let connection = http2::Builder::new(TokioExecutor::new())
            .timer(TokioTimer::new())
            .max_concurrent_streams((limits.most_runs + OTHER_CALLS) as u32)
            .initial_stream_window_size(STREAM_WINDOW)
            .initial_connection_window_size(CONNECTION_WINDOW)
            .keep_alive_interval(limits.idle_timeout)
            .keep_alive_timeout(limits.idle_timeout.max(GREETING))
            .serve_connection(TokioIo::new(socket), service);
        let mut connection = pin!(connection);

        let is_stalled = || activity.stalled_for() > limits.idle_timeout + FAREWELL;
        let patience =
            || if activity.was_ever_used() { limits.idle_timeout } else { self.greeting() };
        tokio::select! {
            _ = &mut connection => return,
            () = self.draining.cancelled() => {}
            () = until(|| is_stalled() || activity.quiet_for() > patience()) => {}
        }
        connection.as_mut().graceful_shutdown();
        tokio::select! {
            _ = connection => {}
            () = until(|| is_stalled() || activity.quiet_for() > FAREWELL) => {}
        }
    }

    fn respond(
        &self,
        request: http::Request<Incoming>,
        is_admitted: bool,
    ) -> impl Future<Output = http::Response<Body>> + use<> {
        let (routes, limits) = (self.routes.clone(), self.runs.limits());
        let (idle, most) = (limits.idle_timeout, limits.most_connections);
        async move {
            if !is_admitted && request.uri().path() != HEALTH_CHECK {
                let words = format!("the limit of {most} connections is reached; try again later");
                return Status::resource_exhausted(words).into_http();
            }
            match timeout(idle, routes.oneshot(request)).await {
                Ok(Ok(response)) => response,
                Err(_) => Broken::Silent(idle).to_status("caller").into_http(),
            }
        }
    }

    fn greeting(&self) -> Duration {
        GREETING.min(self.runs.limits().idle_timeout)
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
