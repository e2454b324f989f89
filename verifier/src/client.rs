//! Dialling a prover, and handing the stream to a run.

use std::{io::Write, time::Duration};

use tokio::runtime::Handle;
use tokio_util::sync::CancellationToken;
use twodecks_common::{Game, Name, Protocol, Stop};
use twodecks_proof::MAX_MESSAGE_BYTES;
use twodecks_proto::v1::prover_client::ProverClient;
use twodecks_transport::{Address, TransportError, outbox};

use crate::{
    Inconclusive, Options, Report,
    run::{self, RunStream, Session},
};

/// About a third of what one core manages.
const WORDS_PER_SECOND: usize = 4000;

/// Has the prover at `address` prove the game's puzzle. Dropping the future stops the run.
pub async fn verify(game: Game, address: &Address, mut options: Options) -> Report {
    let protocol = Some(game.protocol());
    let failed = move |cause| Report::stopped(Stop::Aborted(cause), protocol);
    let (address, cancel) = (address.clone(), CancellationToken::new());
    let _cancel_on_drop = cancel.clone().drop_guard();
    let play = move || {
        let puzzle = game.puzzle().clone();
        let mut session = Session::new(game, &options)?;
        let dialled = dial(&mut session, &address, &options, MAX_MESSAGE_BYTES, cancel);
        let (mut stream, name) = match dialled {
            Ok(dialled) => dialled,
            Err(error) => return Ok(session.abandon(error.into())),
        };
        let mut file = options.save_to.take();
        let file = file.as_mut().map(|file| file as &mut dyn Write);
        let report = session.play(&mut stream, name.as_ref(), options, file);
        Ok(Report { bytes: run::close(stream, report.to_record(&puzzle), false), ..report })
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
    max_message_bytes: usize,
    cancel: CancellationToken,
) -> Result<(RunStream, Option<Name>), TransportError> {
    let (first, mut deadlines) = (session.first_messages(), options.deadlines);
    deadlines.idle = deadlines.idle.saturating_add(time_to_prove(&session.game));
    let begin = |connection| {
        let (outbox, requests) = outbox(first.clone());
        let mut client = ProverClient::new(connection).max_decoding_message_size(max_message_bytes);
        async move { Ok((outbox, client.prove(requests).await?.into_inner())) }
    };
    let call = options.dialer.call(address, deadlines.idle.min(deadlines.total), begin);
    let called = Handle::current().block_on(cancel.run_until_cancelled(call));
    let ((outbox, answers), name) = called.ok_or(TransportError::Cancelled)??;
    Ok((RunStream::new(outbox, answers, deadlines, cancel), name))
}

/// `short` has only one move, so its prover is silent for all of its work.
fn time_to_prove(game: &Game) -> Duration {
    let words = if game.protocol() == Protocol::Short { game.puzzle().words() } else { 0 };
    Duration::from_secs((words / WORDS_PER_SECOND) as u64)
}

#[cfg(test)]
mod tests {
    use twodecks_puzzle::{Board, KindName, Pencil};

    use super::*;

    #[test]
    fn only_short_on_a_large_board_gets_more_time() {
        let seconds = |protocol, side| {
            let puzzle = Pencil::new(Board::blank(KindName::Slitherlink, side, side).unwrap());
            time_to_prove(&Game::new(protocol, puzzle.unwrap()).unwrap()).as_secs()
        };
        assert_eq!([seconds(Protocol::Short, 10), seconds(Protocol::Fast, 100)], [0, 0]);
        assert!(seconds(Protocol::Short, 100) > 20);
    }
}
