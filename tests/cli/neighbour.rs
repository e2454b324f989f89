//! Another caller, at a second loopback address, that speaks HTTP/2 by hand so that it can stall.

use std::net::SocketAddr;

use bytes::Bytes;
use h2::{
    RecvStream, SendStream,
    client::{ResponseFuture, SendRequest},
};
use prost::Message;
use tokio::net::{TcpSocket, TcpStream};
use tonic::Status;

/// The commands of the tests dial from this one.
pub(crate) const SAME_ADDRESS: [u8; 4] = [127, 0, 0, 1];
pub(crate) const OTHER_ADDRESS: [u8; 4] = [127, 0, 0, 2];

pub(crate) async fn connect_from(from: [u8; 4], to: &str) -> TcpStream {
    let socket = TcpSocket::new_v4().unwrap();
    socket.bind((from, 0).into()).unwrap();
    let to: SocketAddr = to.trim_start_matches("http://").parse().unwrap();
    socket.connect(to).await.unwrap()
}

/// One connection. It never widens its window.
pub(crate) struct Neighbour(SendRequest<Bytes>);

impl Neighbour {
    pub(crate) async fn at(from: [u8; 4], url: &str) -> Self {
        Self::with_window(from, url, 65_535).await
    }

    pub(crate) async fn with_window(from: [u8; 4], url: &str, window: u32) -> Self {
        let mut builder = h2::client::Builder::new();
        builder.initial_window_size(window).initial_connection_window_size(1 << 24);
        let (client, connection) = builder.handshake(connect_from(from, url).await).await.unwrap();
        tokio::spawn(connection);
        Self(client)
    }

    /// Sends `bytes`, and leaves the request open.
    pub(crate) async fn call(&self, method: &str, bytes: impl Into<Bytes>) -> Call {
        let head = http::Request::post(format!("http://daemon{method}"));
        let mut call = self.begin(head.header("content-type", "application/grpc")).await;
        call.request.send_data(bytes.into(), false).ok();
        call
    }

    pub(crate) async fn get(&self, url: &str) -> Call {
        self.begin(http::Request::get(url)).await.ended()
    }

    async fn begin(&self, head: http::request::Builder) -> Call {
        let mut client = self.0.clone().ready().await.unwrap();
        let (response, request) = client.send_request(head.body(()).unwrap(), false).unwrap();
        Call { request, response }
    }
}

pub(crate) struct Call {
    pub(crate) request: SendStream<Bytes>,
    response: ResponseFuture,
}

impl Call {
    pub(crate) fn ended(mut self) -> Self {
        self.request.send_data(Bytes::new(), true).ok();
        self
    }

    /// Waits for the response's headers.
    pub(crate) async fn answered(self) -> Answered {
        let response = patiently(self.response).await.unwrap();
        let refusal = Status::from_header_map(response.headers());
        Answered { _request: self.request, response: response.into_body(), refusal }
    }
}

pub(crate) struct Answered {
    _request: SendStream<Bytes>,
    response: RecvStream,
    refusal: Option<Status>,
}

impl Answered {
    /// Whether a message comes before the response ends.
    pub(crate) async fn says_something(&mut self) -> bool {
        matches!(patiently(self.response.data()).await, Some(Ok(_)))
    }

    pub(crate) async fn status(mut self) -> Status {
        while self.says_something().await {}
        match self.refusal {
            Some(refusal) => refusal,
            None => {
                Status::from_header_map(&self.response.trailers().await.unwrap().unwrap()).unwrap()
            }
        }
    }
}

pub(crate) async fn patiently<T>(work: impl Future<Output = T>) -> T {
    tokio::time::timeout(crate::harness::STUCK, work).await.expect("it ends by itself")
}

pub(crate) fn framed(message: &impl Message) -> Vec<u8> {
    [prefix(message.encoded_len()), message.encode_to_vec()].concat()
}

/// What announces a message of that length.
pub(crate) fn prefix(length: usize) -> Vec<u8> {
    [&[0][..], &(length as u32).to_be_bytes()].concat()
}
