//! A run that arrives as the body of one HTTP request, as a browser's must.

use std::io::{self, Read};

use axum::body::{Body, BodyDataStream, Bytes};
use futures_util::StreamExt;

use super::Seat;
use crate::{TransportError, deadlines::Timer, sharing::Throttle};

/// A request's body as blocking reads, under the deadlines and the turns at the cores of any run.
/// The error of a read holds a [`TransportError`].
pub struct Upload {
    body: BodyDataStream,
    unread: Bytes,
    timer: Timer,
    throttle: Option<Throttle>,
}

impl Upload {
    pub(super) fn new(body: Body, seat: &Seat) -> Self {
        Self {
            body: body.into_data_stream(),
            unread: Bytes::new(),
            timer: Timer::start(seat.runs.limits.deadlines, seat.runs.stop.clone()),
            throttle: Some(seat.throttle()),
        }
    }

    /// Lets another run have the core, while this one waits for something other than its peer.
    pub fn rest(&mut self) {
        self.throttle.iter_mut().for_each(Throttle::rest);
    }

    pub(super) fn into_rest(self) -> BodyDataStream {
        self.body
    }
}

impl Read for Upload {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.unread.is_empty() {
            let next = self.timer.wait_under(&mut self.throttle, self.body.next());
            let Some(part) = next.map_err(io::Error::other)? else { break };
            self.unread = part.map_err(|_| io::Error::other(TransportError::Closed))?;
        }
        (&self.unread.split_to(buffer.len().min(self.unread.len()))[..]).read(buffer)
    }
}
