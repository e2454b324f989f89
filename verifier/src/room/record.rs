//! Writing a contest's record, one proof at a time.

use std::{io::Read, sync::Arc};

use futures_util::{
    StreamExt,
    stream::{self, BoxStream},
};
use prost::Message;
use tonic::Status;
use twodecks_contest::record::{self, ActionKind, Line, Writer};
use twodecks_proof::wire;

use super::{
    Room,
    standings::{by_round_and_id, key_of},
};
use crate::{
    daemon::internal,
    now_unix_ms,
    store::{Store, StoreError},
};

impl Room {
    /// The bytes of the record, with every proof that has arrived by now.
    pub async fn record(
        self: Arc<Self>,
    ) -> Result<BoxStream<'static, Result<Vec<u8>, Status>>, Status> {
        let (lines, runs) = self.outline().await?;
        let (mut writer, mut start) = Writer::new();
        for line in &lines {
            start.extend(writer.line(line).map_err(internal)?);
        }
        let rest = stream::try_unfold((self, Some(writer), runs.into_iter()), async |state| {
            let (room, Some(mut writer), mut runs) = state else { return Ok(None) };
            let Some(run) = runs.next() else {
                let seal = writer.seal(&room.signing_key).map_err(internal)?;
                return Ok(Some((seal, (room, None, runs))));
            };
            let store = room.verifier.store.clone();
            let write = move |_: &Store| Ok((writer.line(&result(&store, run)?)?, writer));
            let (line, writer) = room.verifier.query(write).await?;
            Ok(Some((line, (room, Some(writer), runs))))
        });
        Ok(stream::iter([Ok(start)]).chain(rest).boxed())
    }

    /// The lines before the results, and the runs that are those.
    async fn outline(&self) -> Result<(Vec<Line>, Vec<u64>), Status> {
        let no_contest =
            || Status::not_found("only a contest has a record; open one with --contest");
        let title = self.contest().ok_or_else(no_contest)?.title.clone();
        let made_unix_ms = now_unix_ms();
        self.settle().await;
        let round_ids = self.schedule.round_ids.clone();
        let (roster, actions) = self.verifier.query(move |store| store.history(&round_ids)).await?;

        let mut lines =
            vec![Line::Contest(record::Contest { title, key: self.public_key(), made_unix_ms })];
        let (mut started, now) = (Vec::new(), now_unix_ms());
        for (number, round, times) in self.rounds() {
            let Some(times) = times.0.filter(|times| times.start <= now) else { continue };
            let (title, start_unix_ms, minutes) = (round.title.clone(), times.start, round.minutes);
            lines.push(Line::Round(record::Round { number, title, start_unix_ms, minutes }));
            started.push(number);
        }
        let has_started = |round: Option<u32>| round.is_some_and(|it| started.contains(&it));
        let puzzles = Vec::from_iter(self.puzzles().filter(|it| has_started(it.round_number)));
        lines.extend(puzzles.iter().map(|it| {
            Line::Puzzle(record::Puzzle {
                round: it.round_number.unwrap_or_default(),
                title: it.listed.title.clone(),
                points: it.points,
                unproven_rules: it.listed.puzzle.has_unproven_rules(),
                message: wire::write_puzzle(&it.listed.puzzle).encode_to_vec(),
            })
        }));
        let is_told = |action: &record::Action| match action.kind {
            ActionKind::Extend { round, .. } => started.contains(&round),
            _ => true,
        };
        lines.extend(actions.into_iter().filter(is_told).map(Line::Action));
        let puzzles = by_round_and_id(puzzles.into_iter());
        let counted = roster.results.iter().filter(|it| puzzles.contains_key(&key_of(it)));
        Ok((lines, counted.map(|it| it.run as u64).collect()))
    }
}

fn result(store: &Arc<Store>, run: u64) -> Result<Line, StoreError> {
    let lost = || StoreError::Other(format!("the database has lost a part of verdict {run}"));
    let record = store.record(run)?.ok_or_else(lost)?;
    let mut proof = Vec::new();
    store.proof(&record).ok_or_else(lost)?.read_to_end(&mut proof)?;
    Ok(Line::Result { receipt: record.receipt.parse().map_err(|_| lost())?, proof })
}
