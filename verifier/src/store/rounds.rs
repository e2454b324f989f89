//! A contest's rounds, as its file plans them and its host starts and extends them.

use std::{cmp::Reverse, collections::HashMap};

use rusqlite::{Connection, OptionalExtension, Result, params};

use super::{
    Answer, Refusal, Store, StoreError,
    times::{self, MINUTE_MS, RoundId, Times},
};

/// A round as the contest's file has it.
pub struct Round {
    pub title: String,
    /// With none, the host starts it.
    pub start_unix_ms: Option<u64>,
    pub minutes: u32,
    /// Each puzzle's id and points.
    pub puzzles: Vec<(String, u32)>,
}

impl Store {
    /// Stores the file's rounds, and returns their ids. It changes nothing, and gives a round's
    /// number instead, if the file changes the terms under which that round has results.
    pub(crate) fn plan_rounds(
        &self,
        rounds: &[Round],
        now: u64,
    ) -> Result<Result<Vec<RoundId>, u32>, StoreError> {
        self.change_room(|connection| {
            let mut found = Vec::new();
            for (round, number) in rounds.iter().zip(1..) {
                let id = find(connection, number, round, now)?;
                if id.map(|id| is_bound_otherwise(connection, id, round)).transpose()? == Some(true)
                {
                    return Ok(Err(number));
                }
                found.push((id, number, round));
            }
            let store = |(id, number, round)| store(connection, id, number, round);
            found.into_iter().map(store).collect::<Result<_>>().map(Ok)
        })
    }

    pub(crate) fn round_times(&self, round: RoundId) -> Result<Times, StoreError> {
        self.read(|connection| times::read(connection, round))
    }

    pub(crate) fn start_round(&self, round: RoundId, now: u64) -> Answer<(), StoreError> {
        self.change_room(|connection| {
            let started = connection.execute(
                "UPDATE rounds SET start_unix_ms = ? WHERE id = ? AND start_unix_ms IS NULL",
                [now as i64, round],
            )?;
            Ok(if started > 0 { Ok(()) } else { Err(Refusal::HasStart) })
        })
    }

    /// A round that is over runs again, for so many minutes from now.
    pub(crate) fn extend_round(
        &self,
        round: RoundId,
        minutes: u32,
        now: u64,
    ) -> Answer<(), StoreError> {
        self.change_room(|connection| {
            let Some(times) = times::read(connection, round)?.0.filter(|it| it.start <= now) else {
                return Ok(Err(Refusal::NotStarted));
            };
            let end = times.end.max(now) as i64 + i64::from(minutes) * MINUTE_MS;
            connection.execute(
                "INSERT INTO actions (at_unix_ms, kind, round, end_unix_ms)
                 VALUES (?, 'extend', ?, ?)",
                [now as i64, round, end],
            )?;
            Ok(Ok(()))
        })
    }
}

/// The stored round at this place that shares a puzzle with the file's. Going by its place alone, the
/// next contest in the same folder would find its rounds started, and give their puzzles away.
fn find(connection: &Connection, number: u32, round: &Round, now: u64) -> Result<Option<RoundId>> {
    let mut select = connection.prepare_cached(
        "SELECT id, (SELECT count(*) FROM results WHERE results.round = id AND results.puzzle_id = ?2)
         FROM rounds JOIN round_puzzles ON round = id WHERE number = ?1 AND puzzle_id = ?2",
    )?;
    let mut shared = HashMap::<RoundId, (u32, usize)>::new();
    for (puzzle, _) in &round.puzzles {
        for row in select.query_map(params![number, puzzle], |row| row.try_into())? {
            let (id, results): (_, u32) = row?;
            let sums = shared.entry(id).or_default();
            *sums = (sums.0 + results, sums.1 + 1);
        }
    }
    // A file that is put back as it was must find its results again.
    let mut candidates = Vec::from_iter(shared);
    candidates.sort_by_key(|&(id, sums)| (Reverse(sums), id));
    for (id, (_, puzzles)) in candidates {
        if puzzles == round.puzzles.len() || may_take_new_puzzles(connection, id, round, now)? {
            return Ok(Some(id));
        }
    }
    Ok(None)
}

/// What the host started takes a new puzzle only while it runs, in place of one that is mended. Any
/// other may be the next contest's, beside a warm-up that the two share.
fn may_take_new_puzzles(
    connection: &Connection,
    id: RoundId,
    round: &Round,
    now: u64,
) -> Result<bool> {
    let times = times::read(connection, id)?;
    let count = "SELECT count(*) FROM round_puzzles WHERE round = ?";
    let stored: u32 = connection.query_row(count, [id], |row| row.get(0))?;
    let is_mended = times.is_running(now) && round.puzzles.len() <= stored as usize;
    Ok(round.start_unix_ms.is_some() || times.0.is_none() || is_mended)
}

/// Whether the stored round has results, and another start, length or number of points.
fn is_bound_otherwise(connection: &Connection, id: RoundId, round: &Round) -> Result<bool> {
    let mut differs = connection
        .prepare("SELECT 1 FROM rounds WHERE id = ? AND (minutes, planned_unix_ms) IS NOT (?, ?)")?
        .exists(params![id, round.minutes, round.start_unix_ms.map(|it| it as i64)])?;
    for (puzzle, points) in &round.puzzles {
        let stored = connection
            .prepare_cached("SELECT points FROM round_puzzles WHERE round = ? AND puzzle_id = ?")?
            .query_row(params![id, puzzle], |row| row.get::<_, u32>(0));
        differs |= stored.optional()?.is_some_and(|stored| stored != *points);
    }
    Ok(differs && connection.prepare("SELECT 1 FROM results WHERE round = ?")?.exists([id])?)
}

fn store(
    connection: &Connection,
    id: Option<RoundId>,
    number: u32,
    round: &Round,
) -> Result<RoundId> {
    let planned = round.start_unix_ms.map(|it| it as i64);
    // A round with another start in the file begins afresh.
    connection.execute(
        "DELETE FROM actions
         WHERE round = (SELECT id FROM rounds WHERE id = ? AND planned_unix_ms IS NOT ?)",
        [id, planned],
    )?;
    let id = connection.query_row(
        "INSERT INTO rounds VALUES (?1, ?2, ?3, ?4, ?4) ON CONFLICT DO UPDATE SET
             minutes = ?3, planned_unix_ms = ?4,
             start_unix_ms = iif(planned_unix_ms IS ?4, start_unix_ms, ?4)
         RETURNING id",
        params![id, number, round.minutes, planned],
        |row| row.get(0),
    )?;
    connection.execute(
        "DELETE FROM round_puzzles
         WHERE round = ?1 AND puzzle_id NOT IN (SELECT puzzle_id FROM results WHERE round = ?1)",
        [id],
    )?;
    for (puzzle, points) in &round.puzzles {
        connection
            .prepare_cached("INSERT OR REPLACE INTO round_puzzles VALUES (?, ?, ?)")?
            .execute(params![id, puzzle, points])?;
    }
    Ok(id)
}
