//! Answering a call with a run, on a thread of its own.

use std::sync::Arc;

use futures_util::{
    StreamExt, TryFutureExt,
    stream::{self, BoxStream},
};
use prost::Message;

use tonic::{Request, Response, Status, Streaming};
use tracing::Span;

use super::{
    Peer, Runs, Seat,
    call::{Call, Kind},
    metrics::Refusal,
    seat::span,
};
use crate::{RunStream, TransportError, outbox, sharing::Tenant};

impl Runs {
    /// Answers a call with a run, which `play` plays on a thread of its own. The call gets that
    /// thread and its seat only once its first message is there.
    pub fn answer<Out: Message + 'static, In: Message + 'static>(
        self: &Arc<Self>,
        request: Request<Streaming<In>>,
        play: impl FnOnce(RunStream<Out, In>, &Peer, &Seat) -> Result<(), Status> + Send + 'static,
    ) -> Result<Response<BoxStream<'static, Result<Out, Status>>>, Status> {
        let (peer, call) = (Peer::of(&request)?, Call::of(&request)?);
        let (runs, span) = (self.clone(), span(&peer.address));
        self.check_open()?;
        if !self.seats.has_room(&call.tenant, 1) {
            return Err(self.no_seat(&span));
        }
        call.set_kind(Kind::UnseatedRun);
        let (outbox, messages) = outbox(None);
        let mut stream =
            RunStream::new(outbox, request.into_inner(), self.limits.deadlines, self.stop.clone());
        let start = async move {
            runs.await_first_message(&mut stream, &call.tenant, &span).await?;
            let seat = runs.seat_for(&call.tenant, Some(Arc::clone(&call)), span)?;
            seat.set_kind(Kind::SeatedRun(0));
            // The thread hands the seat to the stream, so that unread messages count against the limit.
            let thread = tokio::task::spawn_blocking(move || {
                (seat.span.in_scope(|| play(seat.attach(stream), &peer, &seat)), seat)
            });
            let failure = stream::once(thread).filter_map(async |ending| match ending {
                Ok((played, _seat)) => played.err().map(Err),
                Err(_panic) => Some(Err(Status::internal("the daemon failed"))),
            });
            Ok(messages.map(Ok).chain(failure))
        };
        Ok(Response::new(start.try_flatten_stream().boxed()))
    }

    async fn await_first_message<Out: Message, In: Message>(
        &self,
        stream: &mut RunStream<Out, In>,
        tenant: &Tenant,
        span: &Span,
    ) -> Result<(), Status> {
        let error = match self.closed.run_until_cancelled(stream.ready()).await {
            None => TransportError::Cancelled,
            Some(_) if tenant.displaced.is_cancelled() => TransportError::Displaced,
            Some(ready) => {
                let ready = ready.map_err(|error| error.to_status("caller"));
                return ready.inspect_err(|it| self.note_refusal(Refusal::Request, span, it));
            }
        };
        Err(error.to_status("caller"))
    }
}
