//! One run's stream, as blocking calls with deadlines.

use std::{pin::Pin, time::Duration};

use futures_util::{FutureExt, StreamExt, stream::Peekable};
use prost::Message;
use tokio::{runtime::Handle, sync::mpsc, time::Instant};
use tokio_stream::wrappers::ReceiverStream;
use tokio_util::sync::CancellationToken;
use tonic::Streaming;

use crate::{
    TransportError,
    daemon::{Seat, Throttle},
};

/// Messages that may wait to be sent: at most 2 MB of honest ones.
const OUTBOX_MESSAGES: usize = 16;

/// gRPC puts a flag and a length before each message.
const FRAMING_BYTES: u64 = 5;

/// How long a run may wait and last. gRPC's own time-outs end at the response headers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Deadlines {
    /// The longest wait for the peer to send or take one message.
    pub idle: Duration,
    /// The longest run.
    pub total: Duration,
}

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
    throttle: Option<Throttle>,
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

    /// Makes this the link of the run in `seat`. It then takes turns at the cores with its caller's
    /// other runs, and fails once the seat is needed for another caller.
    pub fn seated(self, seat: &Seat) -> Self {
        Self { throttle: Some(seat.throttle()), ..self }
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

    /// Waits for a message.
    pub fn receive(&mut self) -> Result<In, TransportError> {
        let message = self.timer.wait_under(&mut self.throttle, self.inbound.next())?;
        let message = message.ok_or(TransportError::Closed)??;
        self.bytes += bytes_on_wire(&message);
        Ok(message)
    }

    /// Waits for a message, and leaves it to be received.
    pub fn peek(&mut self) -> Result<&In, TransportError> {
        let next = Pin::new(&mut self.inbound).peek();
        let message = self.timer.wait_under(&mut self.throttle, next)?;
        message.ok_or(TransportError::Closed)?.as_ref().map_err(|status| status.clone().into())
    }

    /// Takes a message if one has already arrived.
    pub fn receive_if_ready(&mut self) -> Result<Option<In>, TransportError> {
        let message = self.inbound.next().now_or_never().flatten();
        self.throttle.iter().try_for_each(Throttle::check)?;
        let message = message.transpose()?;
        self.bytes += message.as_ref().map_or(0, bytes_on_wire);
        Ok(message)
    }

    /// Sends a last message, and waits up to `grace` for the peer to end its side, which shows that
    /// the message arrived. Returns the run's bytes.
    pub fn close(self, last: Out, grace: Duration) -> u64 {
        let bytes = self.bytes + bytes_on_wire(&last);
        self.end(Some(last), grace);
        bytes
    }

    /// The same with no last message.
    pub fn finish(self, grace: Duration) {
        self.end(None, grace);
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

    fn end(mut self, last: Option<Out>, grace: Duration) {
        self.rest();
        let Self { outbound, mut inbound, timer, .. } = self;
        let deadlines = Deadlines { idle: grace, total: grace };
        let timer = Timer { start: Instant::now(), deadlines, ..timer };
        // The run is decided, so a peer that does not listen changes nothing.
        if last.is_none_or(|last| matches!(timer.wait(outbound.send(last)), Ok(Ok(())))) {
            drop(outbound);
            // One wait for each message: a time-out round the loop would never fire in a flood.
            while let Ok(Some(Ok(_))) = timer.wait(inbound.next()) {}
        }
    }
}

pub(crate) struct Timer {
    runtime: Handle,
    start: Instant,
    deadlines: Deadlines,
    cancel: CancellationToken,
}

impl Timer {
    pub(crate) fn start(deadlines: Deadlines, cancel: CancellationToken) -> Self {
        Self { runtime: Handle::current(), start: Instant::now(), deadlines, cancel }
    }

    fn wait<T>(&self, work: impl Future<Output = T>) -> Result<T, TransportError> {
        self.runtime.block_on(self.within(work))
    }

    /// The same under a daemon's throttle. The wait for a core is not the peer's silence.
    pub(crate) fn wait_under<T>(
        &self,
        throttle: &mut Option<Throttle>,
        work: impl Future<Output = T>,
    ) -> Result<T, TransportError> {
        match throttle {
            Some(throttle) => self.runtime.block_on(throttle.step(self.within(work))),
            None => self.wait(work),
        }
    }

    async fn within<T>(&self, work: impl Future<Output = T>) -> Result<T, TransportError> {
        let Deadlines { idle, total } = self.deadlines;
        let left =
            total.checked_sub(self.start.elapsed()).ok_or(TransportError::RunTimeout(total))?;
        let late = if idle < left {
            TransportError::IdleTimeout(idle)
        } else {
            TransportError::RunTimeout(total)
        };
        tokio::select! {
            biased;
            () = self.cancel.cancelled() => Err(TransportError::Cancelled),
            done = tokio::time::timeout(idle.min(left), work) => done.map_err(|_| late),
        }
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
        stream.close((), Duration::from_millis(20));
        assert!(ended.try_recv().is_err(), "the whole flood was read");
    }
}
