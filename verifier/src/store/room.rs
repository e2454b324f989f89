//! What a room keeps beside the verdicts: its keys, its players and their results.

use std::sync::atomic::Ordering::SeqCst;

use rusqlite::{Connection, Result, TransactionBehavior::Immediate, params};
use serde::Serialize;
use twodecks_contest::{PlayerId, record::Action};

use super::{
    Answer, Claim, OwnResult, RoundId, Store, StoreError, actions, players, results, writer::Writer,
};

pub struct Keys {
    pub players: String,
    pub host: String,
    pub(crate) signing_seed: [u8; 32],
}

/// Who is in the room, and all their results, whether or not it still has those puzzles.
pub(crate) struct Roster {
    pub(crate) is_closed: bool,
    /// In the order in which they joined.
    pub(crate) players: Vec<Player>,
    /// The earliest first.
    pub(crate) results: Vec<Solved>,
}

#[derive(Serialize)]
pub struct Player {
    pub id: PlayerId,
    pub name: String,
}

#[derive(Serialize)]
pub struct Solved {
    pub player: PlayerId,
    #[serde(skip)]
    pub(crate) round: RoundId,
    #[serde(rename = "puzzle")]
    pub puzzle_id: String,
    pub run: i64,
    pub finished_unix_ms: i64,
}

impl Store {
    /// The room's keys, which are the `fresh` ones where it had none.
    pub(crate) fn room_keys(&self, fresh: &Keys) -> Result<Keys, StoreError> {
        let keys = self.change_room(|connection| {
            connection.query_row(
                "INSERT INTO room (id, players_key, host_key, signing_seed) VALUES (1, ?1, ?2, ?3)
                 ON CONFLICT DO UPDATE SET signing_seed = coalesce(signing_seed, ?3)
                 RETURNING players_key, host_key, signing_seed",
                params![fresh.players, fresh.host, fresh.signing_seed],
                |row| {
                    Ok(Keys { players: row.get(0)?, host: row.get(1)?, signing_seed: row.get(2)? })
                },
            )
        })?;
        // So that the file itself is this room's, and not only the log beside it.
        let connection = &self.writer.lock().connection;
        connection
            .pragma_update_and_check(None, "wal_checkpoint", "PASSIVE", |_| Ok(keys))
            .map_err(Into::into)
    }

    /// The answer to a claim, unless it takes a write.
    pub(crate) fn look_up(&self, claim: &Claim) -> Answer<Option<PlayerId>, StoreError> {
        self.read(|connection| players::look_up(connection, claim))
    }

    /// Finds the player, or makes one. It returns once the name is safe on disk.
    pub(crate) fn claim(&self, claim: Claim) -> Answer<PlayerId, StoreError> {
        let claimed = self.claims.commit(claim, &self.writer, |writer, claims| {
            self.commit(writer, |it| claims.iter().map(|claim| players::admit(it, claim)).collect())
        });
        claimed.inspect_err(|error| {
            tracing::error!(%error, "a name could not be stored");
            self.note_if_full(error);
        })
    }

    pub(crate) fn results_of(&self, owner: &str) -> Result<Vec<OwnResult>, StoreError> {
        self.read(|connection| results::of_owner(connection, owner))
    }

    /// It changes after the roster does. So read it first.
    pub(crate) fn roster_version(&self) -> u64 {
        self.roster_version.load(SeqCst)
    }

    pub(crate) fn outdate_roster(&self) {
        self.roster_version.fetch_add(1, SeqCst);
    }

    pub(crate) fn roster(&self) -> Result<Roster, StoreError> {
        self.read(|connection| roster(&*connection.unchecked_transaction()?))
    }

    /// The roster at one moment with what the host had done by then, to players and to `rounds`.
    pub(crate) fn history(&self, rounds: &[RoundId]) -> Result<(Roster, Vec<Action>), StoreError> {
        self.read(|connection| {
            let snapshot = connection.unchecked_transaction()?;
            Ok((roster(&snapshot)?, actions::read(&snapshot, rounds)?))
        })
    }

    pub fn removed_players(&self) -> Result<Vec<Player>, StoreError> {
        self.read(|connection| list_players(connection, true))
    }

    /// Returns once the change is safe on disk.
    pub(super) fn change_room<T>(
        &self,
        change: impl FnOnce(&Connection) -> Result<T>,
    ) -> Result<T, StoreError> {
        self.commit(&mut self.writer.lock(), change)
    }

    pub(super) fn commit<T>(
        &self,
        writer: &mut Writer,
        change: impl FnOnce(&Connection) -> Result<T>,
    ) -> Result<T, StoreError> {
        let transaction = writer.connection.transaction_with_behavior(Immediate)?;
        let answer = change(&transaction)?;
        transaction.commit()?;
        self.outdate_roster();
        Ok(answer)
    }
}

fn roster(snapshot: &Connection) -> Result<Roster> {
    let results = snapshot
        .prepare_cached(
            "SELECT player, round, results.puzzle_id, verdict, finished_unix_ms
             FROM results JOIN players ON players.id = player JOIN verdicts ON verdicts.id = verdict
             WHERE NOT is_removed ORDER BY finished_unix_ms, verdict",
        )?
        .query_map([], |row| {
            let (player, round, puzzle_id, run, finished_unix_ms) = row.try_into()?;
            Ok(Solved { player, round, puzzle_id, run, finished_unix_ms })
        })?
        .collect::<Result<_>>()?;
    let is_closed =
        snapshot.prepare_cached("SELECT 1 FROM room WHERE closed_unix_ms NOT NULL")?.exists([])?;
    Ok(Roster { is_closed, players: list_players(snapshot, false)?, results })
}

fn list_players(connection: &Connection, are_removed: bool) -> Result<Vec<Player>> {
    connection
        .prepare_cached("SELECT id, name FROM players WHERE is_removed = ? ORDER BY id")?
        .query_map([are_removed], |row| Ok(Player { id: row.get(0)?, name: row.get(1)? }))?
        .collect()
}
