//! A prover that dials a verifier daemon, as it must from behind NAT.

use std::sync::Arc;

use tokio_util::sync::CancellationToken;
use tonic::{Status, Streaming};
use twodecks_common::Protocol;
use twodecks_proof::{MAX_MESSAGE_BYTES, wire};
use twodecks_proto::v1::{self, prover_message::Body, verifier_client::VerifierClient};
use twodecks_puzzle::Puzzle;
use twodecks_transport::{
    Address, CLOSE_TIMEOUT, Deadlines, Dialer, Line, Outbox, RunStream, TransportError, outbox,
};

use crate::{Prover, error::RunError, run};

/// Why a submitted run got no verdict, in words that are safe to print.
#[derive(Debug, thiserror::Error)]
pub enum SubmitError {
    /// A time-out, a lost connection or the verifier's refusal.
    #[error("{}", .0.describe("verifier"))]
    Transport(#[from] TransportError),
    /// The prover would not go on.
    #[error("the prover stopped: {0}")]
    Stopped(String),
}

impl From<RunError> for SubmitError {
    fn from(error: RunError) -> Self {
        match error {
            RunError::Transport(error) => Self::Transport(error),
            error => Self::Stopped(error.to_string()),
        }
    }
}

/// Proves `puzzle` to the verifier daemon behind `connection`, which chooses the protocol if none
/// is given. Dropping the future stops the run.
///
/// The verdict is the verifier's own word, and its text is not yet safe to print.
pub async fn submit(
    prover: Arc<Prover>,
    puzzle: Puzzle,
    protocol: Option<Protocol>,
    connection: Line,
    deadlines: Deadlines,
) -> Result<v1::Verdict, SubmitError> {
    let limit = deadlines.idle.min(deadlines.total);
    let call = tokio::time::timeout(limit, offer(&puzzle, protocol, connection)).await;
    let call =
        call.map_err(|_| TransportError::IdleTimeout(limit))?.map_err(TransportError::from)?;
    play(prover, puzzle, protocol, call, deadlines).await
}

/// The same, but it dials, and so can wait for a verifier that is not ready.
pub async fn submit_to(
    prover: Arc<Prover>,
    puzzle: Puzzle,
    protocol: Option<Protocol>,
    address: &Address,
    dialer: &Dialer,
    deadlines: Deadlines,
) -> Result<v1::Verdict, SubmitError> {
    let begin = |connection| offer(&puzzle, protocol, connection);
    let (call, _) = dialer.call(address, deadlines.idle.min(deadlines.total), begin).await?;
    play(prover, puzzle, protocol, call, deadlines).await
}

type Call = (Outbox<v1::ProverMessage>, Streaming<v1::VerifierMessage>);

async fn offer(puzzle: &Puzzle, protocol: Option<Protocol>, line: Line) -> Result<Call, Status> {
    let puzzle = Some(wire::write_puzzle(puzzle));
    let offer = v1::Offer {
        version: wire::version_of(puzzle.as_ref()),
        puzzle,
        protocol: protocol.map_or("", Protocol::name).into(),
    };
    let (outbox, answers) = outbox(Some(v1::ProverMessage { body: Some(Body::Offer(offer)) }));
    let mut client = VerifierClient::new(line).max_decoding_message_size(MAX_MESSAGE_BYTES);
    Ok((outbox, client.submit(answers).await?.into_inner()))
}

async fn play(
    prover: Arc<Prover>,
    puzzle: Puzzle,
    protocol: Option<Protocol>,
    (outbox, requests): Call,
    deadlines: Deadlines,
) -> Result<v1::Verdict, SubmitError> {
    let cancel = CancellationToken::new();
    let _cancel_on_drop = cancel.clone().drop_guard();
    let mut stream = RunStream::new(outbox, requests, deadlines, cancel);
    let play = move || {
        let session = run::agree(&prover, &mut stream)?;
        let game = &session.game;
        if *game.puzzle() != puzzle || protocol.is_some_and(|offered| offered != game.protocol()) {
            return Err(RunError::NotOffered);
        }
        run::play(&session, &mut stream).inspect(|_| stream.finish(CLOSE_TIMEOUT))
    };
    let played = tokio::task::spawn_blocking(play).await;
    Ok(played.map_err(|_panic| SubmitError::Stopped("it failed".into()))??)
}
