//! The prover's side of one run. It blocks, so it has a thread of its own.

use std::collections::VecDeque;

use twodecks_common::{
    Coins, Game, Move, Rejection,
    crypto::{self, Answer, Requests},
};
use twodecks_proof::wire;
use twodecks_proto::v1::{self, verifier_message::Body};
use twodecks_transport::{Broken, MOST_MOVES_AHEAD};

use crate::{Prover, refusal::Refusal, session::Session};

pub(crate) type Link = twodecks_transport::Link<v1::ProverMessage, v1::VerifierMessage>;

/// Reads the verifier's `Open`.
pub(crate) fn agree<'a>(prover: &'a Prover, link: &mut Link) -> Result<Session<'a>, Refusal> {
    let Some(Body::Open(open)) = link.receive()?.body else { return Err(Refusal::OutOfPlace) };
    if open.version != wire::version_of(open.puzzle.as_ref()) {
        return Err(Refusal::Version(open.version));
    }
    let nonce = open.nonce.try_into().map_err(|_| Refusal::Nonce)?;
    let protocol = open.protocol.parse()?;
    let puzzle = open.puzzle.and_then(wire::read_puzzle).ok_or(Refusal::NotHeld)?;
    Session::new(prover, Game::new(protocol, puzzle)?, nonce)
}

/// Answers the verifier until it gives its verdict.
pub(crate) fn play(session: &Session<'_>, link: &mut Link) -> Result<v1::Verdict, Refusal> {
    let coins = Coins::from_os()?;
    let mut stream = RequestStream { link, requested: VecDeque::new() };
    let (statement, grid) = (session.statement(), session.grid);
    let hello = stream.send(wire::write_hello(statement.prover));
    let played = hello.and_then(|()| match session.prover.trick {
        None => crypto::prove(statement, grid, coins, &mut stream).0,
        Some(trick) => trick.prove(statement, grid, coins, &mut stream).0,
    });
    match played.and_then(|()| stream.finish()) {
        Ok(verdict) | Err(Stop::Verdict(verdict)) => Ok(*verdict),
        Err(Stop::Caught | Stop::Unheard) => stream.await_verdict(),
        Err(Stop::Refusal(refusal)) => Err(refusal),
    }
}

struct RequestStream<'a> {
    link: &'a mut Link,
    requested: VecDeque<v1::Move>,
}

enum Stop {
    /// The cards just turned over show that the grid is wrong, which only a cheat's can be.
    Caught,
    /// The verifier takes no more answers, and may have said why.
    Unheard,
    Verdict(Box<v1::Verdict>),
    Refusal(Refusal),
}

impl From<Rejection> for Stop {
    fn from(_: Rejection) -> Self {
        Self::Caught
    }
}

impl From<Refusal> for Stop {
    fn from(refusal: Refusal) -> Self {
        Self::Refusal(refusal)
    }
}

impl Requests for RequestStream<'_> {
    type Stop = Stop;

    fn await_request(&mut self, step: Move) -> Result<(), Stop> {
        // Listening before the requests run out is how an early verdict saves the rest of the work.
        let message = match self.requested.len() {
            0 => self.link.receive().map(Some),
            1..=MOST_MOVES_AHEAD => self.link.receive_if_ready(),
            _ => Ok(None),
        };
        if let Some(message) = message.map_err(Refusal::from)?
            && let Some(verdict) = self.hear(message)?
        {
            return Err(Stop::Verdict(verdict.into()));
        }
        let is_next = self.requested.pop_front() == Some(wire::write_move(step));
        if is_next { Ok(()) } else { Err(Refusal::NotNext(step).into()) }
    }

    fn answer(&mut self, answer: Answer) -> Result<(), Stop> {
        self.send(wire::write_answer(answer))
    }
}

impl RequestStream<'_> {
    fn hear(&mut self, message: v1::VerifierMessage) -> Result<Option<v1::Verdict>, Refusal> {
        match message.body {
            Some(Body::Verdict(verdict)) => Ok(Some(verdict)),
            Some(Body::Requests(v1::Requests { moves })) if !moves.is_empty() => {
                self.requested.extend(moves);
                Ok(None)
            }
            _ => Err(Refusal::OutOfPlace),
        }
    }

    fn send(&mut self, message: v1::ProverMessage) -> Result<(), Stop> {
        self.link.send(message).map_err(|broken| match broken {
            Broken::HungUp => Stop::Unheard,
            broken => Stop::Refusal(broken.into()),
        })
    }

    fn finish(&mut self) -> Result<Box<v1::Verdict>, Stop> {
        if !self.requested.is_empty() {
            return Err(Refusal::NoMoreMoves.into());
        }
        self.send(wire::write_finished())?;
        let message = self.link.receive().map_err(Refusal::from)?;
        Ok(self.hear(message)?.ok_or(Refusal::NoMoreMoves)?.into())
    }

    fn await_verdict(mut self) -> Result<v1::Verdict, Refusal> {
        loop {
            self.requested.clear();
            let message = self.link.receive()?;
            if let Some(verdict) = self.hear(message)? {
                return Ok(verdict);
            }
        }
    }
}
