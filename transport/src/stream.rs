//! One run's stream, as blocking calls with deadlines.

use std::{pin::Pin, time::Duration};

use futures_util::{FutureExt, StreamExt, stream::Peekable};
use prost::Message;
use tokio::sync::mpsc;
use tokio_stream::wrappers::ReceiverStream;
use tokio_util::sync::CancellationToken;
use tonic::Streaming;

use crate::{Deadlines, TransportError, deadlines::Timer, sharing::Throttle};

/// Messages that may wait to be sent: at most 2 MB of honest ones.
const OUTBOX_MESSAGES: usize = 16;

/// gRPC puts a flag and a length before each message.
const FRAMING_BYTES: u64 = 5;

/// The sending half of a stream that is not yet a [`RunStream`], and how much it has sent.
pub struct Outbox<T> {
    sender: mpsc::Sender<T>,
    bytes: u64,
}

/// An outbox and the stream that empties it, with any `first` messages already queued.
///
/// A gRPC call waits for the response headers, which some servers send only after a message.
pub fn outbox<T: Message>(first: impl IntoIterator<Item = T>) -> (Outbox<T>, ReceiverStream<T>) {
    let first = Vec::from_iter(first);
    let (sender, receiver) = mpsc::channel(OUTBOX_MESSAGES.max(first.len()));
    let bytes = first.iter().map(bytes_on_wire).sum();
    for message in first {
        sender.try_send(message).ok();
    }
    (Outbox { sender, bytes }, ReceiverStream::new(receiver))
}

/// Both directions of a run's stream. Make it on an async thread, and use it on a blocking one.
pub struct RunStream<Out, In> {
    outbound: mpsc::Sender<Out>,
    inbound: Peekable<Streaming<In>>,
    timer: Timer,
    /// Only a daemon's runs have one.
    pub(crate) throttle: Option<Throttle>,
    bytes: u64,
}

impl<Out: Message, In: Message> RunStream<Out, In> {
    /// Starts the run's clock. Every call fails once `cancel` is cancelled.
    pub fn new(
        outbox: Outbox<Out>,
        inbound: Streaming<In>,
        deadlines: Deadlines,
        cancel: CancellationToken,
    ) -> Self {
        let timer = Timer::start(deadlines, cancel);
        let Outbox { sender: outbound, bytes } = outbox;
        Self { outbound, inbound: inbound.peekable(), timer, throttle: None, bytes }
    }

    /// Lets another run have the core, while this one waits for something other than its peer.
    pub fn rest(&mut self) {
        self.throttle.iter_mut().for_each(Throttle::rest);
    }

    /// The gRPC messages sent and received so far, without HTTP/2's own framing.
    pub fn bytes(&self) -> u64 {
        self.bytes
    }

    /// Queues a message, and waits if the peer is behind.
    pub fn send(&mut self, message: Out) -> Result<(), TransportError> {
        self.bytes += bytes_on_wire(&message);
        self.timer
            .wait_under(&mut self.throttle, self.outbound.send(message))?
            .map_err(|_| TransportError::Closed)
    }

    pub fn receive(&mut self) -> Result<In, TransportError> {
        let message = self.timer.wait_under(&mut self.throttle, self.inbound.next())?;
        let message = message.ok_or(TransportError::Closed)??;
        self.bytes += bytes_on_wire(&message);
        Ok(message)
    }

    /// Tells the peer that no more messages will come.
    pub fn stop_sending(&mut self) {
        self.outbound = mpsc::channel(1).0;
    }

    /// Takes a message if one has already arrived.
    pub fn receive_if_ready(&mut self) -> Result<Option<In>, TransportError> {
        let message = self.inbound.next().now_or_never().flatten();
        self.throttle.iter().try_for_each(Throttle::check)?;
        let message = message.transpose()?;
        self.bytes += message.as_ref().map_or(0, bytes_on_wire);
        Ok(message)
    }

    /// Waits, with no thread, until there is a message to receive.
    pub(crate) async fn ready(&mut self) -> Result<(), TransportError> {
        let first = self.timer.within(Pin::new(&mut self.inbound).peek()).await?;
        first
            .ok_or(TransportError::Closed)?
            .as_ref()
            .map(drop)
            .map_err(|status| status.clone().into())
    }

    /// Sends any last message, and waits up to `grace` for the peer to end its side, which shows that
    /// the message arrived. Returns the run's bytes.
    pub fn close(mut self, last: Option<Out>, grace: Duration) -> u64 {
        self.rest();
        let bytes = self.bytes + last.as_ref().map_or(0, bytes_on_wire);
        let Self { outbound, mut inbound, timer, .. } = self;
        let timer = timer.restart(grace);
        // The run is decided, so a peer that does not listen changes nothing.
        if last.is_none_or(|last| matches!(timer.wait(outbound.send(last)), Ok(Ok(())))) {
            drop(outbound);
            // One wait for each message: a time-out round the loop would never fire in a flood.
            while let Ok(Some(Ok(_))) = timer.wait(inbound.next()) {}
        }
        bytes
    }
}

fn bytes_on_wire(message: &impl Message) -> u64 {
    message.encoded_len() as u64 + FRAMING_BYTES
}

#[cfg(test)]
mod tests {
    use futures_util::stream;
    use http_body_util::{BodyExt, Full, StreamBody};
    use tonic::{codec::Codec, codegen::Bytes};
    use tonic_prost::ProstCodec;

    use super::*;

    #[test]
    fn a_flood_cannot_hold_up_the_end_of_a_run() {
        let runtime = tokio::runtime::Runtime::new().unwrap();
        // Two million empty messages, each ready the moment that it is asked for.
        let frame = |_| Full::new(Bytes::from(vec![0; 5000])).frame().now_or_never()??.ok();
        let (ran_dry, ended) = std::sync::mpsc::channel();
        let end = std::iter::from_fn(move || ran_dry.send(()).ok().and(None));
        let frames = (0..2000).filter_map(frame).chain(end).map(Ok::<_, tonic::Status>);
        let decoder = ProstCodec::<(), ()>::default().decoder();
        let flood =
            Streaming::new_request(decoder, StreamBody::new(stream::iter(frames)), None, None);

        let (outbox, _unread) = outbox(None);
        let deadlines = Deadlines { idle: Duration::MAX, total: Duration::MAX };
        let stream = runtime
            .block_on(async { RunStream::new(outbox, flood, deadlines, Default::default()) });
        stream.close(Some(()), Duration::from_millis(20));
        assert!(ended.try_recv().is_err(), "the whole flood was read");
    }
}
