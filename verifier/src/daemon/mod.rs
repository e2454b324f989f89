//! The verifier as a daemon: it holds puzzles, plays runs in both directions, and keeps verdicts.

mod access;
mod catalogue;

mod runs;
mod service;
mod settings;

pub use access::is_key;
pub(crate) use access::required_name;
pub use catalogue::Listed;
pub(crate) use service::Submitted;
pub use settings::Settings;

use std::sync::Arc;

use futures_util::{
    StreamExt,
    stream::{self, BoxStream},
};
use tokio::sync::{Semaphore, broadcast};
use tonic::Status;
use twodecks_proto::v1;
use twodecks_puzzle::Puzzle;
use twodecks_transport::daemon::Runs;

use crate::store::{Store, StoreError};
use catalogue::Catalogue;

/// How far a listener to new verdicts may fall behind before it misses some.
const VERDICT_BACKLOG: usize = 256;

pub struct Verifier {
    pub catalogue: Catalogue,
    pub store: Arc<Store>,
    pub settings: Settings,
    pub runs: Arc<Runs>,
    /// Each record, once it is stored.
    pub new_verdicts: broadcast::Sender<v1::Record>,
    /// Reads wait here and not on threads, since the store serves one at a time.
    reading: Arc<Semaphore>,
}

impl Verifier {
    pub fn new(
        puzzles: Vec<(String, Puzzle)>,
        store: Arc<Store>,
        settings: Settings,
        runs: &Arc<Runs>,
    ) -> Arc<Self> {
        Arc::new(Self {
            catalogue: Catalogue::new(puzzles, &settings),
            store,
            settings,
            runs: Arc::clone(runs),
            new_verdicts: broadcast::Sender::new(VERDICT_BACKLOG),
            reading: Arc::new(Semaphore::new(2)),
        })
    }

    pub async fn record(&self, id: u64) -> Result<v1::Record, Status> {
        let record = self.query(move |store| store.record(id)).await?;
        let record = record.filter(|record| self.catalogue.is_released(&record.puzzle_id));
        record.ok_or_else(|| Status::not_found(format!("there is no verdict {id}")))
    }

    /// The newest records before an id, as anyone may read them.
    /// It gives none only if there is none.
    pub async fn records(&self, mut before: u64, limit: u32) -> Result<Vec<v1::Record>, Status> {
        loop {
            let mut records = self.query(move |store| store.records(before, limit)).await?;
            let Some(oldest) = records.last() else { return Ok(records) };
            before = oldest.id;
            records.retain(|record| self.catalogue.is_released(&record.puzzle_id));
            if !records.is_empty() {
                return Ok(records.into_iter().map(|it| self.catalogue.redact(it)).collect());
            }
        }
    }

    pub fn proof_parts(
        self: &Arc<Self>,
        record: &v1::Record,
    ) -> Result<BoxStream<'static, Result<Vec<u8>, Status>>, Status> {
        self.catalogue.check_shown(record)?;
        let message =
            "no proof is kept for that verdict: its run left none, or it was dropped for room";
        let proof = self.store.proof(record).ok_or_else(|| Status::not_found(message))?;
        let parts = stream::try_unfold((self.clone(), proof), async |(verifier, mut proof)| {
            let (part, proof) = verifier.query(move |_| Ok((proof.fetch(), proof))).await?;
            Ok(part?.map(|data| (data, (verifier, proof))))
        });
        Ok(parts.boxed())
    }

    /// Reads the store, off the async threads.
    pub async fn query<T: Send + 'static>(
        &self,
        read: impl FnOnce(&Store) -> Result<T, StoreError> + Send + 'static,
    ) -> Result<T, Status> {
        self.in_turn(self.reading.clone(), read).await
    }

    /// The thread keeps its turn, since it goes on when the caller has gone.
    pub(crate) async fn in_turn<T: Send + 'static>(
        &self,
        turns: Arc<Semaphore>,
        work: impl FnOnce(&Store) -> Result<T, StoreError> + Send + 'static,
    ) -> Result<T, Status> {
        let turn = turns.acquire_owned().await.map_err(internal)?;
        let store = self.store.clone();
        let work = move || work(&store).inspect(|_| drop(turn));
        tokio::task::spawn_blocking(work).await.map_err(internal)?.map_err(internal)
    }
}

pub(crate) fn internal(error: impl ToString) -> Status {
    Status::internal(error.to_string())
}
