//! Dialling a prover, and handing the stream to a run.

use std::time::Instant;

use tokio_util::sync::CancellationToken;
use twodecks_common::{Coins, Game, Tally, crypto::VERSION};
use twodecks_proto::v1::{self, prover_client::ProverClient, verifier_message::Body};
use twodecks_transport::{Address, Broken, Deadlines, Link, MOST_MESSAGE_BYTES, dial, wire};

use crate::{Inconclusive, Options, Report, Verdict, run};

/// Has the prover at `address` prove the game's puzzle. Dropping the future stops the run.
pub async fn verify(game: Game, address: &Address, options: Options) -> Report {
    let start = Instant::now();
    dial_and_play(game, address, options, start).await.unwrap_or_else(|cause| Report {
        verdict: Verdict::Inconclusive(cause),
        prover: None,
        tally: Tally::default(),
        bytes: 0,
        elapsed: start.elapsed(),
    })
}

async fn dial_and_play(
    game: Game,
    address: &Address,
    options: Options,
    start: Instant,
) -> Result<Report, Inconclusive> {
    let nonce = Coins::from_os()?.nonce();
    let open = v1::Open {
        version: VERSION,
        puzzle: Some(wire::write_puzzle(game.puzzle())),
        protocol: game.protocol().name().into(),
        nonce: nonce.into(),
    };
    let first = v1::VerifierMessage { body: Some(Body::Open(open)) };
    let (outbox, requests) = twodecks_transport::outbox(Some(first));

    let patience = options.idle_timeout.min(options.run_timeout);
    let connection = dial(address, patience).await?;
    let mut client = ProverClient::new(connection).max_decoding_message_size(MOST_MESSAGE_BYTES);
    let call = tokio::time::timeout(patience, client.prove(requests)).await;
    let answers = call.map_err(|_| Broken::Silent(patience))?.map_err(Broken::from)?.into_inner();

    let cancel = CancellationToken::new();
    let _cancel_on_drop = cancel.clone().drop_guard();
    let deadlines = Deadlines { idle: options.idle_timeout, total: options.run_timeout };
    let link = Link::new(outbox, answers, deadlines, cancel);
    let play = move || run::play(&game, &nonce, link, options, start);
    tokio::task::spawn_blocking(play).await.map_err(|_panic| Inconclusive::Failed)
}
