//! A proof from its first byte to its verdict. Its time is that of its last byte, so it loses
//! nothing by waiting for a core.

use std::{
    io::{self, BufReader, Write},
    sync::Arc,
    time::Instant,
};

use sha2::{Digest, Sha256};
use tokio_util::sync::CancellationToken;
use tonic::Status;
use twodecks_common::{Game, Rejection, Stop, Violation};
use twodecks_contest::record::MAX_PROOF_BYTES;
use twodecks_proof::{Expected, FileError, Report, Writer, record, wire};
use twodecks_proto::v1;
use twodecks_transport::{TransportError, daemon::Upload, sharing::FairPermit};

use super::{Room, holds::Hold};
use crate::{
    Inconclusive,
    daemon::internal,
    now_unix_ms,
    store::{Claim, Credit, Refusal, Scoring, Spool, Store},
};

pub(super) struct Arrival {
    claim: Claim,
    _hold: Option<Arc<Hold>>,
    game: Game,
    nonce: [u8; 32],
    file: Spool,
    store: Arc<Store>,
    /// For the receipt, which only a contest gives.
    hash: Option<Sha256>,
    max_bytes: u64,
    start: Instant,
    pub(super) is_authenticated: bool,
    /// Why no more came, if the sender did not end it.
    pub(super) cut_short: Option<TransportError>,
}

impl Arrival {
    pub(super) fn new(
        room: &Room,
        claim: Claim,
        hold: Option<Arc<Hold>>,
        game: Game,
        moves: usize,
        nonce: [u8; 32],
    ) -> Self {
        Self {
            max_bytes: max_proof_bytes(&game, moves),
            hash: room.contest().map(|_| Sha256::new()),
            file: room.verifier.store.spool_of(u64::MAX),
            store: room.verifier.store.clone(),
            start: Instant::now(),
            is_authenticated: false,
            cut_short: None,
            _hold: hold,
            claim,
            game,
            nonce,
        }
    }

    /// How its proof file starts.
    pub(super) fn opening(&self) -> Result<Vec<u8>, Status> {
        let mut bytes = Vec::new();
        Writer::new(&mut bytes, &wire::write_open(&self.game, &self.nonce)).map_err(internal)?;
        Ok(bytes)
    }

    pub(super) fn append(&mut self, bytes: &[u8]) -> Result<(), Status> {
        if let Some(hash) = &mut self.hash {
            hash.update(bytes);
        }
        self.file.write_all(bytes).map_err(|error| no_space(&self.store, error))?;
        if self.file.bytes() > self.max_bytes {
            let limit = format!("a proof of this puzzle has at most {} bytes", self.max_bytes);
            self.cut_short = Some(TransportError::TooLarge(limit));
        }
        Ok(())
    }
}

impl Room {
    /// Returns once every proof that has arrived by now has its verdict.
    pub async fn settle(&self) {
        self.queue.settle().await;
    }

    /// Checks and stores a proof whose last byte has just come. Dropping the future does not stop that.
    pub(super) async fn judge(
        self: &Arc<Self>,
        mut arrival: Arrival,
        upload: Upload,
    ) -> Result<v1::Record, Status> {
        arrival.claim.at_unix_ms = now_unix_ms();
        let (room, sender_left) = (self.clone(), CancellationToken::new());
        let _on_drop = sender_left.clone().drop_guard();
        let judging = tokio::spawn(async move {
            let turn = room.queue.wait(&arrival.claim.owner, &upload, &sender_left).await;
            let (_place, core) =
                turn.ok_or_else(|| TransportError::Displaced.to_status("prover"))?;
            let room = room.clone();
            let check = move || upload.seat.span.in_scope(|| room.check(arrival, &upload, core));
            tokio::task::spawn_blocking(check).await.map_err(internal)?
        });
        judging.await.map_err(internal)?
    }

    fn check(
        &self,
        arrival: Arrival,
        upload: &Upload,
        core: FairPermit,
    ) -> Result<v1::Record, Status> {
        let Arrival {
            claim,
            _hold,
            game,
            nonce,
            mut file,
            store,
            hash,
            start,
            is_authenticated,
            cut_short,
            ..
        } = arrival;
        let puzzle = self.puzzle(&record::puzzle_id(game.puzzle()))?;
        upload.seat.opened(&nonce);
        let expected = Expected { name: Some(&claim.name), nonce: Some(&nonce) };
        let written = BufReader::new(file.read_back().map_err(|error| no_space(&store, error))?);
        let report = twodecks_proof::check(game.puzzle(), written, expected, |_, _| {});
        drop(core);

        let proof = report.is_worth_keeping().then_some(file);
        let record = v1::Record {
            prover: claim.name.to_string(),
            authenticated: is_authenticated,
            elapsed_ms: start.elapsed().as_millis() as u64,
            finished_unix_ms: claim.at_unix_ms,
            ..record_of(report, &game, cut_short)
        };
        let scoring = puzzle.round_number.zip(hash).map(|(round_number, hash)| {
            let (round, points, key) = (puzzle.round, puzzle.points, self.signing_key.clone());
            Scoring { round, round_number, points, proof_sha256: hex::encode(hash.finalize()), key }
        });
        let credit = Some(Credit { claim, scoring });
        let record =
            self.verifier.keep(record, &puzzle.listed, &nonce, proof, credit, &upload.seat);
        if record.reason == Refusal::NoSpace.to_string() {
            store.note_no_space();
        }
        upload.seat.ended(game.protocol(), record.outcome());
        Ok(record)
    }
}

/// More than any honest proof has.
fn max_proof_bytes(game: &Game, moves: usize) -> u64 {
    /// For the puzzle itself, a name and the lengths.
    const SPARE_BYTES: usize = twodecks_proof::MAX_MESSAGE_BYTES;
    let answers = moves * wire::max_answer_bytes(game.puzzle());
    MAX_PROOF_BYTES.min((answers + SPARE_BYTES) as u64)
}

fn no_space(store: &Store, error: io::Error) -> Status {
    tracing::error!(%error, "a proof cannot be written to the disk");
    store.note_no_space();
    Refusal::NoSpace.into()
}

fn record_of(
    report: Report<FileError>,
    game: &Game,
    cut_short: Option<TransportError>,
) -> v1::Record {
    let record = report.to_record(game.puzzle());
    let reason = match report.outcome {
        // With its start known to be right, a file can only be cut short.
        Err(Stop::Aborted(FileError::CutShort)) => {
            Inconclusive::from(cut_short.unwrap_or(TransportError::Closed)).to_string()
        }
        // Anyone in the room can read a reason, and the other name could be a solution.
        Err(Stop::Rejected(Rejection { violation: Violation::WrongName { .. }, .. })) => {
            "the proof was made under another name than the player's".into()
        }
        _ => return record,
    };
    v1::Record { reason, ..record }
}
