//! Taking connections from a listener.

use std::{net::SocketAddr, time::Duration};

use tokio::{
    net::{TcpListener, TcpStream},
    task::JoinSet,
    time::sleep,
};

/// A process that has run out of files fails every accept at once, until some connection closes.
const ACCEPT_BACKOFF: Duration = Duration::from_millis(100);

/// The next connection. Meanwhile it clears away those that have ended.
pub(super) async fn next(
    listener: &TcpListener,
    connections: &mut JoinSet<()>,
) -> (TcpStream, SocketAddr) {
    loop {
        tokio::select! {
            Some(_) = connections.join_next() => {}
            accepted = listener.accept() => match accepted {
                Ok((socket, address)) => {
                    socket.set_nodelay(true).ok();
                    return (socket, address);
                }
                Err(error) => {
                    tracing::warn!(%error, "cannot accept a connection");
                    sleep(ACCEPT_BACKOFF).await;
                }
            },
        }
    }
}
