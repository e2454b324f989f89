//! What a room keeps beside the verdicts: its keys, its players and their results.

use std::sync::atomic::Ordering::SeqCst;

use rusqlite::{Connection, OptionalExtension, Result, TransactionBehavior::Immediate, params};
use serde::Serialize;
use twodecks_common::Name;
use twodecks_proto::v1;

use super::{ErrorKind, Store, StoreError, locked, skeletons::Skeletons};

const MAX_PLAYERS: u32 = 5000;
/// A whole school may be behind one address, but no one address can fill the room.
const MAX_PLAYERS_PER_CALLER: u32 = 1000;

pub(crate) type PlayerId = i64;

pub(crate) struct Keys {
    pub(crate) players: String,
    pub(crate) host: String,
}

/// Someone asks for a name, or to go on using it.
pub(crate) struct Claim {
    pub(crate) name: Name,
    pub(crate) owner: String,
    pub(crate) caller: String,
    /// Whether the owner gives up its other names that have no result.
    pub(crate) replaces_unused: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum JoinError {
    #[error("the room is closed; ask its host to reopen it")]
    Closed,
    #[error("that name, or one that looks like it, is taken; choose another")]
    Taken,
    #[error("the host has removed that name from the room; choose another, or ask the host")]
    Removed,
    #[error(
        "the room is full, at {MAX_PLAYERS} players or {MAX_PLAYERS_PER_CALLER} from one \
         address; ask its host to remove some"
    )]
    Full,
    #[error("that name shows nothing; choose one that can be read")]
    Blank,
}

pub(crate) struct Standings {
    pub(crate) is_closed: bool,
    /// In the order in which they joined.
    pub(crate) players: Vec<Player>,
    /// The earliest first.
    pub(crate) results: Vec<Solved>,
}

#[derive(Serialize)]
pub(crate) struct Player {
    pub(crate) id: PlayerId,
    pub(crate) name: String,
}

#[derive(Serialize)]
pub(crate) struct Solved {
    pub(crate) player: PlayerId,
    #[serde(rename = "puzzle")]
    pub(crate) puzzle_id: String,
    pub(crate) run: i64,
    pub(crate) finished_unix_ms: i64,
}

impl Store {
    /// The room's keys, which are the `fresh` ones if it had none.
    pub(crate) fn room_keys(&self, fresh: &Keys) -> Result<Keys, StoreError> {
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
        let connection = &mut locked(&self.0.writer).connection;
        connection.execute_batch("PRAGMA synchronous = NORMAL").map_err(ErrorKind::from)?;
        let admitted = self.commit(connection, |it| match look_up(it, claim, &skeletons)? {
            Some(found) => Ok(found),
            None => admit(it, claim, &skeletons),
        });
        connection.execute_batch("PRAGMA synchronous = FULL").map_err(ErrorKind::from)?;
        admitted
    }

    /// Takes a player off the board, and frees the name for anyone else. The verdicts stay.
    pub(crate) fn remove_player(&self, player: PlayerId) -> Result<bool, StoreError> {
        self.change_room(|connection| {
            connection.execute("DELETE FROM results WHERE player = ?", [player])?;
            Ok(connection.execute("UPDATE players SET is_removed = 1 WHERE id = ?", [player])? > 0)
        })
    }

    pub(crate) fn set_closed(&self, is_closed: bool) -> Result<(), StoreError> {
        self.change_room(|it| it.execute("UPDATE room SET is_closed = ?", [is_closed]).map(drop))
    }

    /// It changes after the standings do. So read it before them.
    pub(crate) fn standings_version(&self) -> u64 {
        self.0.standings_version.load(SeqCst)
    }

    pub(super) fn outdate_standings(&self) {
        self.0.standings_version.fetch_add(1, SeqCst);
    }

    pub(crate) fn standings(&self) -> Result<Standings, StoreError> {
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
        self.commit(&mut locked(&self.0.writer).connection, change)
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
        Ok(changed.map_err(ErrorKind::from)?)
    }
}

/// Why a player's run does not count, if the host has acted since it began.
pub(super) fn bar(connection: &Connection, player: PlayerId) -> Result<Option<JoinError>> {
    let is_present = connection
        .prepare_cached("SELECT 1 FROM players WHERE id = ? AND NOT is_removed")?
        .exists([player])?;
    let removed = (!is_present).then_some(JoinError::Removed);
    Ok(is_closed(connection)?.then_some(JoinError::Closed).or(removed))
}

/// A player who has a result for the puzzle keeps that one.
pub(super) fn credit(connection: &Connection, player: PlayerId, run: &v1::Record) -> Result<()> {
    connection
        .prepare_cached("INSERT OR IGNORE INTO results VALUES (?, ?, ?)")?
        .execute(params![player, run.puzzle_id, run.id as i64])
        .map(drop)
}

fn is_closed(connection: &Connection) -> Result<bool> {
    connection.prepare_cached("SELECT 1 FROM room WHERE is_closed")?.exists([])
}

/// The answer to a claim, unless it takes a new player.
fn look_up(
    connection: &Connection,
    Claim { name, owner, replaces_unused, .. }: &Claim,
    Skeletons { folded, written }: &Skeletons,
) -> Result<Option<Result<PlayerId, JoinError>>> {
    if is_closed(connection)? {
        return Ok(Some(Err(JoinError::Closed)));
    }
    let own = connection
        .prepare_cached("SELECT id FROM players WHERE owner = ? AND name = ? AND NOT is_removed")?
        .query_row([owner, name.as_str()], |row| row.get(0));
    if let Some(player) = own.optional()? {
        return Ok(Some(Ok(player)));
    }
    let was_removed = connection
        .prepare_cached(
            "SELECT 1 FROM players
             WHERE owner = ? AND is_removed AND (folded_shape = ? OR written_shape = ?)",
        )?
        .exists([owner, folded, written])?;
    let is_taken = connection
        .prepare_cached(
            "SELECT 1 FROM players
             WHERE (NOT is_removed AND folded_shape = ?2 OR NOT is_removed AND written_shape = ?3)
               AND NOT (?4 AND owner = ?1 AND id NOT IN (SELECT player FROM results))",
        )?
        .exists(params![owner, folded, written, replaces_unused])?;
    Ok(was_removed.then_some(JoinError::Removed).or(is_taken.then_some(JoinError::Taken)).map(Err))
}

fn admit(
    connection: &Connection,
    Claim { name, owner, caller, replaces_unused }: &Claim,
    Skeletons { folded, written }: &Skeletons,
) -> Result<Result<PlayerId, JoinError>> {
    let (in_all, of_caller): (u32, u32) = connection
        .prepare_cached(
            "SELECT count(*), count(*) FILTER (WHERE caller = ?) FROM players WHERE NOT is_removed",
        )?
        .query_row([caller], |row| row.try_into())?;
    let given_up = connection
        .prepare_cached(
            "DELETE FROM players
             WHERE ? AND owner = ? AND NOT is_removed AND id NOT IN (SELECT player FROM results)",
        )?
        .execute(params![replaces_unused, owner])?;
    if given_up == 0 && (in_all >= MAX_PLAYERS || of_caller >= MAX_PLAYERS_PER_CALLER) {
        return Ok(Err(JoinError::Full));
    }
    connection
        .prepare_cached("INSERT INTO players VALUES (NULL, ?, ?, ?, ?, ?, 0)")?
        .insert([name.as_str(), folded, written, owner, caller])
        .map(Ok)
}
