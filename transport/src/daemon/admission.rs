//! Letting a connection in: its TLS, who is behind it, and whether there is room for it.

use std::{net::SocketAddr, sync::Arc, time::Duration};

use tokio::{
    io::{self, AsyncRead, AsyncWrite, AsyncWriteExt},
    net::{TcpListener, TcpStream},
    task::JoinSet,
    time::timeout,
};
use tokio_rustls::{TlsAcceptor, server::TlsStream};

use super::{Peer, accept, connection::Handler, metrics::Refusal, pool::Pool};
use crate::{
    CLOSE_TIMEOUT,
    sharing::{Caller, Tenant},
    tls::{ServerTls, certified_name, explain},
};

/// Connections past the limit that are still told so. Any more are closed unheard.
const MAX_REFUSED: usize = 64;
/// How long one of those is kept.
const REFUSED_TIMEOUT: Duration = Duration::from_secs(2);

pub(super) struct Admission {
    tls: Option<ServerTls>,
    handler: Handler,
    /// Apart from the connections, so that a stranger displaces nobody who has a certificate.
    handshakes: Arc<Pool>,
    connections: Arc<Pool>,
    refused: Arc<Pool>,
}

impl Admission {
    pub(super) fn new(tls: Option<ServerTls>, handler: Handler) -> Self {
        let max = handler.runs.limits.max_connections;
        let capacities = [(max / 2).max(MAX_REFUSED), max, MAX_REFUSED];
        let [handshakes, connections, refused] =
            capacities.map(|capacity| Pool::new(capacity, &handler.runs.metrics));
        Self { tls, handler, handshakes, connections, refused }
    }

    pub(super) async fn admit(self: Arc<Self>, listener: TcpListener, open: &mut JoinSet<()>) {
        loop {
            let (socket, address) = accept::next(&listener, open).await;
            let admission = Arc::clone(&self);
            open.spawn(async move { admission.serve(socket, address).await.unwrap_or_default() });
        }
    }

    async fn serve(&self, socket: TcpStream, address: SocketAddr) -> Option<()> {
        let (_counted, stranger) =
            (self.handler.runs.metrics.connection(), Caller::at(address.ip()));
        let Some(tls) = &self.tls else {
            let peer = Peer { address, is_certified: false, name: None };
            return self.let_in(socket, peer, stranger).await;
        };
        let secured = self
            .with_handshake_slot(&stranger, Box::pin(self.secure(tls, socket, address)))
            .await?;
        let chain = secured.get_ref().1.peer_certificates();
        let peer = Peer { address, is_certified: chain.is_some(), name: certified_name(chain) };
        let caller = chain.and_then(Caller::certified).unwrap_or(stranger);
        self.let_in(Box::new(secured), peer, caller).await
    }

    /// A daemon with pages is a room, whose class shares an address.
    fn tenant(&self, caller: Caller) -> Arc<Tenant> {
        match self.handler.pages {
            Some(_) => Tenant::at_shared_address(caller),
            None => Tenant::connection(caller),
        }
    }

    /// Holds a place among the handshakes while the `handshake` lasts.
    async fn with_handshake_slot<T>(
        &self,
        stranger: &Caller,
        handshake: impl Future<Output = Option<T>>,
    ) -> Option<T> {
        let tenant = self.tenant(stranger.clone());
        let Some(_reservation) = self.handshakes.reserve(&tenant, 1) else {
            self.handler.runs.metrics.refused(Refusal::Connections);
            return None;
        };
        tenant.displaced.run_until_cancelled(handshake).await?
    }

    async fn secure(
        &self,
        tls: &ServerTls,
        socket: TcpStream,
        address: SocketAddr,
    ) -> Option<TlsStream<TcpStream>> {
        let handshake = TlsAcceptor::from(tls.config(self.handler.pages.is_some()))
            .accept(socket)
            .into_fallible();
        let (error, mut socket) =
            match timeout(self.handler.handshake_timeout(), handshake).await.ok()? {
                Ok(secured) => return Some(secured),
                Err(failure) => failure,
            };
        self.handler.runs.metrics.refused(Refusal::Tls);
        tracing::warn!(peer = %address, reason = explain::to_daemon(&error), "TLS failed");
        // Closing with bytes unread would reset the connection, and lose the alert.
        socket.shutdown().await.ok();
        timeout(CLOSE_TIMEOUT, io::copy(&mut socket, &mut io::sink())).await.ok();
        None
    }

    async fn let_in(
        &self,
        socket: impl AsyncRead + AsyncWrite + Send + Unpin + 'static,
        peer: Peer,
        caller: Caller,
    ) -> Option<()> {
        let tenant = self.tenant(caller);
        let (_reservation, is_admitted) = match self.connections.reserve(&tenant, 1) {
            Some(reservation) => (reservation, true),
            None => {
                self.handler.runs.metrics.refused(Refusal::Connections);
                (self.refused.reserve(&tenant, 1)?, false)
            }
        };
        let longest = if is_admitted { Duration::MAX } else { REFUSED_TIMEOUT };
        // Unboxed, each future round it would keep room for a copy, in every connection.
        let serving = Box::pin(self.handler.serve(socket, peer, &tenant, is_admitted));
        tenant.displaced.run_until_cancelled(timeout(longest, serving)).await.map(drop)
    }
}
