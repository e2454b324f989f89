//! The verifier's side of one run over a stream. It blocks, so it has a thread of its own.

use std::{
    io::{self, Write},
    time::Instant,
};

use twodecks_common::{
    Game, Move, Name, RngError, SecureRng, Stop,
    crypto::{Answer, Answers},
    random_bytes,
};
use twodecks_proof::{Messages, Writer, wire};
use twodecks_proto::v1::{self, verifier_message::Body};
use twodecks_transport::{CLOSE_TIMEOUT, TransportError};

use crate::{Options, requests::Requests};

pub(crate) type RunStream = twodecks_transport::RunStream<v1::VerifierMessage, v1::ProverMessage>;

pub type Report = twodecks_proof::Report<Inconclusive>;

#[derive(Debug, thiserror::Error)]
pub enum Inconclusive {
    #[error("{}", .0.describe("prover"))]
    Transport(#[from] TransportError),
    #[error(transparent)]
    Rng(#[from] RngError),
    /// The run's own thread panicked.
    #[error("the verifier failed")]
    Failed,
}

/// What a verifier settles before the first message.
pub(crate) struct Session {
    pub(crate) game: Game,
    pub(crate) nonce: [u8; 32],
    start: Instant,
    rng: SecureRng,
    requests: Requests,
}

impl Session {
    pub(crate) fn new(game: Game, options: &Options) -> Result<Self, Inconclusive> {
        let (start, requests) = (Instant::now(), Requests::new(&game, options));
        Ok(Self { game, nonce: random_bytes()?, start, rng: SecureRng::from_os()?, requests })
    }

    /// The `Open`, and with it the first requests, which saves a round trip.
    pub(crate) fn first_messages(&mut self) -> Vec<v1::VerifierMessage> {
        let open = Body::Open(wire::write_open(&self.game, &self.nonce));
        let requests = if self.requests.is_stepping() { None } else { self.requests.after(0) };
        [v1::VerifierMessage { body: Some(open) }].into_iter().chain(requests).collect()
    }

    /// The report of a run that got no further.
    pub(crate) fn abandon(self, cause: Inconclusive) -> Report {
        let report = Report::stopped(Stop::Aborted(cause), Some(self.game.protocol()));
        Report { elapsed: self.start.elapsed(), ..report }
    }

    /// Plays a run whose first messages have been sent, with a peer whose certificate has that name.
    pub(crate) fn play(
        self,
        stream: &mut RunStream,
        certified: Option<&Name>,
        mut options: Options,
        file: Option<&mut dyn Write>,
    ) -> Report {
        let Self { game, nonce, start, rng, requests } = self;
        let file = file.map(|file| Writer::new(file, &wire::write_open(&game, &nonce)));
        let expected = options.expected_name.take();
        let max_bytes = wire::max_answer_bytes(game.puzzle());
        let mut messages = MessageStream { stream, file, requests, options, max_bytes };
        let report = twodecks_proof::verify(&game, &nonce, expected.as_ref(), rng, &mut messages);
        Report {
            is_authenticated: certified.is_some() && report.prover.as_ref() == certified,
            bytes: messages.stream.bytes(),
            saved: messages.file.filter(|_| report.is_worth_keeping()).map(|file| file?.finish()),
            elapsed: start.elapsed(),
            ..report
        }
    }
}

/// Tells the prover the verdict, and returns the run's bytes.
pub(crate) fn close(stream: RunStream, record: v1::Record, is_stored: bool) -> u64 {
    stream.close(Some(verdict(record, is_stored)), CLOSE_TIMEOUT)
}

pub(crate) fn verdict(record: v1::Record, is_stored: bool) -> v1::VerifierMessage {
    let (outcome, move_index, reason) = (record.outcome, record.move_index, record.reason.clone());
    let verdict = v1::Verdict { outcome, move_index, reason, record: is_stored.then_some(record) };
    v1::VerifierMessage { body: Some(Body::Verdict(verdict)) }
}

struct MessageStream<'a, W> {
    stream: &'a mut RunStream,
    /// A file that cannot be written changes no verdict.
    file: Option<io::Result<Writer<W>>>,
    requests: Requests,
    options: Options,
    max_bytes: usize,
}

impl<W: Write> Messages<Inconclusive> for MessageStream<'_, W> {
    fn next(&mut self) -> Result<v1::ProverMessage, Self::Stop> {
        let message = self.stream.receive().map_err(|error| Stop::Aborted(error.into()))?;
        if let Some(Ok(file)) = &mut self.file
            && let Err(error) = file.write(&message)
        {
            self.file = Some(Err(error));
        }
        Ok(message)
    }
}

impl<W: Write> Answers for MessageStream<'_, W> {
    type Stop = Stop<Inconclusive>;

    fn answer_to(&mut self, step: Move, checked: u32) -> Result<Option<Answer>, Self::Stop> {
        (self.options.on_progress)(checked as usize, self.requests.total());
        match self.requests.after(step.index as usize - 1).map_or(Ok(()), |it| self.stream.send(it))
        {
            // A prover that takes no more requests has said why, after the answers that it sent.
            Ok(()) | Err(TransportError::Closed) => {
                wire::read_answer(self.max_bytes, || self.next())
            }
            Err(error) => Err(Stop::Aborted(error.into())),
        }
    }

    fn is_stepping(&self) -> bool {
        self.requests.is_stepping()
    }
}
