//! What one run holds of a daemon, and how it is logged and counted.

use std::{fmt::Display, sync::Arc, time::Instant};

use tokio_util::task::task_tracker::TaskTrackerToken;
use tonic::Status;
use tracing::{Span, field};
use twodecks_common::Protocol;
use twodecks_proof::{record, wire};
use twodecks_proto::v1::Outcome;
use twodecks_puzzle::Puzzle;

use super::{
    Runs,
    call::{Call, Kind},
    metrics::{Counted, Refusal},
    pool::Reservation,
};
use crate::{
    RunStream,
    sharing::{Caller, Tenant, Throttle},
};

/// Permission to play one run. A shutdown waits for it to be dropped.
pub struct Seat {
    pub(super) runs: Arc<Runs>,
    pub(super) tenant: Arc<Tenant>,
    /// There is none if the daemon dialled, or for an upload.
    call: Option<Arc<Call>>,
    /// What the run's log lines belong to.
    pub span: Span,
    start: Instant,
    _held: (Option<Reservation>, TaskTrackerToken, Counted),
}

impl Runs {
    /// A seat for a run in which the daemon dials `peer`, or at once the reason why there is none.
    /// All such runs count as one caller's.
    pub fn seat(self: &Arc<Self>, peer: &dyn Display) -> Result<Seat, Status> {
        self.seat_for(&Tenant::connection(Caller::daemon()), None, span(peer))
    }

    pub(super) fn seat_for(
        self: &Arc<Self>,
        tenant: &Arc<Tenant>,
        call: Option<Arc<Call>>,
        span: Span,
    ) -> Result<Seat, Status> {
        self.check_open()?;
        let reservation = self.seats.reserve(tenant, 1).ok_or_else(|| self.no_seat(&span))?;
        self.begin(tenant, call, span, Some(reservation))
    }

    /// With no `reservation`, the run is not one of `max_runs`.
    pub(super) fn begin(
        self: &Arc<Self>,
        tenant: &Arc<Tenant>,
        call: Option<Arc<Call>>,
        span: Span,
        reservation: Option<Reservation>,
    ) -> Result<Seat, Status> {
        // First, so that a shutdown either waits for this run or refuses it.
        let awaited = self.seated.token();
        self.check_open()?;
        let (runs, tenant) = (self.clone(), Arc::clone(tenant));
        let _held = (reservation, awaited, self.metrics.run());
        Ok(Seat { runs, tenant, call, span, start: Instant::now(), _held })
    }
}

pub(super) fn span(peer: &dyn Display) -> Span {
    tracing::info_span!("run", id = field::Empty, %peer)
}

impl Seat {
    pub fn caller(&self) -> &Caller {
        &self.tenant.caller
    }

    /// Lets the run receive honest moves of `puzzle` however full the daemon's memory is.
    pub fn expect_moves_of(&self, puzzle: &Puzzle) {
        self.set_kind(Kind::SeatedRun(wire::max_answer_bytes(puzzle)));
    }

    /// Gives the run its id in the log.
    pub fn opened(&self, nonce: &[u8; 32]) {
        self.span.record("id", record::run_id(nonce));
    }

    /// Logs and counts a call that was refused before any move.
    pub fn refused(&self, status: &Status) {
        self.runs.note_refusal(Refusal::Request, &self.span, status);
    }

    /// Counts the proofs and verdicts that were dropped for room as this run's were stored.
    pub fn dropped_for_room(&self, count: usize) {
        (0..count).for_each(|_| self.runs.metrics.refused(Refusal::Storage));
    }

    /// Counts a run that has ended.
    pub fn ended(&self, protocol: Protocol, outcome: Outcome) {
        self.runs.metrics.ended(protocol, outcome, self.start.elapsed());
    }

    /// Has the stream take turns at the cores with its caller's other runs, and fail once the seat is
    /// needed for another caller.
    pub fn attach<Out, In>(&self, mut stream: RunStream<Out, In>) -> RunStream<Out, In> {
        stream.throttle = Some(Throttle::new(Arc::clone(&self.tenant), self.runs.cores.clone()));
        stream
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
