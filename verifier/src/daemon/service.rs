//! The gRPC methods.

use futures_util::{
    StreamExt, TryStreamExt,
    stream::{self, BoxStream},
};
use tokio::sync::mpsc;
use tokio_stream::wrappers::ReceiverStream;
use tonic::{Request, Response, Status, Streaming};
use twodecks_proto::v1::{self, run_update::Body};

use super::{Verifier, access, runs::internal};
use crate::{Progress, Store, StoreError};

/// How many records are read at once, which is about what a call is reckoned to hold in memory.
const PAGE: u32 = 32;

type Stream<T> = BoxStream<'static, Result<T, Status>>;
type Reply<T> = Result<Response<T>, Status>;

pub(super) struct Service(pub(super) Verifier);

/// What the page reads too.
impl Verifier {
    pub(crate) async fn record(&self, id: u64) -> Result<v1::Record, Status> {
        let record = self.query(move |store| store.record(id)).await?;
        record.ok_or_else(|| Status::not_found(format!("there is no verdict {id}")))
    }

    pub(crate) fn proof_parts(&self, record: &v1::Record) -> Result<Stream<Vec<u8>>, Status> {
        self.0.catalogue.check_shown(record)?;
        let message =
            "no proof is kept for that verdict: its run left none, or it was dropped for room";
        let proof = self.0.store.proof(record).ok_or_else(|| Status::not_found(message))?;
        let parts = stream::try_unfold((self.clone(), proof), async |(verifier, mut proof)| {
            let (part, proof) = verifier.query(move |_| Ok((proof.fetch(), proof))).await?;
            Ok(part?.map(|data| (data, (verifier, proof))))
        });
        Ok(parts.boxed())
    }

    /// Reads the store, off the async threads.
    pub(crate) async fn query<T: Send + 'static>(
        &self,
        read: impl FnOnce(&Store) -> Result<T, StoreError> + Send + 'static,
    ) -> Result<T, Status> {
        let turn = self.0.reading.clone().acquire_owned().await.map_err(internal)?;
        let store = self.0.store.clone();
        let read = move || read(&store).inspect(|_| drop(turn));
        tokio::task::spawn_blocking(read).await.map_err(internal)?.map_err(internal)
    }
}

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
        let Verifier(shared) = self.0.clone();
        let places = 0..shared.catalogue.puzzles().len();
        let describe = move |i| Ok(shared.catalogue.describe(&shared.catalogue.puzzles()[i]));
        Ok(Response::new(stream::iter(places).map(describe).boxed()))
    }

    async fn submit(
        &self,
        request: Request<Streaming<v1::ProverMessage>>,
    ) -> Reply<Self::SubmitStream> {
        let verifier = self.0.clone();
        self.0.0.runs.answer(request, move |stream, peer, seat| verifier.take(stream, peer, seat))
    }

    async fn start_run(
        &self,
        request: Request<v1::StartRunRequest>,
    ) -> Reply<Self::StartRunStream> {
        access::check_operator(&request, &self.0.0.settings.operators)?;
        let (updates, stream) = mpsc::channel(16);
        let (progress, mut told) = (updates.clone(), None);
        let on_progress = move |Progress { checked, total }| {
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
            let page = verifier.query(move |store| store.records(before, PAGE)).await?;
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
        let is_shown = self.0.0.catalogue.check_shown(&record).is_ok();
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
