//! A run that is received whole, and only then checked.
//!
//! While it arrives it holds no thread, no core and none of the runs at once. So a slow sender keeps
//! nobody waiting, and the time of its last byte does not depend on the daemon's other work.

use std::sync::Arc;

use tonic::{Request, Status};

use super::{
    Peer, Runs, Seat, Visit,
    call::{Call, Kind},
    seat::span,
};
use crate::{TransportError, deadlines::Timer, sharing::FairPermit};

/// Less than this is no progress, or a byte now and then would keep a connection from yielding.
const MIN_PROGRESS_BYTES: usize = 1 << 10;

pub struct Upload {
    pub seat: Seat,
    timer: Timer,
    bytes_since_progress: usize,
}

impl Runs {
    /// For the body of a request to one of the server's [pages](super::Server::pages).
    pub fn upload(self: &Arc<Self>, visit: &Visit) -> Result<Upload, Status> {
        let seat = self.begin(&visit.tenant, None, span(&visit.address), None)?;
        let timer = Timer::start(self.limits.deadlines, self.stop.clone());
        Ok(Upload { seat, timer, bytes_since_progress: 0 })
    }

    /// For the messages of a gRPC call.
    pub fn upload_of_call<T>(self: &Arc<Self>, request: &Request<T>) -> Result<Upload, Status> {
        let (call, address) = (Call::of(request)?, Peer::of(request)?.address);
        call.set_kind(Kind::Upload);
        self.upload(&Visit { tenant: Arc::clone(&call.tenant), address })
    }
}

impl Upload {
    /// Waits for the peer, under the deadlines of any run.
    pub async fn wait<T>(&self, exchange: impl Future<Output = T>) -> Result<T, TransportError> {
        let displaced = &self.seat.tenant.displaced;
        let done = displaced.run_until_cancelled(self.timer.within(exchange)).await;
        // A stream that displacement has ended gives an error of its own.
        done.filter(|_| !displaced.is_cancelled()).unwrap_or(Err(TransportError::Displaced))
    }

    pub fn received(&mut self, bytes: usize) {
        self.bytes_since_progress += bytes;
        if self.bytes_since_progress >= MIN_PROGRESS_BYTES {
            self.bytes_since_progress = 0;
            self.seat.tenant.progress();
        }
    }

    /// Waits for a core. From now on the peer is owed its verdict, and so is not idle.
    pub async fn take_turn(&self) -> FairPermit {
        self.seat.tenant.set_at_work();
        self.seat.runs.cores.take(self.seat.caller()).await
    }
}

impl Drop for Upload {
    fn drop(&mut self) {
        self.seat.tenant.progress();
    }
}
