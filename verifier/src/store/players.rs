//! Who may join a room under which name, and who gets the credit for a proof.

use rusqlite::{Connection, OptionalExtension, Result, params};
use twodecks_common::Name;
use twodecks_proto::v1;

use super::skeletons::Skeletons;

const MAX_PLAYERS: u32 = 5000;
/// A whole school may be behind one address, but no one address can fill the room.
const MAX_PLAYERS_PER_CALLER: u32 = 1000;

pub type PlayerId = i64;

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

pub(super) fn is_closed(connection: &Connection) -> Result<bool> {
    connection.prepare_cached("SELECT 1 FROM room WHERE is_closed")?.exists([])
}

/// The answer to a claim, unless it takes a new player.
pub(super) fn look_up(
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

pub(super) fn admit(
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
