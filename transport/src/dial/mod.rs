//! Connecting to a daemon.

mod diagnosis;
mod responses;

use std::{
    future::ready,
    io,
    sync::{Arc, OnceLock},
    time::Duration,
};

use hyper_util::rt::TokioIo;
use rustls::pki_types::ServerName;
use tokio::{
    io::{AsyncRead, AsyncWrite},
    net::TcpStream,
    time::{Instant, sleep, timeout},
};
use tokio_rustls::TlsConnector;
use tonic::{
    Code, Status,
    body::Body,
    codegen::http::{HeaderName, Request, Response},
    transport::{Channel, Uri},
};
use tower::{ServiceExt, util::BoxCloneSyncService};
use twodecks_common::Name;

use crate::{
    Address, CONNECTION_WINDOW, ROOM_KEY, STREAM_WINDOW, TransportError,
    error::{message_of, root_cause},
    tls::{ClientTls, certified_name, explain},
};
use diagnosis::Diagnosing;

const RETRY_INTERVAL: Duration = Duration::from_millis(100);

/// A connection for a generated gRPC client. If TLS has ended it, its calls say why.
pub type Connection = BoxCloneSyncService<Request<Body>, Response<Body>, Status>;

/// How to reach daemons.
#[derive(Clone, Default)]
pub struct Dialer {
    /// If set, an `http` address is refused. If not, `https` trusts this machine's authorities.
    pub tls: Option<ClientTls>,
    /// How long to keep trying a daemon that is not listening or not ready.
    pub wait: Duration,
}

impl Dialer {
    /// Connects and begins a call, each within `limit`. Also returns the name in the daemon's
    /// certificate. It tries both again, since a proxy is listening before its daemon is ready.
    pub async fn call<T, F: Future<Output = Result<T, Status>>>(
        &self,
        address: &Address,
        limit: Duration,
        mut begin: impl FnMut(Connection) -> F,
    ) -> Result<(T, Option<Name>), TransportError> {
        let start = Instant::now();
        let may_retry = || start.elapsed() + RETRY_INTERVAL < self.wait;
        loop {
            let connected = timeout(limit, self.connect(address)).await;
            match connected
                .unwrap_or_else(|_| Err(Failure::Other(format!("no answer in {limit:?}"))))
            {
                Err(Failure::NotListening(_)) if may_retry() => {}
                Err(failure) => return Err(failure.at(address)),
                Ok((connection, name)) => match timeout(limit, begin(connection)).await {
                    Ok(Ok(begun)) => return Ok((begun, name)),
                    Ok(Err(status)) if is_not_ready(&status) && may_retry() => {}
                    Ok(Err(status)) if is_not_ready(&status) => {
                        return Err(Failure::Other(message_of(&status)).at(address));
                    }
                    Ok(Err(status)) => return Err(status.into()),
                    Err(_) => return Err(TransportError::IdleTimeout(limit)),
                },
            }
            sleep(RETRY_INTERVAL).await;
        }
    }

    async fn connect(&self, address: &Address) -> Result<(Connection, Option<Name>), Failure> {
        let tls = match (&self.tls, address.is_tls()) {
            (None, false) => None,
            (None, true) => Some(ClientTls::new(None, None).map_err(Failure::other)?),
            (Some(tls), true) => Some(tls.clone()),
            (Some(_), false) => return Err(Failure::Other("TLS needs an https:// URL".into())),
        };
        let tcp = TcpStream::connect(address.socket()).await;
        let tcp = tcp.map_err(|error| Failure::NotListening(root_cause(&error)))?;
        tcp.set_nodelay(true).map_err(Failure::other)?;
        let Some(tls) = tls else { return speak(address, tcp, None).await };
        let host = ServerName::try_from(address.socket().0.to_owned()).map_err(Failure::other)?;
        let secured = TlsConnector::from(tls.config()).connect(host, tcp).await;
        let secured = secured.map_err(|error| Failure::Other(explain::to_client(&error)))?;
        let name = certified_name(secured.get_ref().1.peer_certificates());
        speak(address, secured, name).await
    }
}

enum Failure {
    NotListening(String),
    Other(String),
}

impl Failure {
    fn other(error: impl std::error::Error) -> Self {
        Self::Other(root_cause(&error))
    }

    fn at(self, address: &Address) -> TransportError {
        let (Self::NotListening(cause) | Self::Other(cause)) = self;
        TransportError::Unreachable { address: address.clone(), cause }
    }
}

/// What a draining daemon says, or a load balancer with no replica up.
fn is_not_ready(status: &Status) -> bool {
    status.code() == Code::Unavailable
}

/// HTTP/2 over this one socket. It never reconnects, so a certificate's name stays true of it.
async fn speak(
    address: &Address,
    socket: impl AsyncRead + AsyncWrite + Send + Unpin + 'static,
    name: Option<Name>,
) -> Result<(Connection, Option<Name>), Failure> {
    let cause = Arc::new(OnceLock::new());
    let (reader, writer) = tokio::io::split(socket);
    let mut socket = Some(TokioIo::new(tokio::io::join(Diagnosing::new(reader, &cause), writer)));
    let once = move |_| ready(socket.take().ok_or(io::Error::from(io::ErrorKind::NotConnected)));
    // tonic would add TLS of its own to an `https` endpoint, so only the requests name that scheme.
    let channel = Channel::builder(Uri::from_static("http://connected"))
        .origin(address.to_string().parse().map_err(Failure::other)?)
        .initial_stream_window_size(STREAM_WINDOW)
        .initial_connection_window_size(CONNECTION_WINDOW)
        .connect_with_connector(tower::service_fn(once))
        .await
        .map_err(|error| {
            Failure::Other(cause.get().cloned().unwrap_or_else(|| root_cause(&error)))
        })?;
    let explain = move |error: tonic::transport::Error| match cause.get() {
        Some(message) => Status::unknown(message.clone()),
        None => Status::from_error(error.into()),
    };
    let room_key = address.room_key.clone();
    let add_key = move |mut request: Request<Body>| {
        request
            .headers_mut()
            .extend(room_key.clone().map(|key| (HeaderName::from_static(ROOM_KEY), key)));
        request
    };
    let service = channel.map_request(add_key).map_response(responses::sanitize).map_err(explain);
    Ok((Connection::new(service), name))
}
