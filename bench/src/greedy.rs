//! A caller that takes all it can of a daemon, from a loopback address of its own.

use std::{net::SocketAddr, sync::Arc, time::Duration};

use bytes::Bytes;
use h2::client::SendRequest;
use prost::Message;
use tokio::{net::TcpSocket, sync::Mutex, time::sleep};

use crate::report::Fallible;

/// Before it tries again for something that it was refused or has lost. It always wants more than
/// there is, so what comes free is taken much sooner.
const PAUSE: Duration = Duration::from_millis(500);

/// So many calls of one kind, each made again whenever it ends.
#[derive(Clone)]
pub(crate) struct Flood {
    pub(crate) method: &'static str,
    pub(crate) request: Bytes,
    pub(crate) calls: usize,
    pub(crate) connections: usize,
    pub(crate) behaviour: Behaviour,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Behaviour {
    /// It never ends its request.
    Stalls,
    /// It ends its request, and waits for the response to end.
    Waits,
    /// It takes one byte of the response, and ends its request or not.
    DoesNotRead { ends_request: bool },
    /// It ends its request, takes the whole response, and starts again with no pause.
    Hammers,
}

impl Flood {
    /// Goes on until the runtime is dropped.
    pub(crate) fn start(&self, runtime: &tokio::runtime::Runtime, daemon: SocketAddr) {
        let connections = Vec::from_iter((0..self.connections).map(|_| Arc::new(Mutex::new(None))));
        for connection in connections.iter().cycle().take(self.calls) {
            let (flood, connection) = (self.clone(), Arc::clone(connection));
            runtime.spawn(async move {
                loop {
                    let was_answered = flood.call(daemon, &connection).await.unwrap_or(false);
                    if !(was_answered && flood.behaviour == Behaviour::Hammers) {
                        sleep(PAUSE).await;
                    }
                }
            });
        }
    }

    /// Returns whether the response had any message.
    async fn call(
        &self,
        daemon: SocketAddr,
        shared: &Mutex<Option<SendRequest<Bytes>>>,
    ) -> Fallible<bool> {
        let does_not_read = matches!(self.behaviour, Behaviour::DoesNotRead { .. });
        let mut client = {
            let mut shared = shared.lock().await;
            let open = match shared.take() {
                Some(client) => client.ready().await?,
                None => connect(daemon, if does_not_read { 1 } else { 1 << 20 }).await?,
            };
            shared.insert(open).clone()
        };
        let head = http::Request::post(format!("http://daemon/{}", self.method))
            .header("content-type", "application/grpc")
            .body(())?;
        let (response, mut request) = client.send_request(head, false)?;
        let stalls = matches!(
            self.behaviour,
            Behaviour::Stalls | Behaviour::DoesNotRead { ends_request: false }
        );
        request.send_data(self.request.clone(), !stalls)?;
        let (mut response, mut was_answered) = (response.await?.into_body(), false);
        while let Some(data) = response.data().await {
            was_answered = true;
            let bytes = data?.len();
            if !does_not_read {
                response.flow_control().release_capacity(bytes)?;
            }
        }
        Ok(was_answered)
    }
}

async fn connect(daemon: SocketAddr, window: u32) -> Fallible<SendRequest<Bytes>> {
    let socket = TcpSocket::new_v4()?;
    socket.bind(([127, 0, 0, 2], 0).into())?;
    let socket = socket.connect(daemon).await?;
    socket.set_nodelay(true)?;
    let (client, connection) = h2::client::Builder::new()
        .initial_window_size(window)
        .initial_connection_window_size(16 << 20)
        .handshake(socket)
        .await?;
    tokio::spawn(connection);
    Ok(client.ready().await?)
}

/// A message as gRPC sends it.
pub(crate) fn framed(message: &impl Message) -> Vec<u8> {
    [&[0][..], &(message.encoded_len() as u32).to_be_bytes(), &message.encode_to_vec()].concat()
}

/// The longest message that a daemon reads, but for its last byte.
pub(crate) fn unfinished() -> Vec<u8> {
    let max = twodecks_proof::MAX_MESSAGE_BYTES;
    [&[0][..], &(max as u32).to_be_bytes(), &vec![0; max - 1]].concat()
}
