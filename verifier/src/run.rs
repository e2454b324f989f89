//! The verifier's side of one run. It blocks, so it has a thread of its own.

use std::time::{Duration, Instant};

use twodecks_common::{
    Deal, Face, Flaw, Game, Move, MoveKind, Name, Piles, Player, Rejection, Tally,
    crypto::{Commitment, Dealt, Inspector, Revealed, Shuffled, Statement},
};
use twodecks_proto::v1::{self, prover_message::Body as Answer, verifier_message::Body as Said};
use twodecks_transport::{Broken, MOST_MOVES_AHEAD, wire};

use crate::{Options, Progress, Report, Verdict};

/// How long the prover has to take the verdict: a few round trips of a slow network.
const FAREWELL: Duration = Duration::from_secs(1);

type Link = twodecks_transport::Link<v1::VerifierMessage, v1::ProverMessage>;

/// Evidence of a run in which every move passed every check. Nothing else can make one.
#[derive(Debug)]
pub struct Accepted(());

/// Plays a run whose `Open` has been sent, and tells the prover the verdict.
pub(crate) fn play(
    game: &Game,
    nonce: &[u8; 32],
    mut link: Link,
    options: Options,
    start: Instant,
) -> Report {
    let (mut prover, mut tally) = (None, Tally::default());
    let outcome = read_name(&mut link).and_then(|name| {
        let prover = prover.insert(name);
        check_name(prover, options.expected_name.as_ref())?;
        let inspector = Inspector::new(Statement { game, nonce, prover });
        let schedule = game.schedule();
        let mut run = Run { link: &mut link, inspector, schedule, requested: 0, options };
        let played;
        (played, tally) = game.play(&mut run);
        played?;
        run.finish(tally.moves)
    });
    let verdict = match outcome {
        Ok(accepted) => Verdict::Accepted(accepted),
        Err(Stop::Rejected(rejection)) => Verdict::Rejected(rejection),
        Err(Stop::Broken(broken)) => Verdict::Inconclusive(broken.into()),
    };
    let elapsed = start.elapsed();
    let last = v1::VerifierMessage { body: Some(Said::Verdict(verdict.to_message())) };
    Report { verdict, prover, tally, bytes: link.close(last, FAREWELL), elapsed }
}

fn read_name(link: &mut Link) -> Result<Name, Stop> {
    let Some(Answer::Hello(hello)) = link.receive()?.body else {
        return Err(Flaw::NoName.at(0).into());
    };
    Ok(hello.name.parse().map_err(|_| Flaw::NoName.at(0))?)
}

fn check_name(found: &Name, expected: Option<&Name>) -> Result<(), Rejection> {
    match expected {
        Some(expected) if expected != found => {
            Err(Flaw::WrongName { expected: expected.clone(), found: found.clone() }.at(0))
        }
        _ => Ok(()),
    }
}

struct Run<'a> {
    link: &'a mut Link,
    inspector: Inspector,
    schedule: Vec<MoveKind>,
    requested: usize,
    options: Options,
}

#[derive(Debug, thiserror::Error)]
enum Stop {
    #[error(transparent)]
    Rejected(#[from] Rejection),
    #[error(transparent)]
    Broken(#[from] Broken),
}

impl Run<'_> {
    fn answer_to(&mut self, step: Move) -> Result<Option<Answer>, Broken> {
        let checked = step.index as usize - 1;
        (self.options.on_progress)(Progress { checked, total: self.schedule.len() });
        match self.request_ahead(checked) {
            // A prover that takes no more requests has said why, after the answers that it sent.
            Ok(()) | Err(Broken::HungUp) => Ok(self.link.receive()?.body),
            Err(broken) => Err(broken),
        }
    }

    /// Tops the open requests up once half are answered, so that they go out in few messages.
    fn request_ahead(&mut self, checked: usize) -> Result<(), Broken> {
        let ahead = self.options.moves_ahead.get().min(MOST_MOVES_AHEAD);
        let (from, to) = (self.requested, self.schedule.len().min(checked + ahead));
        if from == to || from - checked > ahead / 2 {
            return Ok(());
        }
        self.requested = to;
        let request = |i| wire::write_move(Move { index: i as u32 + 1, kind: self.schedule[i] });
        let requests = v1::Requests { moves: (from..to).map(request).collect() };
        self.link.send(v1::VerifierMessage { body: Some(Said::Requests(requests)) })
    }

    fn finish(self, last_move: u32) -> Result<Accepted, Stop> {
        match self.link.receive()?.body {
            Some(Answer::Finished(_)) => Ok(Accepted(())),
            _ => Err(Flaw::ExtraMessage.at(last_move + 1).into()),
        }
    }
}

impl Player for Run<'_> {
    type Card = Commitment;
    type Stop = Stop;

    fn place(&mut self, face: Face) -> Commitment {
        self.inspector.place(face)
    }

    fn deal(&mut self, step: Move, deal: &Deal<Commitment>) -> Result<Vec<Commitment>, Stop> {
        let checked = match self.answer_to(step)? {
            Some(Answer::Dealt(v1::Dealt { commitments })) => {
                self.inspector.deal(step, deal.count(), &Dealt { commitments })
            }
            _ => Err(Flaw::WrongAnswer(step.kind)),
        };
        Ok(checked.map_err(|flaw| flaw.at(step.index))?)
    }

    fn shuffle(&mut self, step: Move, piles: &Piles<&Commitment>) -> Result<Vec<Commitment>, Stop> {
        let checked = match self.answer_to(step)? {
            Some(Answer::Shuffled(v1::Shuffled { commitments, argument })) => {
                self.inspector.shuffle(step, piles, &Shuffled { commitments, argument })
            }
            _ => Err(Flaw::WrongAnswer(step.kind)),
        };
        Ok(checked.map_err(|flaw| flaw.at(step.index))?)
    }

    fn reveal(&mut self, step: Move, cards: &[&Commitment]) -> Result<Vec<Face>, Stop> {
        let checked = match self.answer_to(step)? {
            Some(Answer::Revealed(v1::Revealed { faces, blindings })) => {
                let faces = faces.into_iter().map(Face).collect();
                self.inspector.reveal(step, cards, Revealed { faces, blindings })
            }
            _ => Err(Flaw::WrongAnswer(step.kind)),
        };
        Ok(checked.map_err(|flaw| flaw.at(step.index))?)
    }
}
