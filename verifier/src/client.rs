//! Dialling a prover, and handing the stream to a run.

use std::io::Write;

use tokio::runtime::Handle;
use tokio_util::sync::CancellationToken;
use twodecks_common::{Game, Name};
use twodecks_proof::MOST_MESSAGE_BYTES;
use twodecks_proto::v1::prover_client::ProverClient;
use twodecks_transport::{Address, Broken, Deadlines, outbox};

use crate::{
    Inconclusive, Options, Report, Verdict,
    run::{self, Link, Session},
};

/// Has the prover at `address` prove the game's puzzle. Dropping the future stops the run.
pub async fn verify(game: Game, address: &Address, mut options: Options) -> Report {
    let protocol = Some(game.protocol());
    let failed = move |cause| Report::new(Verdict::Inconclusive(cause), protocol);
    let (address, cancel) = (address.clone(), CancellationToken::new());
    let _cancel_on_drop = cancel.clone().drop_guard();
    let play = move || {
        let mut session = Session::new(game, &options)?;
        let dialled = dial(&mut session, &address, &options, MOST_MESSAGE_BYTES, cancel);
        let (mut link, name) = match dialled {
            Ok(dialled) => dialled,
            Err(broken) => return Ok(session.abandon(broken.into())),
        };
        let mut file = options.save_to.take();
        let file = file.as_mut().map(|file| file as &mut dyn Write);
        let report = session.play(&mut link, name.as_ref(), options, file);
        Ok(Report { bytes: run::close(link, report.verdict.to_message()), ..report })
    };
    let played = tokio::task::spawn_blocking(play).await;
    played.unwrap_or(Err(Inconclusive::Failed)).unwrap_or_else(failed)
}

/// Sends the first messages, on the run's own thread. Also returns the name in the prover's
/// certificate.
pub(crate) fn dial(
    session: &mut Session,
    address: &Address,
    options: &Options,
    most_message_bytes: usize,
    cancel: CancellationToken,
) -> Result<(Link, Option<Name>), Broken> {
    let first = session.first_messages();
    let deadlines = Deadlines { idle: options.idle_timeout, total: options.run_timeout };
    let begin = |connection| {
        let (outbox, requests) = outbox(first.clone());
        let mut client =
            ProverClient::new(connection).max_decoding_message_size(most_message_bytes);
        async move { Ok((outbox, client.prove(requests).await?.into_inner())) }
    };
    let call = options.dialer.call(address, deadlines.idle.min(deadlines.total), begin);
    let called = Handle::current().block_on(cancel.run_until_cancelled(call));
    let ((outbox, answers), name) = called.ok_or(Broken::Cancelled)??;
    Ok((Link::new(outbox, answers, deadlines, cancel), name))
}
