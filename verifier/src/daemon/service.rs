//! The gRPC methods.

use std::{io, sync::Arc};

use futures_util::{
    StreamExt, TryStreamExt,
    stream::{self, BoxStream},
};
use tokio::sync::mpsc;
use tokio_stream::wrappers::ReceiverStream;
use tonic::{
    Request, Response, Status, Streaming,
    service::{Routes, interceptor::InterceptedService},
};
use twodecks_proto::v1::{
    self,
    run_update::Body,
    verifier_server::{SERVICE_NAME, VerifierServer},
};
use twodecks_transport::daemon::Server;

use super::{Verifier, access};
use crate::store::Store;

/// How many records are read at once, which is about what a call is reckoned to hold in memory.
const PAGE: u32 = 32;

type Stream<T> = BoxStream<'static, Result<T, Status>>;
type Reply<T> = Result<Response<T>, Status>;
type Submission = Request<Streaming<v1::ProverMessage>>;
pub(crate) type Submitted = Reply<Stream<v1::VerifierMessage>>;

impl Verifier {
    /// Serves gRPC until the server is shut down. Dropping the future stops the runs.
    pub async fn serve(self: Arc<Self>, server: Server) -> io::Result<()> {
        let verifier = self.clone();
        let submit = move |request| {
            let (runs, verifier) = (&verifier.runs, verifier.clone());
            runs.answer(request, move |stream, peer, seat| verifier.take(stream, peer, seat))
        };
        self.serve_with(server, submit).await
    }

    /// The same, with another way to play provers that dial.
    pub(crate) async fn serve_with(
        self: Arc<Self>,
        server: Server,
        submit: impl Fn(Submission) -> Submitted + Send + Sync + 'static,
    ) -> io::Result<()> {
        let service = VerifierServer::new(Service(self.clone(), Box::new(submit)))
            .max_decoding_message_size(self.runs.limits.max_message_bytes);
        let check_link =
            move |request| access::check_room_key(&request, &self.settings).map(|()| request);
        server.serve(SERVICE_NAME, Routes::new(InterceptedService::new(service, check_link))).await
    }
}

struct Service(Arc<Verifier>, Box<dyn Fn(Submission) -> Submitted + Send + Sync>);

#[tonic::async_trait]
impl v1::verifier_server::Verifier for Service {
    type ListPuzzlesStream = Stream<v1::ListedPuzzle>;
    type SubmitStream = Stream<v1::VerifierMessage>;
    type StartRunStream = Stream<v1::RunUpdate>;
    type ListVerdictsStream = Stream<v1::Record>;
    type GetProofStream = Stream<v1::ProofPart>;

    async fn list_puzzles(
        &self,
        _: Request<v1::ListPuzzlesRequest>,
    ) -> Reply<Stream<v1::ListedPuzzle>> {
        let verifier = self.0.clone();
        let places = 0..verifier.catalogue.puzzles.len();
        let released = places.filter_map(move |i| {
            let catalogue = &verifier.catalogue;
            Some(catalogue.describe(&catalogue.puzzles[i]))
                .filter(|it| catalogue.is_released(&it.id))
        });
        Ok(Response::new(stream::iter(released).map(Ok).boxed()))
    }

    async fn submit(&self, request: Submission) -> Submitted {
        self.1(request)
    }

    async fn start_run(
        &self,
        request: Request<v1::StartRunRequest>,
    ) -> Reply<Self::StartRunStream> {
        access::check_operator(&request, &self.0.settings.operators)?;
        let (updates, stream) = mpsc::channel(16);
        let (progress, mut told) = (updates.clone(), None);
        let on_progress = move |checked: usize, total: usize| {
            if told.replace(checked) != Some(checked) {
                let body =
                    Body::Progress(v1::Progress { checked: checked as u32, total: total as u32 });
                // A caller that is behind misses some progress, and holds up no run.
                progress.try_send(Ok(v1::RunUpdate { body: Some(body) })).ok();
            }
        };
        let (verifier, request) = (self.0.clone(), request.into_inner());
        tokio::spawn(async move {
            let record = verifier.run(&request, on_progress).await;
            updates
                .send(record.map(|it| v1::RunUpdate { body: Some(Body::Record(it)) }))
                .await
                .ok();
        });
        Ok(Response::new(ReceiverStream::new(stream).boxed()))
    }

    async fn list_verdicts(
        &self,
        request: Request<v1::ListVerdictsRequest>,
    ) -> Reply<Stream<v1::Record>> {
        let v1::ListVerdictsRequest { before_id, limit } = request.into_inner();
        let [before, limit] = [before_id, limit].map(|it| if it == 0 { u64::MAX } else { it });
        let pages = stream::try_unfold((self.0.clone(), before), async |(verifier, before)| {
            let page = verifier.records(before, PAGE).await?;
            let next = page.last().map(|oldest| (verifier, oldest.id));
            Ok::<_, Status>(next.map(|next| (stream::iter(page).map(Ok), next)))
        });
        Ok(Response::new(pages.try_flatten().take(limit.try_into().unwrap_or(usize::MAX)).boxed()))
    }

    async fn get_verdict(
        &self,
        request: Request<v1::GetVerdictRequest>,
    ) -> Reply<v1::GetVerdictResponse> {
        let record = self.0.record(request.get_ref().id).await?;
        let is_shown = self.0.catalogue.check_shown(&record).is_ok();
        let record = self.0.catalogue.redact(record);
        let with_puzzle = move |store: &Store| {
            Ok(v1::GetVerdictResponse {
                puzzle: is_shown.then(|| store.puzzle(&record)).transpose()?,
                record: Some(record),
            })
        };
        self.0.query(with_puzzle).await.map(Response::new)
    }

    async fn get_proof(
        &self,
        request: Request<v1::GetProofRequest>,
    ) -> Reply<Self::GetProofStream> {
        let record = self.0.record(request.get_ref().id).await?;
        let parts = self.0.proof_parts(&record)?.map_ok(|data| v1::ProofPart { data });
        Ok(Response::new(parts.boxed()))
    }
}
