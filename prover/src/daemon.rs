//! The gRPC service: one stream and one thread for each run.

use std::{io, sync::Arc};

use futures_util::stream::BoxStream;
use tonic::{Request, Response, Status, Streaming, service::Routes};
use twodecks_common::printable;
use twodecks_proto::v1::{
    self,
    prover_server::{ProverServer, SERVICE_NAME},
};
use twodecks_transport::daemon::{Runs, Seat, Server};

use crate::{Prover, run};

/// Proves to every verifier that connects, until the server is shut down. Dropping the future stops
/// the runs.
pub async fn serve(prover: Prover, server: Server) -> io::Result<()> {
    let daemon = Daemon { prover: Arc::new(prover), runs: server.runs.clone() };
    let max_bytes = daemon.runs.limits.max_message_bytes;
    let service = ProverServer::new(daemon).max_decoding_message_size(max_bytes);
    server.serve(SERVICE_NAME, Routes::new(service)).await
}

struct Daemon {
    prover: Arc<Prover>,
    runs: Arc<Runs>,
}

#[tonic::async_trait]
impl v1::prover_server::Prover for Daemon {
    type ProveStream = BoxStream<'static, Result<v1::ProverMessage, Status>>;

    async fn prove(
        &self,
        request: Request<Streaming<v1::VerifierMessage>>,
    ) -> Result<Response<Self::ProveStream>, Status> {
        let prover = Arc::clone(&self.prover);
        self.runs.answer(request, move |mut stream, _, seat| answer(&prover, &mut stream, seat))
    }
}

fn answer(prover: &Prover, stream: &mut run::RunStream, seat: &Seat) -> Result<(), Status> {
    let agreed = run::agree(prover, stream).map_err(Status::from);
    let session = agreed.inspect_err(|error| seat.refused(error))?;
    let protocol = session.game.protocol();
    seat.opened(&session.nonce);
    tracing::debug!(%protocol, size = session.game.puzzle().lattice().rows, "run opened");
    let ending = run::play(&session, stream);
    seat.ended(protocol, ending.as_ref().map_or(v1::Outcome::Inconclusive, v1::Verdict::outcome));
    let verdict = ending
        .inspect_err(|error| tracing::warn!(reason = error.to_string(), "ended with no verdict"))?;
    let reason = printable(&verdict.reason);
    match verdict.outcome() {
        v1::Outcome::Accepted => tracing::info!("the verifier accepted"),
        v1::Outcome::Rejected => tracing::info!(reason, "the verifier rejected"),
        _ => tracing::info!(reason, "the verifier gave up"),
    }
    Ok(())
}
