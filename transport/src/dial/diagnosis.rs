//! Why a connection failed, where HTTP/2 would say only that it is closed or a frame is invalid.
//!
//! Under TLS 1.3 a daemon refuses a certificate only after the client's handshake is over. And a
//! port that speaks something else shows that only in its first bytes.

use std::{
    io,
    pin::Pin,
    sync::{Arc, OnceLock},
    task::{Context, Poll, ready},
};

use tokio::io::{AsyncRead, ReadBuf};

use crate::tls::explain;

/// The reading half of a socket, which keeps the first cause of failure that it sees.
pub(super) struct Diagnosing<S> {
    socket: S,
    cause: Arc<OnceLock<String>>,
    has_read: bool,
}

impl<S> Diagnosing<S> {
    pub(super) fn new(socket: S, cause: &Arc<OnceLock<String>>) -> Self {
        Self { socket, cause: Arc::clone(cause), has_read: false }
    }
}

impl<S: AsyncRead + Unpin> AsyncRead for Diagnosing<S> {
    fn poll_read(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        let read = ready!(Pin::new(&mut self.socket).poll_read(context, buffer));
        let is_first = !std::mem::replace(&mut self.has_read, true);
        let cause = match (&read, buffer.filled()) {
            (Err(error), _) if error.get_ref().is_some_and(|it| it.is::<rustls::Error>()) => {
                Some(explain::to_client(error))
            }
            // The record of an alert.
            (_, [0x15, 3, ..]) if is_first => {
                Some("that port speaks TLS; write https://, and give --tls or --ca".into())
            }
            (_, [b'H', b'T', b'T', b'P', ..]) if is_first => Some(
                "that port answers in HTTP/1, as a page does, or a proxy that wants TLS; dial a \
                 daemon's gRPC port, or write https://"
                    .into(),
            ),
            _ => None,
        };
        if let Some(cause) = cause {
            self.cause.get_or_init(|| cause);
        }
        Poll::Ready(read)
    }
}
