//! The prover's side of one run. It blocks, so it has a thread of its own.

use std::collections::VecDeque;

use twodecks_common::{
    Coins, Deal, Face, Game, Grid, Move, Piles, Player, Rejection,
    crypto::{Dealer, Dealt, Revealed, SecretCard, Shuffled, Statement, VERSION},
};
use twodecks_proto::v1::{self, prover_message::Body as Answer, verifier_message::Body as Heard};
use twodecks_transport::{MOST_MOVES_AHEAD, wire};

use crate::{Prover, refusal::Refusal};

type Link = twodecks_transport::Link<v1::ProverMessage, v1::VerifierMessage>;

/// Answers one verifier until it gives its verdict.
pub(crate) fn play(prover: &Prover, mut link: Link) -> Result<v1::Verdict, Refusal> {
    let Some(Heard::Open(open)) = link.receive()?.body else { return Err(Refusal::OutOfPlace) };
    let (game, grid, nonce) = agree(prover, open)?;
    tracing::debug!(protocol = %game.protocol(), size = game.puzzle().size(), "run opened");
    let statement = Statement { game: &game, nonce: &nonce, prover: &prover.name };
    let dealer = Dealer::new(statement, Coins::from_os()?);

    let mut run = Run { link, dealer, grid, requested: VecDeque::new() };
    run.send(Answer::Hello(v1::Hello { name: prover.name.to_string() }))?;
    match game.play(&mut run).0 {
        Ok(()) => run.finish(),
        Err(Stop::Caught) => run.await_verdict(),
        Err(Stop::Verdict(verdict)) => Ok(verdict),
        Err(Stop::Refusal(refusal)) => Err(refusal),
    }
}

fn agree(prover: &Prover, open: v1::Open) -> Result<(Game, &Grid, [u8; 32]), Refusal> {
    if open.version != VERSION {
        return Err(Refusal::Version(open.version));
    }
    let nonce = open.nonce.try_into().map_err(|_| Refusal::Nonce)?;
    let protocol = open.protocol.parse()?;
    let puzzle = open.puzzle.and_then(wire::read_puzzle).ok_or(Refusal::NotHeld)?;
    let grid = prover.grids.get(&puzzle).ok_or(Refusal::NotHeld)?;
    Ok((Game::new(protocol, puzzle)?, grid, nonce))
}

struct Run<'a> {
    link: Link,
    dealer: Dealer,
    grid: &'a Grid,
    requested: VecDeque<v1::Move>,
}

enum Stop {
    /// The cards just turned over show that the grid is wrong, which only a cheat's can be.
    Caught,
    Verdict(v1::Verdict),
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

impl Run<'_> {
    /// Returns once the verifier's next request is for exactly this move.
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
            return Err(Stop::Verdict(verdict));
        }
        let is_next = self.requested.pop_front() == Some(wire::write_move(step));
        if is_next { Ok(()) } else { Err(Refusal::NotNext(step).into()) }
    }

    fn hear(&mut self, message: v1::VerifierMessage) -> Result<Option<v1::Verdict>, Refusal> {
        match message.body {
            Some(Heard::Verdict(verdict)) => Ok(Some(verdict)),
            Some(Heard::Requests(v1::Requests { moves })) if !moves.is_empty() => {
                self.requested.extend(moves);
                Ok(None)
            }
            _ => Err(Refusal::OutOfPlace),
        }
    }

    fn send(&mut self, answer: Answer) -> Result<(), Refusal> {
        Ok(self.link.send(v1::ProverMessage { body: Some(answer) })?)
    }

    fn finish(mut self) -> Result<v1::Verdict, Refusal> {
        if !self.requested.is_empty() {
            return Err(Refusal::NoMoreMoves);
        }
        self.send(Answer::Finished(v1::Finished {}))?;
        let message = self.link.receive()?;
        self.hear(message)?.ok_or(Refusal::NoMoreMoves)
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

impl Player for Run<'_> {
    type Card = SecretCard;
    type Stop = Stop;

    fn place(&mut self, face: Face) -> SecretCard {
        self.dealer.place(face)
    }

    fn deal(&mut self, step: Move, deal: &Deal<SecretCard>) -> Result<Vec<SecretCard>, Stop> {
        self.await_request(step)?;
        let (cards, Dealt { commitments }) = self.dealer.deal(step, deal, self.grid);
        self.send(Answer::Dealt(v1::Dealt { commitments }))?;
        Ok(cards)
    }

    fn shuffle(&mut self, step: Move, piles: &Piles<&SecretCard>) -> Result<Vec<SecretCard>, Stop> {
        self.await_request(step)?;
        let (cards, Shuffled { commitments, argument }) = self.dealer.shuffle(step, piles);
        self.send(Answer::Shuffled(v1::Shuffled { commitments, argument }))?;
        Ok(cards)
    }

    fn reveal(&mut self, step: Move, cards: &[&SecretCard]) -> Result<Vec<Face>, Stop> {
        self.await_request(step)?;
        let Revealed { faces, blindings } = self.dealer.reveal(step, cards);
        let numbers = faces.iter().map(|face| face.0).collect();
        self.send(Answer::Revealed(v1::Revealed { faces: numbers, blindings }))?;
        Ok(faces)
    }
}
