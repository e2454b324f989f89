//! Dialling a prover, and handing the stream to a run.

use std::io::Write;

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
    let failed = |cause| Report::new(Verdict::Inconclusive(cause), protocol);
    let session = match Session::new(game) {
        Ok(session) => session,
        Err(cause) => return failed(cause),
    };
    let cancel = CancellationToken::new();
    let _cancel_on_drop = cancel.clone().drop_guard();
    let (mut link, name) = match dial(&session, address, &options, MOST_MESSAGE_BYTES, cancel).await
    {
        Ok(dialled) => dialled,
        Err(broken) => return session.abandon(broken.into()),
    };
    let play = move || {
        let mut file = options.save_to.take();
        let file = file.as_mut().map(|file| file as &mut dyn Write);
        let report = session.play(&mut link, name.as_ref(), options, file);
        Report { bytes: run::close(link, report.verdict.to_message()), ..report }
    };
    tokio::task::spawn_blocking(play).await.unwrap_or_else(|_panic| failed(Inconclusive::Failed))
}

/// Sends the `Open`. Also returns the name in the prover's certificate.
pub(crate) fn dial(
    session: &Session,
    address: &Address,
    options: &Options,
    most_message_bytes: usize,
    cancel: CancellationToken,
) -> impl Future<Output = Result<(Link, Option<Name>), Broken>> + use<> {
    let (open, address, dialer) = (session.message(), address.clone(), options.dialer.clone());
    let deadlines = Deadlines { idle: options.idle_timeout, total: options.run_timeout };
    let begin = move |connection| {
        let (outbox, requests) = outbox(Some(open.clone()));
        let mut client =
            ProverClient::new(connection).max_decoding_message_size(most_message_bytes);
        async move { Ok((outbox, client.prove(requests).await?.into_inner())) }
    };
    async move {
        let call = dialer.call(&address, deadlines.idle.min(deadlines.total), begin);
        let ((outbox, answers), name) =
            cancel.run_until_cancelled(call).await.ok_or(Broken::Cancelled)??;
        Ok((Link::new(outbox, answers, deadlines, cancel), name))
    }
}
