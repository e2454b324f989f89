//! A prover that dials a verifier daemon, as it must from behind NAT.

use std::sync::Arc;

use tokio_util::sync::CancellationToken;
use tonic::{Request, Status, Streaming, metadata::MetadataMap};
use twodecks_common::Protocol;
use twodecks_proof::{MAX_MESSAGE_BYTES, wire};
use twodecks_proto::v1::{self, prover_message::Body, verifier_client::VerifierClient};
use twodecks_puzzle::Puzzle;
use twodecks_transport::{CLOSE_TIMEOUT, Connection, Deadlines, Outbox, RunStream, outbox};

use crate::{Prover, RunError, run};

/// A call to `Submit` that has begun.
pub struct Submission {
    puzzle: Puzzle,
    protocol: Option<Protocol>,
    outbox: Outbox<v1::ProverMessage>,
    requests: Streaming<v1::VerifierMessage>,
}

impl Submission {
    /// Offers to prove `puzzle`. The verifier chooses the protocol if none is given. The
    /// `metadata` tells a room who the player is.
    pub async fn offer(
        connection: Connection,
        puzzle: Puzzle,
        protocol: Option<Protocol>,
        metadata: MetadataMap,
    ) -> Result<Self, Status> {
        let sent = Some(wire::write_puzzle(&puzzle));
        let named = protocol.map_or("", Protocol::name);
        let version = wire::version_of(sent.as_ref(), named);
        let offer = v1::Offer { version, puzzle: sent, protocol: named.into() };
        let (outbox, answers) = outbox(Some(v1::ProverMessage { body: Some(Body::Offer(offer)) }));
        let mut client =
            VerifierClient::new(connection).max_decoding_message_size(MAX_MESSAGE_BYTES);
        let call = Request::from_parts(metadata, Default::default(), answers);
        Ok(Self { puzzle, protocol, outbox, requests: client.submit(call).await?.into_inner() })
    }

    /// Plays the run, which dropping the future stops. The verdict is the verifier's own word, and its
    /// text is not yet safe to print.
    pub async fn play(
        self,
        prover: Arc<Prover>,
        deadlines: Deadlines,
    ) -> Result<v1::Verdict, RunError> {
        let Self { puzzle, protocol, outbox, requests } = self;
        let cancel = CancellationToken::new();
        let _cancel_on_drop = cancel.clone().drop_guard();
        let mut stream = RunStream::new(outbox, requests, deadlines, cancel);
        let play = move || {
            let session = run::agree(&prover, &mut stream)?;
            let game = &session.game;
            if *game.puzzle() != puzzle
                || protocol.is_some_and(|offered| offered != game.protocol())
            {
                return Err(RunError::NotOffered);
            }
            let verdict = run::play(&session, &mut stream)?;
            stream.close(None, CLOSE_TIMEOUT);
            Ok(verdict)
        };
        tokio::task::spawn_blocking(play).await.unwrap_or(Err(RunError::Failed))
    }
}
