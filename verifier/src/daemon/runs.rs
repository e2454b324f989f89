//! A daemon's runs, whichever side dialled. A verdict is stored before anyone hears it.

use std::sync::Arc;

use tonic::Status;
use twodecks_common::{Game, Name, quoted};
use twodecks_proof::{record, wire};
use twodecks_proto::v1::{self, prover_message::Body};
use twodecks_transport::{
    Address, TransportError,
    daemon::{Peer, Seat},
};

use super::{Verifier, access, catalogue::Listed, internal};
use crate::{
    Inconclusive, Options, client, now_unix_ms,
    run::{self, RunStream, Session},
    store::{Credit, Entry, Spool},
};

/// A stream to a prover, and the name in its certificate.
type Reached = Result<(RunStream, Option<Name>), TransportError>;

impl Verifier {
    /// Has a configured prover prove a puzzle, and returns the stored verdict.
    ///
    /// It asks for no permission. Dropping the future does not stop the run.
    pub async fn run(
        self: &Arc<Self>,
        request: &v1::StartRunRequest,
        on_progress: impl FnMut(usize, usize) + Send + 'static,
    ) -> Result<v1::Record, Status> {
        let provers = &self.settings.provers;
        let Some((name, address)) =
            provers.iter().find(|(name, _)| name.as_str() == request.prover)
        else {
            let names: Vec<_> = provers.iter().map(|(name, _)| quoted(name.as_str())).collect();
            let names = if names.is_empty() { "none".into() } else { names.join(", ") };
            return Err(Status::not_found(format!("no such prover is configured; it has {names}")));
        };
        let listed = self.catalogue.numbered(request.puzzle_number)?;
        let game = self.catalogue.game(&listed.puzzle, &request.protocol)?;
        let options = Options { on_progress: Box::new(on_progress), ..self.options(Some(name)) };
        self.run_against(address, listed.clone(), game, options).await
    }

    /// The address must never be a caller's.
    pub async fn run_against(
        self: &Arc<Self>,
        address: &Address,
        listed: Listed,
        game: Game,
        options: Options,
    ) -> Result<v1::Record, Status> {
        let seat = self.runs.seat(address)?;
        let (max_bytes, stop) = (self.runs.limits.max_message_bytes, self.runs.stop.clone());
        let (verifier, address) = (self.clone(), address.clone());
        let play = move || {
            let mut session = Session::new(game, &options)?;
            let dialled = client::dial(&mut session, &address, &options, max_bytes, stop);
            let reached = dialled.map(|(stream, name)| (seat.attach(stream), name));
            Ok(seat.span.in_scope(|| verifier.play(&listed, session, reached, options, &seat)))
        };
        let played = tokio::task::spawn_blocking(play).await;
        played.unwrap_or(Err(Inconclusive::Failed)).map_err(internal)
    }

    /// The daemon's own way to play.
    pub fn options(&self, expected_name: Option<&Name>) -> Options {
        Options {
            expected_name: expected_name.cloned(),
            deadlines: self.runs.limits.deadlines,
            dialer: self.settings.dialer.clone(),
            ..Options::default()
        }
    }

    /// Plays with a prover that dialled.
    pub(super) fn take(
        &self,
        mut stream: RunStream,
        peer: &Peer,
        seat: &Seat,
    ) -> Result<(), Status> {
        let agreed = access::required_name(peer).and_then(|name| {
            let first = stream.receive().map_err(|error| error.to_status("prover"))?;
            Ok((name, self.agree(first)?))
        });
        let (name, (listed, game)) = agreed.inspect_err(|refusal| seat.refused(refusal))?;
        seat.expect_moves_of(&listed.puzzle);
        let options = self.options(name);
        let mut session = Session::new(game, &options).map_err(internal)?;
        let sent = session.first_messages().into_iter().try_for_each(|it| stream.send(it));
        self.play(listed, session, sent.map(|()| (stream, name.cloned())), options, seat);
        Ok(())
    }

    pub(crate) fn agree(&self, first: v1::ProverMessage) -> Result<(&Listed, Game), Status> {
        let Some(Body::Offer(offer)) = first.body else {
            return Err(Status::invalid_argument("a prover that dials starts with an Offer"));
        };
        if offer.version != wire::version_of(offer.puzzle.as_ref(), &offer.protocol) {
            let message = "only version 1 is spoken here, 2 for a Sudoku with clues, 3 for a board and \
                 4 for short";
            return Err(Status::unimplemented(message));
        }
        let listed = self.catalogue.find(offer.puzzle)?;
        Ok((listed, self.catalogue.game(&listed.puzzle, &offer.protocol)?))
    }

    fn play(
        &self,
        listed: &Listed,
        session: Session,
        reached: Reached,
        options: Options,
        seat: &Seat,
    ) -> v1::Record {
        let (nonce, protocol) = (session.nonce, session.game.protocol());
        seat.opened(&nonce);
        let expected = options.expected_name.clone();
        let mut spool = self.store.spool();
        let (report, stream, certified) = match reached {
            Ok((mut stream, name)) => {
                let report = session.play(&mut stream, name.as_ref(), options, Some(&mut spool));
                stream.rest();
                (report, Some(stream), name)
            }
            Err(error) => (session.abandon(error.into()), None, None),
        };
        if let Some(Err(error)) = &report.saved {
            tracing::warn!(%error, "the proof is not kept");
        }
        let mut record = report.to_record(&listed.puzzle);
        // A run that was made under another's name must not count against that other.
        if let Some(name) = expected {
            (record.prover, record.authenticated) = (name.to_string(), certified == Some(name));
        }
        let proof = report.saved.and_then(Result::ok).map(|()| spool);
        record.finished_unix_ms = now_unix_ms();
        let record = self.keep(record, listed, &nonce, proof, None, seat);
        seat.ended(protocol, record.outcome());
        if let Some(stream) = stream {
            run::close(stream, record.clone(), true);
        }
        record
    }

    pub(crate) fn keep(
        &self,
        record: v1::Record,
        listed: &Listed,
        nonce: &[u8; 32],
        proof: Option<Spool>,
        credit: Option<Credit>,
        seat: &Seat,
    ) -> v1::Record {
        let record = v1::Record {
            puzzle_number: listed.number,
            puzzle_title: listed.title.clone(),

            run_id: record::run_id(nonce),
            ..record
        };
        let entry = Entry {
            record: record.clone(),
            puzzle: listed.puzzle.clone(),
            proof,
            caller: seat.caller().to_string(),
            credit,
            max_failures: self.settings.max_failed_verdicts,
        };
        match self.store.insert(entry) {
            Ok((stored, dropped)) => {
                seat.dropped_for_room(dropped);
                let v1::Record { id, prover, protocol, puzzle_number: puzzle, reason, .. } =
                    &stored;
                let verdict = record::outcome_name(stored.outcome());
                let reason = Some(reason).filter(|reason| !reason.is_empty());
                tracing::info!(record = id, verdict, prover, protocol, puzzle, reason, "run ended");
                self.new_verdicts.send(stored.clone()).ok();
                stored
            }
            Err(error) => {
                let reason = format!("the verdict could not be stored: {error}");
                tracing::error!(prover = record.prover, "{reason}");
                let outcome = v1::Outcome::Inconclusive.into();
                v1::Record { outcome, move_index: 0, reason, ..record }
            }
        }
    }
}
