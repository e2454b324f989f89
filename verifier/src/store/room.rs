//! What a room keeps beside the verdicts: its keys, its players and their results.

use std::sync::atomic::Ordering::SeqCst;

use rusqlite::{Connection, Result, TransactionBehavior::Immediate};
use serde::Serialize;

use super::{
    Store, StoreError,
    players::{Claim, JoinError, PlayerId, admit, is_closed, look_up},
    skeletons::Skeletons,
};

pub struct Keys {
    pub players: String,
    pub host: String,
}

#[derive(Serialize)]
pub struct Standings {
    #[serde(rename = "closed")]
    pub is_closed: bool,
    /// In the order in which they joined.
    pub players: Vec<Player>,
    /// The earliest first.
    pub results: Vec<Solved>,
}

#[derive(Serialize)]
pub struct Player {
    pub id: PlayerId,
    pub name: String,
}

#[derive(Serialize)]
pub struct Solved {
    pub player: PlayerId,
    #[serde(rename = "puzzle")]
    pub puzzle_id: String,
    pub run: i64,
    pub finished_unix_ms: i64,
}

impl Store {
    /// The room's keys, which are the `fresh` ones if it had none.
    pub fn room_keys(&self, fresh: &Keys) -> Result<Keys, StoreError> {
        self.change_room(|connection| {
            connection.execute(
                "INSERT OR IGNORE INTO room (id, players_key, host_key) VALUES (1, ?, ?)",
                [&fresh.players, &fresh.host],
            )?;
            connection.query_row("SELECT players_key, host_key FROM room", [], |row| {
                Ok(Keys { players: row.get(0)?, host: row.get(1)? })
            })
        })
    }

    /// Finds the player, or makes one.
    pub(crate) fn claim(&self, claim: &Claim) -> Result<Result<PlayerId, JoinError>, StoreError> {
        let Some(skeletons) = Skeletons::of(&claim.name) else { return Ok(Err(JoinError::Blank)) };
        if let Some(found) = self.read(|connection| look_up(connection, claim, &skeletons))? {
            return Ok(found);
        }
        // A class would queue for the disk, one name at a time. Without that wait a name still
        // outlasts the process, and the next verdict makes it safe from a power cut too.
        let connection = &mut self.writer.lock().connection;
        connection.execute_batch("PRAGMA synchronous = NORMAL")?;
        let admitted = self.commit(connection, |it| match look_up(it, claim, &skeletons)? {
            Some(found) => Ok(found),
            None => admit(it, claim, &skeletons),
        });
        connection.execute_batch("PRAGMA synchronous = FULL")?;
        admitted
    }

    /// Takes a player off the board, and frees the name for anyone else. The verdicts stay.
    pub fn remove_player(&self, player: PlayerId) -> Result<bool, StoreError> {
        self.change_room(|connection| {
            connection.execute("DELETE FROM results WHERE player = ?", [player])?;
            Ok(connection.execute("UPDATE players SET is_removed = 1 WHERE id = ?", [player])? > 0)
        })
    }

    pub fn set_closed(&self, is_closed: bool) -> Result<(), StoreError> {
        self.change_room(|it| it.execute("UPDATE room SET is_closed = ?", [is_closed]).map(drop))
    }

    /// It changes after the standings do. So read it before them.
    pub fn standings_version(&self) -> u64 {
        self.standings_version.load(SeqCst)
    }

    pub(super) fn outdate_standings(&self) {
        self.standings_version.fetch_add(1, SeqCst);
    }

    pub fn standings(&self) -> Result<Standings, StoreError> {
        self.read(|connection| {
            let snapshot = connection.unchecked_transaction()?;
            let players = snapshot
                .prepare_cached("SELECT id, name FROM players WHERE NOT is_removed ORDER BY id")?
                .query_map([], |row| Ok(Player { id: row.get(0)?, name: row.get(1)? }))?
                .collect::<Result<_>>()?;
            let results = snapshot
                .prepare_cached(
                    "SELECT player, results.puzzle_id, verdict, finished_unix_ms
                     FROM results JOIN verdicts ON id = verdict ORDER BY finished_unix_ms, id",
                )?
                .query_map([], |row| {
                    let (player, puzzle_id, run, finished_unix_ms) = row.try_into()?;
                    Ok(Solved { player, puzzle_id, run, finished_unix_ms })
                })?
                .collect::<Result<_>>()?;
            Ok(Standings { is_closed: is_closed(&snapshot)?, players, results })
        })
    }

    /// Returns once the change is safe on disk.
    fn change_room<T>(
        &self,
        change: impl FnOnce(&Connection) -> Result<T>,
    ) -> Result<T, StoreError> {
        self.commit(&mut self.writer.lock().connection, change)
    }

    fn commit<T>(
        &self,
        connection: &mut Connection,
        change: impl FnOnce(&Connection) -> Result<T>,
    ) -> Result<T, StoreError> {
        let changed = connection.transaction_with_behavior(Immediate).and_then(|transaction| {
            let answer = change(&transaction)?;
            transaction.commit().map(|()| answer)
        });
        self.outdate_standings();
        Ok(changed?)
    }
}
