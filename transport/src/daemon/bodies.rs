//! A call's request and response, which tell it what they hold and end when it must.

use std::{
    pin::Pin,
    sync::Arc,
    task::{Context, Poll},
};

use hyper::body::{Bytes, Frame, Incoming};
use tokio_util::sync::WaitForCancellationFutureOwned;
use tonic::{Status, body::Body, codegen::http::HeaderMap};

use super::call::Call;
use crate::TransportError;

/// gRPC puts a flag and a length before each message.
const PREFIX_BYTES: usize = 5;

type Polled = Poll<Option<Result<Frame<Bytes>, Status>>>;
type Displaced = Pin<Box<WaitForCancellationFutureOwned>>;

pub(super) struct RequestBody {
    body: Incoming,
    call: Arc<Call>,
    displaced: Displaced,
    prefix: Vec<u8>,
    /// Of the message whose prefix has been read.
    missing_bytes: usize,
}

impl RequestBody {
    pub(super) fn new(body: Incoming, call: Arc<Call>) -> Self {
        Self { body, displaced: displaced(&call), call, prefix: Vec::new(), missing_bytes: 0 }
    }

    /// Finds where messages begin and end, before tonic sets memory aside for them.
    fn follow(&mut self, mut data: &[u8]) {
        while !data.is_empty() {
            if self.missing_bytes > 0 {
                let arrived = self.missing_bytes.min(data.len());
                (self.missing_bytes, data) = (self.missing_bytes - arrived, &data[arrived..]);
            } else {
                let start;
                (start, data) = data.split_at((PREFIX_BYTES - self.prefix.len()).min(data.len()));
                self.prefix.extend_from_slice(start);
                let [_, a, b, c, d] = self.prefix[..] else { return };
                self.prefix.clear();
                self.missing_bytes = u32::from_be_bytes([a, b, c, d]) as usize;
                self.call.expect(self.missing_bytes);
            }
            if self.missing_bytes == 0 {
                self.call.progress();
            }
        }
    }
}

impl hyper::body::Body for RequestBody {
    type Data = Bytes;
    type Error = Status;

    fn poll_frame(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Polled {
        let polled = Pin::new(&mut self.body).poll_frame(context);
        if let Poll::Ready(Some(Ok(frame))) = &polled {
            self.follow(frame.data_ref().map_or(&[], |data| data));
        }
        self.call.set_neglected(matches!(polled, Poll::Ready(Some(Ok(_)))));
        if self.displaced.as_mut().poll(context).is_ready() {
            return Poll::Ready(Some(Err(TransportError::Displaced.to_status("caller"))));
        }
        polled.map_err(|error| Status::from_error(error.into()))
    }
}

impl Drop for RequestBody {
    fn drop(&mut self) {
        self.call.request_dropped();
    }
}

pub(super) struct ResponseBody {
    body: Body,
    call: Arc<Call>,
    displaced: Displaced,
}

impl ResponseBody {
    pub(super) fn new(body: Body, call: Arc<Call>) -> Self {
        Self { body, displaced: displaced(&call), call }
    }

    fn lend(&self, bytes: Bytes) -> Bytes {
        self.call.offered(bytes.len());
        Bytes::from_owner(UnsentBytes { bytes, call: Arc::clone(&self.call) })
    }
}

impl hyper::body::Body for ResponseBody {
    type Data = Bytes;
    type Error = Status;

    fn poll_frame(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Polled {
        let polled = Pin::new(&mut self.body).poll_frame(context);
        let polled = polled.map_ok(|frame| frame.map_data(|bytes| self.lend(bytes)));
        if self.displaced.as_mut().poll(context).is_ready()
            && let Some(refusal) = self.call.refusal()
        {
            let mut trailers = HeaderMap::new();
            let added = refusal.add_header(&mut trailers);
            return Poll::Ready(Some(added.map(|()| Frame::trailers(trailers))));
        }
        polled
    }

    fn is_end_stream(&self) -> bool {
        self.body.is_end_stream()
    }
}

/// Part of a response. HTTP/2 drops it once it is sent, which may be long after the body has ended.
struct UnsentBytes {
    bytes: Bytes,
    call: Arc<Call>,
}

impl AsRef<[u8]> for UnsentBytes {
    fn as_ref(&self) -> &[u8] {
        &self.bytes
    }
}

impl Drop for UnsentBytes {
    fn drop(&mut self) {
        self.call.taken(self.bytes.len());
        self.call.progress();
    }
}

fn displaced(call: &Call) -> Displaced {
    Box::pin(call.tenant.displaced.clone().cancelled_owned())
}
