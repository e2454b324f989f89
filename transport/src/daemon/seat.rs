//! What one run holds of a daemon, and how it is logged and counted.

use std::{sync::Arc, time::Instant};

use tokio_util::task::task_tracker::TaskTrackerToken;
use tonic::Status;
use tracing::Span;
use twodecks_common::Protocol;
use twodecks_proto::v1::Outcome;
use twodecks_puzzle::Puzzle;

use super::{
    Caller, Runs, Throttle,
    call::{Call, Kind},
    metrics::{Counted, Refusal},
    pool::Reservation,
    tenant::Tenant,
};
use crate::wire;

/// `gradwohl` has the longest messages, at 95.
const MESSAGE_BYTES_PER_CELL: usize = 128;

/// Leave to play one run. A shutdown waits for it to be dropped.
pub struct Seat {
    pub(super) runs: Runs,
    pub(super) tenant: Arc<Tenant>,
    /// There is none if the daemon dialled, or for an upload.
    pub(super) call: Option<Arc<Call>>,
    pub(super) span: Span,
    pub(super) start: Instant,
    pub(super) _held: (Reservation, TaskTrackerToken, Counted),
}

impl Seat {
    /// What the run's log lines belong to.
    pub fn span(&self) -> &Span {
        &self.span
    }

    /// Whose share the run is part of.
    pub fn caller(&self) -> &Caller {
        &self.tenant.caller
    }

    /// Lets the run receive honest moves of `puzzle` however full the daemon's memory is.
    pub fn expect_moves_of(&self, puzzle: &Puzzle) {
        let for_clues = puzzle.rules().lookups().map_or(0, |lookups| 32 * lookups.words());
        let for_cells = MESSAGE_BYTES_PER_CELL * puzzle.givens().len();
        self.set_kind(Kind::SeatedRun(for_cells + for_clues));
    }

    /// Gives the run its id in the log.
    pub fn opened(&self, nonce: &[u8; 32]) {
        self.span.record("id", wire::run_id(nonce));
    }

    /// Logs and counts a call that was refused before any move.
    pub fn refused(&self, status: &Status) {
        self.runs.note_refusal(Refusal::Request, &self.span, status);
    }

    /// Counts the proofs and verdicts that were dropped for room as this run's were stored.
    pub fn dropped_for_room(&self, count: usize) {
        (0..count).for_each(|_| self.runs.metrics().refused(Refusal::Storage));
    }

    /// Counts a run that has ended.
    pub fn ended(&self, protocol: Protocol, outcome: Outcome) {
        self.runs.metrics().ended(protocol, outcome, self.start.elapsed());
    }

    pub(crate) fn throttle(&self) -> Throttle {
        Throttle::new(Arc::clone(&self.tenant), self.runs.cores().clone())
    }

    pub(super) fn set_kind(&self, kind: Kind) {
        self.call.iter().for_each(|call| call.set_kind(kind));
    }
}

impl Drop for Seat {
    /// The end of its response may still lie untaken.
    fn drop(&mut self) {
        self.set_kind(Kind::UnseatedRun);
    }
}
