//! A prover that dials a verifier daemon, as it must from behind NAT.

use std::sync::Arc;

use tokio_util::sync::CancellationToken;
use tonic::{Status, Streaming};
use twodecks_common::{Protocol, Puzzle};
use twodecks_proof::{MOST_MESSAGE_BYTES, wire};
use twodecks_proto::v1::{self, prover_message::Body, verifier_client::VerifierClient};
use twodecks_transport::{
    Address, Broken, Deadlines, Dialer, FAREWELL, Line, Link, Outbox, outbox,
};

use crate::{Prover, refusal::Refusal, run};

/// Why a submitted run got no verdict, in words that are safe to print.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum NoVerdict {
    /// A time-out, a lost connection or the verifier's refusal.
    #[error("{}", .0.describe("verifier"))]
    Broken(#[from] Broken),
    /// The prover would not go on.
    #[error("the prover stopped: {0}")]
    Stopped(String),
}

impl From<Refusal> for NoVerdict {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Broken(broken) => Self::Broken(broken),
            refusal => Self::Stopped(refusal.to_string()),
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
) -> Result<v1::Verdict, NoVerdict> {
    let patience = deadlines.idle.min(deadlines.total);
    let call = tokio::time::timeout(patience, offer(&puzzle, protocol, connection)).await;
    let call = call.map_err(|_| Broken::Silent(patience))?.map_err(Broken::from)?;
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
) -> Result<v1::Verdict, NoVerdict> {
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
    let mut client = VerifierClient::new(line).max_decoding_message_size(MOST_MESSAGE_BYTES);
    Ok((outbox, client.submit(answers).await?.into_inner()))
}

async fn play(
    prover: Arc<Prover>,
    puzzle: Puzzle,
    protocol: Option<Protocol>,
    (outbox, requests): Call,
    deadlines: Deadlines,
) -> Result<v1::Verdict, NoVerdict> {
    let cancel = CancellationToken::new();
    let _cancel_on_drop = cancel.clone().drop_guard();
    let mut link = Link::new(outbox, requests, deadlines, cancel);
    let play = move || {
        let session = run::agree(&prover, &mut link)?;
        let game = &session.game;
        if *game.puzzle() != puzzle || protocol.is_some_and(|offered| offered != game.protocol()) {
            return Err(Refusal::NotOffered);
        }
        run::play(&session, &mut link).inspect(|_| link.finish(FAREWELL))
    };
    let played = tokio::task::spawn_blocking(play).await;
    Ok(played.map_err(|_panic| NoVerdict::Stopped("it failed".into()))??)
}
