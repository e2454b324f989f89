//! The verifier's side of one run over a stream. It blocks, so it has a thread of its own.

use std::{
    io::{self, Write},
    time::Instant,
};

use twodecks_common::{Game, Move, Name, Rejection, SecureRng, Violation};
use twodecks_proof::{Decision, Messages, Writer, wire};
use twodecks_proto::v1::{self, verifier_message::Body};
use twodecks_transport::{CLOSE_TIMEOUT, TransportError};

use crate::{Inconclusive, Options, Progress, Report, Verdict, requests::Requests};

pub(crate) type RunStream = twodecks_transport::RunStream<v1::VerifierMessage, v1::ProverMessage>;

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
        let (start, mut rng) = (Instant::now(), SecureRng::from_os()?);
        Ok(Self { requests: Requests::new(&game, options), game, nonce: rng.nonce(), start, rng })
    }

    /// The `Open`, and with it the first requests, which saves a round trip.
    pub(crate) fn first_messages(&mut self) -> Vec<v1::VerifierMessage> {
        let open = Body::Open(wire::write_open(&self.game, &self.nonce));
        let requests = if self.requests.is_stepping() { None } else { self.requests.after(0) };
        [v1::VerifierMessage { body: Some(open) }].into_iter().chain(requests).collect()
    }

    /// The report of a run that got no further.
    pub(crate) fn abandon(self, cause: Inconclusive) -> Report {
        let report = Report::new(Verdict::Inconclusive(cause), Some(self.game.protocol()));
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
        let mut observer = options.observer.take();
        let mut messages = MessageStream { stream, file, requests, options };
        let Decision { outcome, prover, tally, .. } = twodecks_proof::verify(
            &game,
            &nonce,
            expected.as_ref(),
            rng,
            observer.as_mut().map(|it| it as _),
            &mut messages,
        );
        // A file must lead its reader to the same verdict, and its reader may expect no name.
        let (verdict, is_in_file) = match outcome {
            Ok(accepted) => (Verdict::Accepted(accepted), true),
            Err(Stop::Rejected(rejection)) => {
                let is_in_file = !matches!(rejection.violation, Violation::WrongName { .. });
                (Verdict::Rejected(rejection), is_in_file)
            }
            Err(Stop::Transport(error)) => (Verdict::Inconclusive(error.into()), false),
        };
        Report {
            verdict,
            protocol: Some(game.protocol()),
            is_authenticated: certified.is_some() && prover.as_ref() == certified,
            prover,
            tally,
            bytes: messages.stream.bytes(),
            saved: messages.file.filter(|_| is_in_file).map(|file| file?.finish()),
            elapsed: start.elapsed(),
        }
    }
}

/// Tells the prover the verdict, and returns the run's bytes.
pub(crate) fn close(stream: RunStream, verdict: v1::Verdict) -> u64 {
    stream.close(v1::VerifierMessage { body: Some(Body::Verdict(verdict)) }, CLOSE_TIMEOUT)
}

struct MessageStream<'a, W> {
    stream: &'a mut RunStream,
    /// A file that cannot be written changes no verdict.
    file: Option<io::Result<Writer<W>>>,
    requests: Requests,
    options: Options,
}

#[derive(Debug, thiserror::Error)]
enum Stop {
    #[error(transparent)]
    Rejected(#[from] Rejection),
    #[error(transparent)]
    Transport(#[from] TransportError),
}

impl<W: Write> Messages for MessageStream<'_, W> {
    type Stop = Stop;

    fn next(&mut self) -> Result<v1::ProverMessage, Stop> {
        let message = self.stream.receive()?;
        if let Some(Ok(file)) = &mut self.file
            && let Err(error) = file.write(&message)
        {
            self.file = Some(Err(error));
        }
        Ok(message)
    }

    fn request(&mut self, step: Move, checked: u32) -> Result<(), Stop> {
        let progress = Progress { checked: checked as usize, total: self.requests.total() };
        (self.options.on_progress)(progress);
        match self.requests.after(step.index as usize - 1).map_or(Ok(()), |it| self.stream.send(it))
        {
            // A prover that takes no more requests has said why, after the answers that it sent.
            Ok(()) | Err(TransportError::Closed) => Ok(()),
            Err(error) => Err(error.into()),
        }
    }

    fn is_stepping(&self) -> bool {
        self.requests.is_stepping()
    }
}
