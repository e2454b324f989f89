//! The gRPC service: one stream and one thread for each run.

use std::{io, sync::Arc, time::Duration};

use futures_util::{
    StreamExt,
    stream::{self, BoxStream},
};
use tokio::{net::TcpListener, sync::Semaphore};
use tokio_util::sync::CancellationToken;
use tonic::{
    Request, Response, Status, Streaming,
    transport::{Server, server::TcpIncoming},
};
use twodecks_proto::v1::{self, prover_server::ProverServer};
use twodecks_transport::{Deadlines, Link, MOST_MESSAGE_BYTES, printable};

use crate::{Prover, refusal::Refusal, run};

/// Each run holds a thread, of which tokio allows 512, and up to about 3 MB of cards and messages.
const MOST_RUNS: usize = 256;

/// hyper's own guards against floods of resets, which tonic's defaults remove.
const MOST_UNACCEPTED_RESETS: usize = 20;
const MOST_ERROR_RESETS: usize = 1024;

/// How long a daemon lets a run wait and last.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Limits {
    /// The longest wait for a verifier to send or take a message. The default, a minute, leaves a
    /// person time to step through the moves.
    pub idle_timeout: Duration,
    /// The longest run. The default, an hour, is many times what the slowest protocol takes at
    /// 36×36.
    pub run_timeout: Duration,
}

impl Default for Limits {
    fn default() -> Self {
        Self { idle_timeout: Duration::from_secs(60), run_timeout: Duration::from_secs(3600) }
    }
}

/// Proves to every verifier that connects, up to 256 at once. Dropping the future stops the runs.
pub async fn serve(prover: Prover, listener: TcpListener, limits: Limits) -> io::Result<()> {
    let stop = CancellationToken::new();
    let _stop_on_drop = stop.clone().drop_guard();
    let daemon = Daemon {
        prover: Arc::new(prover),
        seats: Arc::new(Semaphore::new(MOST_RUNS)),
        deadlines: Deadlines { idle: limits.idle_timeout, total: limits.run_timeout },
        stop,
    };
    Server::builder()
        .max_concurrent_streams(2 * MOST_RUNS as u32)
        .http2_max_pending_accept_reset_streams(Some(MOST_UNACCEPTED_RESETS))
        .http2_max_local_error_reset_streams(Some(MOST_ERROR_RESETS))
        .add_service(ProverServer::new(daemon).max_decoding_message_size(MOST_MESSAGE_BYTES))
        .serve_with_incoming(TcpIncoming::from(listener).with_nodelay(Some(true)))
        .await
        .map_err(io::Error::other)
}

struct Daemon {
    prover: Arc<Prover>,
    seats: Arc<Semaphore>,
    deadlines: Deadlines,
    stop: CancellationToken,
}

#[tonic::async_trait]
impl v1::prover_server::Prover for Daemon {
    type ProveStream = BoxStream<'static, Result<v1::ProverMessage, Status>>;

    async fn prove(
        &self,
        request: Request<Streaming<v1::VerifierMessage>>,
    ) -> Result<Response<Self::ProveStream>, Status> {
        let span = tracing::info_span!("run", peer = request.remote_addr().map(display));
        let Ok(seat) = Arc::clone(&self.seats).try_acquire_owned() else {
            let busy = Refusal::Busy(MOST_RUNS);
            span.in_scope(|| tracing::warn!(reason = %busy, "refused"));
            return Err(busy.into());
        };
        let (outbox, answers) = twodecks_transport::outbox(None);
        let link = Link::new(outbox, request.into_inner(), self.deadlines, self.stop.clone());
        let prover = Arc::clone(&self.prover);
        let thread = tokio::task::spawn_blocking(move || {
            let _held_until_the_end = (seat, span.entered());
            run::play(&prover, link).inspect(log_verdict).inspect_err(log_refusal)
        });
        let failure = stream::once(thread).filter_map(async |ending| match ending {
            Ok(Ok(_verdict)) => None,
            Ok(Err(refusal)) => Some(Err(refusal.into())),
            Err(_panic) => Some(Err(Status::internal("the prover failed"))),
        });
        Ok(Response::new(answers.map(Ok).chain(failure).boxed()))
    }
}

fn log_verdict(verdict: &v1::Verdict) {
    let reason = printable(&verdict.reason);
    match verdict.outcome() {
        v1::Outcome::Accepted => tracing::info!("the verifier accepted"),
        v1::Outcome::Rejected => tracing::info!(reason, "the verifier rejected"),
        _ => tracing::info!(reason, "the verifier gave up"),
    }
}

fn log_refusal(refusal: &Refusal) {
    tracing::warn!(reason = %refusal, "ended with no verdict");
}
