//! The prover's side of one run. It blocks, so it has a thread of its own.

use std::collections::VecDeque;

use twodecks_common::{
    Game, Move, Rejection, SecureRng,
    crypto::{self, Answer, Requests, Statement},
};
use twodecks_proof::wire;
use twodecks_proto::v1::{self, verifier_message::Body};
use twodecks_puzzle::Witness;
use twodecks_transport::{MAX_MOVES_AHEAD, TransportError};

use crate::{Prover, error::RunError};

pub(crate) type RunStream = twodecks_transport::RunStream<v1::ProverMessage, v1::VerifierMessage>;

/// What a prover has agreed to prove.
pub(crate) struct Session<'a> {
    prover: &'a Prover,
    witness: &'a Witness,
    pub(crate) game: Game,
    pub(crate) nonce: [u8; 32],
}

/// Reads the verifier's `Open`.
pub(crate) fn agree<'a>(
    prover: &'a Prover,
    stream: &mut RunStream,
) -> Result<Session<'a>, RunError> {
    let Some(Body::Open(open)) = stream.receive()?.body else { return Err(RunError::OutOfPlace) };
    if open.version != wire::version_of(open.puzzle.as_ref(), &open.protocol) {
        return Err(RunError::Version(open.version));
    }
    let nonce = open.nonce.try_into().map_err(|_| RunError::Nonce)?;
    let protocol = open.protocol.parse()?;
    let puzzle = open.puzzle.and_then(wire::read_puzzle).ok_or(RunError::NotHeld)?;
    // The prover's own copy has its system already, so no verifier can make it build one.
    let (own, _) = prover.witnesses.get_key_value(&puzzle).ok_or(RunError::NotHeld)?;
    let game = Game::new(protocol, own.clone())?;
    Ok(Session { prover, witness: prover.witness_for(&game)?, game, nonce })
}

/// Answers the verifier until it gives its verdict.
pub(crate) fn play(session: &Session<'_>, stream: &mut RunStream) -> Result<v1::Verdict, RunError> {
    let rng = SecureRng::from_os()?;
    let mut requests = RequestStream { stream, requested: VecDeque::new() };
    let Session { prover, witness, game, nonce } = session;
    let statement = Statement { game, nonce, prover: &prover.name };
    let hello = requests.send(wire::write_hello(statement.prover));
    let played =
        hello.and_then(|()| crypto::prove(statement, witness, prover.trick, rng, &mut requests).0);
    match played.and_then(|()| requests.finish()) {
        Ok(verdict) | Err(Stop::Verdict(verdict)) => Ok(*verdict),
        Err(Stop::Caught | Stop::Unheard) => requests.await_verdict(),
        Err(Stop::Failed(error)) => Err(error),
    }
}

struct RequestStream<'a> {
    stream: &'a mut RunStream,
    requested: VecDeque<v1::Move>,
}

enum Stop {
    /// The cards just turned over show that the grid is wrong, which only a cheat's can be.
    Caught,
    /// The verifier takes no more answers, and may have said why.
    Unheard,
    Verdict(Box<v1::Verdict>),
    Failed(RunError),
}

impl From<Rejection> for Stop {
    fn from(_: Rejection) -> Self {
        Self::Caught
    }
}

impl From<RunError> for Stop {
    fn from(error: RunError) -> Self {
        Self::Failed(error)
    }
}

impl Requests for RequestStream<'_> {
    type Stop = Stop;

    fn await_request(&mut self, step: Move) -> Result<(), Stop> {
        // Listening before the requests run out is how an early verdict saves the rest of the work.
        let message = match self.requested.len() {
            0 => self.stream.receive().map(Some),
            1..=MAX_MOVES_AHEAD => self.stream.receive_if_ready(),
            _ => Ok(None),
        };
        if let Some(message) = message.map_err(RunError::from)?
            && let Some(verdict) = self.hear(message)?
        {
            return Err(Stop::Verdict(verdict.into()));
        }
        let is_next = self.requested.pop_front() == Some(wire::write_move(step));
        if is_next { Ok(()) } else { Err(RunError::NotNext(step).into()) }
    }

    fn answer(&mut self, answer: Answer) -> Result<(), Stop> {
        wire::write_answer(answer).try_for_each(|message| self.send(message))
    }
}

impl RequestStream<'_> {
    fn hear(&mut self, message: v1::VerifierMessage) -> Result<Option<v1::Verdict>, RunError> {
        match message.body {
            Some(Body::Verdict(verdict)) => Ok(Some(verdict)),
            Some(Body::Requests(v1::Requests { moves })) if !moves.is_empty() => {
                self.requested.extend(moves);
                Ok(None)
            }
            _ => Err(RunError::OutOfPlace),
        }
    }

    fn send(&mut self, message: v1::ProverMessage) -> Result<(), Stop> {
        self.stream.send(message).map_err(|error| match error {
            TransportError::Closed => Stop::Unheard,
            error => Stop::Failed(error.into()),
        })
    }

    fn finish(&mut self) -> Result<Box<v1::Verdict>, Stop> {
        if !self.requested.is_empty() {
            return Err(RunError::NoMoreMoves.into());
        }
        self.send(wire::write_finished())?;
        let message = self.stream.receive().map_err(RunError::from)?;
        Ok(self.hear(message)?.ok_or(RunError::NoMoreMoves)?.into())
    }

    fn await_verdict(mut self) -> Result<v1::Verdict, RunError> {
        // A room checks a run only once its messages have ended.
        self.stream.stop_sending();
        loop {
            self.requested.clear();
            let message = self.stream.receive()?;
            if let Some(verdict) = self.hear(message)? {
                return Ok(verdict);
            }
        }
    }
}
