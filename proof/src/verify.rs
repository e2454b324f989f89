//! From a prover's messages to a verdict, wherever the messages come from.

use std::{io, time::Duration};

use twodecks_common::{
    Game, Name, Protocol, SecureRng, Stop, Tally, Violation,
    crypto::{self, Answers, Statement},
};
use twodecks_proto::v1::{self, prover_message::Body};

use crate::wire;

/// Evidence of a run in which every move passed every check. Nothing else can make one.
#[derive(Debug)]
pub struct Accepted(Name);

impl Accepted {
    pub fn into_prover(self) -> Name {
        self.0
    }
}

/// A verdict, and what the run took. `E` is why its messages can stop coming.
#[derive(Debug)]
pub struct Report<E> {
    pub outcome: Result<Accepted, Stop<E>>,
    /// It is `None` if a proof file was too damaged to name one.
    pub protocol: Option<Protocol>,
    /// The name that the prover gave, if it got that far. The proof binds it.
    pub prover: Option<Name>,
    /// Whether that name is the one in the prover's certificate.
    pub is_authenticated: bool,
    pub tally: Tally,
    /// The gRPC messages of both directions, or as much of a proof file as was read.
    pub bytes: u64,
    /// Whoever has a clock sets it.
    pub elapsed: Duration,
    /// How writing the run to a proof file went, if one was asked for and [is worth
    /// keeping](Self::is_worth_keeping).
    pub saved: Option<io::Result<()>>,
}

impl<E> Report<E> {
    /// A run in which no message was read.
    pub fn stopped(stop: Stop<E>, protocol: Option<Protocol>) -> Self {
        let (prover, tally, bytes, elapsed, saved) = Default::default();
        let outcome = Err(stop);
        Self { outcome, protocol, prover, is_authenticated: false, tally, bytes, elapsed, saved }
    }

    /// Whether the run's proof file leads any reader to this verdict, even one who expects no name.
    pub fn is_worth_keeping(&self) -> bool {
        match &self.outcome {
            Ok(_) => true,
            Err(Stop::Rejected(it)) => !matches!(it.violation, Violation::WrongName { .. }),
            Err(Stop::Aborted(_)) => false,
        }
    }
}

/// Where a prover's messages come from: a stream or a file.
pub trait Messages<E>: Answers<Stop = Stop<E>> {
    fn next(&mut self) -> Result<v1::ProverMessage, Stop<E>>;

    /// Called after `Finished`, which followed so many `moves`.
    fn expect_end(&mut self, _moves: u32) -> Result<(), Stop<E>> {
        Ok(())
    }
}

/// Checks every message of a prover, from its `Hello` to its `Finished`.
///
/// A prover of any but the expected name is rejected. The prover must not know the `rng`.
pub fn verify<E>(
    game: &Game,
    nonce: &[u8; 32],
    expected_name: Option<&Name>,
    rng: SecureRng,
    messages: &mut impl Messages<E>,
) -> Report<E> {
    let (mut prover, mut tally) = (None, Tally::default());
    let outcome = messages.next().and_then(|hello| {
        let prover = &*prover.insert(wire::read_hello(hello).ok_or(Violation::NoName.at(0))?);
        if let Some(expected) = expected_name.filter(|&expected| expected != prover).cloned() {
            return Err(Violation::WrongName { expected, found: prover.clone() }.at(0).into());
        }
        let played;
        (played, tally) = crypto::verify(Statement { game, nonce, prover }, rng, messages);
        played?;
        let Some(Body::Finished(_)) = messages.next()?.body else {
            return Err(Violation::ExtraMessage.at(tally.moves + 1).into());
        };
        messages.expect_end(tally.moves).map(|()| Accepted(prover.clone()))
    });
    let (protocol, (bytes, elapsed, saved)) = (Some(game.protocol()), Default::default());
    Report { outcome, protocol, prover, is_authenticated: false, tally, bytes, elapsed, saved }
}
