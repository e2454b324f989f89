//! Which moves a verifier requests, and when.

use twodecks_common::{Game, Move, MoveKind};
use twodecks_proof::wire;
use twodecks_proto::v1::{self, verifier_message::Body};
use twodecks_transport::MAX_MOVES_AHEAD;

use crate::Options;

pub(crate) struct Requests {
    schedule: Vec<MoveKind>,
    ahead: usize,
    requested: usize,
}

impl Requests {
    pub(crate) fn new(game: &Game, options: &Options) -> Self {
        let ahead = options.moves_ahead.get().min(MAX_MOVES_AHEAD);
        Self { schedule: game.schedule(), ahead, requested: 0 }
    }

    pub(crate) fn total(&self) -> usize {
        self.schedule.len()
    }

    pub(crate) fn is_stepping(&self) -> bool {
        self.ahead == 1
    }

    /// Tops the open requests up once half are answered, so that they go out in few messages.
    pub(crate) fn after(&mut self, answered: usize) -> Option<v1::VerifierMessage> {
        let (from, to) = (self.requested, self.total().min(answered + self.ahead));
        if from == to || from - answered > self.ahead / 2 {
            return None;
        }
        self.requested = to;
        let request = |i| wire::write_move(Move { index: i as u32 + 1, kind: self.schedule[i] });
        let requests = v1::Requests { moves: (from..to).map(request).collect() };
        Some(v1::VerifierMessage { body: Some(Body::Requests(requests)) })
    }
}
