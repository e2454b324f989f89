//! From a prover's messages to a verdict, wherever the messages come from.

use twodecks_common::{
    Coins, Flaw, Game, Move, Name, Rejection, Tally,
    crypto::{self, Answer, Answers, Statement},
    narration::{self, Audience},
};
use twodecks_proto::v1::{self, prover_message::Body};
use twodecks_transport::wire;

/// Evidence of a run in which every move passed every check. Nothing else can make one.
#[derive(Debug)]
pub struct Accepted(());

/// A stream or a file.
pub(crate) trait Messages {
    type Stop: From<Rejection>;

    /// The prover's next message.
    fn next(&mut self) -> Result<v1::ProverMessage, Self::Stop>;

    /// Called before the answer to `step` is read. So far, `checked` moves have passed every check.
    fn request(&mut self, step: Move, checked: u32) -> Result<(), Self::Stop>;

    /// Called after `Finished`, which followed so many `moves`.
    fn expect_end(&mut self, _moves: u32) -> Result<(), Self::Stop> {
        Ok(())
    }

    fn is_stepping(&self) -> bool {
        false
    }
}

pub(crate) struct Judged<Stop> {
    pub(crate) outcome: Result<Accepted, Stop>,
    pub(crate) prover: Option<Name>,
    pub(crate) tally: Tally,
}

pub(crate) fn judge<M: Messages>(
    game: &Game,
    nonce: &[u8; 32],
    expected_name: Option<&Name>,
    coins: Coins,
    audience: Option<&mut Audience<'_>>,
    messages: &mut M,
) -> Judged<M::Stop> {
    let (mut prover, mut tally) = (None, Tally::default());
    let outcome = read_name(messages).and_then(|name| {
        let prover = prover.insert(name);
        check_name(prover, expected_name)?;
        let played;
        let (statement, answers) = (Statement { game, nonce, prover }, &mut Answering(messages));
        (played, tally) = match audience {
            None => crypto::verify(statement, coins, answers),
            Some(audience) => narration::verify(statement, answers, audience),
        };
        played?;
        let Some(Body::Finished(_)) = messages.next()?.body else {
            return Err(Flaw::ExtraMessage.at(tally.moves + 1).into());
        };
        messages.expect_end(tally.moves).map(Accepted)
    });
    Judged { outcome, prover, tally }
}

fn read_name<M: Messages>(messages: &mut M) -> Result<Name, M::Stop> {
    let Some(Body::Hello(hello)) = messages.next()?.body else {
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
