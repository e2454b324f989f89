//! From a prover's messages to a verdict, wherever the messages come from.

use twodecks_common::{
    Game, Move, Name, Rejection, SecureRng, Tally, Violation,
    crypto::{self, Answer, Answers, Statement},
    narration::{self, Observer},
};
use twodecks_proto::v1::{self, prover_message::Body};

use crate::wire;

/// Evidence of a run in which every move passed every check. Nothing else can make one.
#[derive(Debug)]
pub struct Accepted(());

/// Where a prover's messages come from: a stream or a file.
pub trait Messages {
    /// Why a run ends early: it was rejected, or no next message came.
    type Stop: From<Rejection>;

    /// The prover's next message.
    fn next(&mut self) -> Result<v1::ProverMessage, Self::Stop>;

    /// Called before the answer to `step` is read. So far, `checked` moves have passed every check.
    fn request(&mut self, step: Move, checked: u32) -> Result<(), Self::Stop>;

    /// Called after `Finished`, which followed so many `moves`.
    fn expect_end(&mut self, _moves: u32) -> Result<(), Self::Stop> {
        Ok(())
    }

    /// Whether each move is to be checked in full before the next is requested.
    fn is_stepping(&self) -> bool {
        false
    }
}

/// What [`verify`] concludes.
#[derive(Debug)]
pub struct Decision<Stop> {
    /// Acceptance, or why the run ended without it.
    pub outcome: Result<Accepted, Stop>,
    /// The name that the prover gave, if it got that far. The proof binds it.
    pub prover: Option<Name>,
    /// What was counted until the run ended.
    pub tally: Tally,
}

/// Checks every message of a prover, from its `Hello` to its `Finished`.
///
/// A prover of any but the expected name is rejected. An observer is shown each step. The prover
/// must not know the `rng`.
pub fn verify<M: Messages>(
    game: &Game,
    nonce: &[u8; 32],
    expected_name: Option<&Name>,
    rng: SecureRng,
    observer: Option<&mut Observer<'_>>,
    messages: &mut M,
) -> Decision<M::Stop> {
    let (mut prover, mut tally) = (None, Tally::default());
    let outcome = messages.next().and_then(|hello| {
        let prover = prover.insert(wire::read_hello(hello).ok_or(Violation::NoName.at(0))?);
        check_name(prover, expected_name)?;
        let played;
        let (statement, answers) = (Statement { game, nonce, prover }, &mut Answering(messages));
        (played, tally) = match observer {
            None => crypto::verify(statement, rng, answers),
            Some(observer) => narration::verify(statement, answers, observer),
        };
        played?;
        let Some(Body::Finished(_)) = messages.next()?.body else {
            return Err(Violation::ExtraMessage.at(tally.moves + 1).into());
        };
        messages.expect_end(tally.moves).map(Accepted)
    });
    Decision { outcome, prover, tally }
}

fn check_name(found: &Name, expected: Option<&Name>) -> Result<(), Rejection> {
    match expected {
        Some(expected) if expected != found => {
            Err(Violation::WrongName { expected: expected.clone(), found: found.clone() }.at(0))
        }
        _ => Ok(()),
    }
}

struct Answering<'a, M>(&'a mut M);

impl<M: Messages> Answers for Answering<'_, M> {
    type Stop = M::Stop;

    fn answer_to(&mut self, step: Move, checked: u32) -> Result<Option<Answer>, M::Stop> {
        self.0.request(step, checked)?;
        self.0.next().map(wire::read_answer)
    }

    fn is_stepping(&self) -> bool {
        self.0.is_stepping()
    }
}
