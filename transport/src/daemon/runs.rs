//! A seat, a thread and a log span for each run.

use std::{convert::Infallible, fmt::Display, future::ready, sync::Arc, thread, time::Instant};

use axum::Router;
use futures_util::{
    StreamExt, TryFutureExt, TryStreamExt,
    stream::{self, BoxStream},
};
use prost::Message;
use tokio::{net::TcpListener, time::timeout};
use tokio_util::{sync::CancellationToken, task::TaskTracker};
use tonic::{Request, Response, Status, Streaming};
use tracing::{Span, field};

use super::{
    Caller, FairSemaphore, Limits, Peer, Seat, Upload,
    call::{Call, Kind},
    http,
    metrics::{Metrics, Refusal},
    pool::Pool,
    tenant::Tenant,
};
use crate::{CLOSE_TIMEOUT, RunStream, TransportError, outbox};

/// The runs of one daemon. Clones share them.
#[derive(Clone)]
pub struct Runs(Arc<Shared>);

struct Shared {
    limits: Limits,
    seats: Arc<Pool>,
    memory: Arc<Pool>,
    cores: FairSemaphore,
    seated: TaskTracker,
    closed: CancellationToken,
    stop: CancellationToken,
    metrics: Metrics,
}

impl Runs {
    pub(super) fn new(limits: Limits) -> Self {
        let metrics = Metrics::new();
        Self(Arc::new(Shared {
            seats: Pool::new(limits.max_runs, &metrics),
            memory: Pool::new(limits.max_call_bytes(), &metrics),
            cores: FairSemaphore::new(
                thread::available_parallelism().map_or(1, Into::into),
                usize::MAX,
            ),
            seated: TaskTracker::new(),
            closed: CancellationToken::new(),
            stop: CancellationToken::new(),
            metrics,
            limits,
        }))
    }

    /// The daemon's limits.
    pub fn limits(&self) -> &Limits {
        &self.0.limits
    }

    /// What is cancelled when the daemon will wait for its runs no longer.
    pub fn stop(&self) -> CancellationToken {
        self.0.stop.clone()
    }

    /// A seat for a run in which the daemon dials `peer`, or at once the reason why there is none.
    /// All such runs count as one caller's.
    pub fn seat(&self, peer: &dyn Display) -> Result<Seat, Status> {
        self.seat_for(&Tenant::connection(Caller::daemon()), None, span(peer))
    }

    /// Answers a call with a run, which `play` plays on a thread of its own. The call gets that
    /// thread and its seat only once its first message is there.
    pub fn answer<Out: Message + 'static, In: Message + 'static>(
        &self,
        request: Request<Streaming<In>>,
        play: impl FnOnce(RunStream<Out, In>, &Peer, &Seat) -> Result<(), Status> + Send + 'static,
    ) -> Result<Response<BoxStream<'static, Result<Out, Status>>>, Status> {
        let (peer, call) = (Peer::of(&request)?, request.extensions().get::<Arc<Call>>().cloned());
        let call = call.ok_or_else(|| Status::internal("the call is unknown"))?;
        let (runs, span) = (self.clone(), span(&peer.address));
        self.check_open()?;
        if !self.0.seats.has_room(&call.tenant, 1) {
            return Err(self.no_seat(&span));
        }
        call.set_kind(Kind::UnseatedRun);
        let (outbox, messages) = outbox(None);
        let mut stream =
            RunStream::new(outbox, request.into_inner(), self.limits().deadlines(), self.stop());
        let start = async move {
            runs.await_first_message(&mut stream, &call.tenant, &span).await?;
            let seat = runs.seat_for(&call.tenant, Some(Arc::clone(&call)), span)?;
            seat.set_kind(Kind::SeatedRun(0));
            // The thread hands the seat to the stream, so that unread messages count against the limit.
            let thread = tokio::task::spawn_blocking(move || {
                (seat.span.in_scope(|| play(stream.seated(&seat), &peer, &seat)), seat)
            });
            let failure = stream::once(thread).filter_map(async |ending| match ending {
                Ok((played, _seat)) => played.err().map(Err),
                Err(_panic) => Some(Err(Status::internal("the daemon failed"))),
            });
            Ok(messages.map(Ok).chain(failure))
        };
        Ok(Response::new(start.try_flatten_stream().boxed()))
    }

    /// Answers a request for one of the host's [pages](super::Server::pages) with a run, whose prover
    /// sends all its messages as the body. Dropping the future does not stop the run.
    pub async fn answer_upload<T: Send + 'static>(
        &self,
        request: axum::extract::Request,
        play: impl FnOnce(&mut Upload, &Seat) -> T + Send + 'static,
    ) -> Result<T, Status> {
        let visit = request.extensions().get::<http::Visit>();
        let visit = visit.ok_or_else(|| Status::internal("the caller is unknown"))?;
        let seat = self.seat_for(&visit.tenant.call(), None, span(&visit.address))?;
        let mut upload = Upload::new(request.into_body(), &seat);
        let thread = tokio::task::spawn_blocking(move || {
            (seat.span.in_scope(|| play(&mut upload, &seat)), upload.into_rest())
        });
        let (played, rest) =
            thread.await.map_err(|_panic| Status::internal("the daemon failed"))?;
        // Closing with bytes unread would reset the connection, and lose the answer.
        timeout(CLOSE_TIMEOUT, rest.try_for_each(|_| ready(Ok(())))).await.ok();
        Ok(played)
    }

    /// As [`serve_http`](super::serve_http), with its refusals counted in this daemon's metrics.
    pub fn serve_http(
        &self,
        listener: TcpListener,
        router: Router,
    ) -> impl Future<Output = Infallible> + use<> {
        http::serve(listener, router, self.metrics().clone())
    }

    pub(super) fn metrics(&self) -> &Metrics {
        &self.0.metrics
    }

    pub(super) fn memory(&self) -> &Arc<Pool> {
        &self.0.memory
    }

    pub(super) fn cores(&self) -> &FairSemaphore {
        &self.0.cores
    }

    pub(super) fn note_refusal(&self, refusal: Refusal, span: &Span, status: &Status) {
        self.metrics().refused(refusal);
        tracing::warn!(parent: span, reason = status.message(), "refused");
    }

    pub(super) fn close(&self) {
        self.0.closed.cancel();
        self.0.seated.close();
    }

    /// Waits for the runs to end, and stops those that take too long.
    pub(super) async fn drain(&self) {
        if timeout(self.limits().drain_timeout, self.0.seated.wait()).await.is_err() {
            tracing::warn!(runs = self.0.seated.len(), "stopping the runs that are left");
            self.0.stop.cancel();
            timeout(CLOSE_TIMEOUT, self.0.seated.wait()).await.ok();
        }
    }

    async fn await_first_message<Out: Message, In: Message>(
        &self,
        stream: &mut RunStream<Out, In>,
        tenant: &Tenant,
        span: &Span,
    ) -> Result<(), Status> {
        let error = match self.0.closed.run_until_cancelled(stream.ready()).await {
            None => TransportError::Cancelled,
            Some(_) if tenant.displaced.is_cancelled() => TransportError::Displaced,
            Some(ready) => {
                let ready = ready.map_err(|error| error.to_status("caller"));
                return ready.inspect_err(|it| self.note_refusal(Refusal::Request, span, it));
            }
        };
        Err(error.to_status("caller"))
    }

    fn seat_for(
        &self,
        tenant: &Arc<Tenant>,
        call: Option<Arc<Call>>,
        span: Span,
    ) -> Result<Seat, Status> {
        // First, so that a shutdown either waits for this run or refuses it.
        let awaited = self.0.seated.token();
        self.check_open()?;
        let reservation = self.0.seats.reserve(tenant, 1).ok_or_else(|| self.no_seat(&span))?;
        let (runs, tenant) = (self.clone(), Arc::clone(tenant));
        let _held = (reservation, awaited, self.metrics().run());
        Ok(Seat { runs, tenant, call, span, start: Instant::now(), _held })
    }

    fn check_open(&self) -> Result<(), Status> {
        if self.0.closed.is_cancelled() {
            Err(TransportError::Cancelled.to_status("peer"))
        } else {
            Ok(())
        }
    }

    fn no_seat(&self, span: &Span) -> Status {
        let max = self.limits().max_runs;
        let message = format!("the limit of {max} runs at once is reached; try again later");
        let status = Status::resource_exhausted(message);
        self.note_refusal(Refusal::Runs, span, &status);
        status
    }
}

fn span(peer: &dyn Display) -> Span {
    tracing::info_span!("run", id = field::Empty, %peer)
}
