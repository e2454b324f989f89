//! Who may have which name in a room.

use rusqlite::{Connection, OptionalExtension, Result, params};
use twodecks_common::Name;
use twodecks_contest::PlayerId;

use super::{Answer, Refusal, skeletons::Skeletons, spelling::may_spell_a_grid};

const MAX_PLAYERS: u32 = 20_000;
/// A whole school may be behind one address, but no one address can fill the room.
const MAX_PLAYERS_PER_CALLER: u32 = 5000;
/// Names with no result cost nothing to take, so past this many they yield.
const MAX_UNUSED_PER_CALLER: u32 = 1000;

/// Someone asks for a name, or to go on using it.
#[derive(Clone)]
pub(crate) struct Claim {
    pub(crate) name: Name,
    /// What stands for the player's key.
    pub(crate) owner: String,
    pub(crate) caller: String,
    /// A browser gives up its other names that have no result. A terminal may be many people's.
    pub(crate) is_terminal: bool,
    pub(crate) at_unix_ms: u64,
}

pub(super) fn admit(connection: &Connection, claim: &Claim) -> Answer<PlayerId> {
    let Claim { name, owner, caller, is_terminal, .. } = claim;
    if *is_terminal {
        connection
            .prepare_cached(
                "UPDATE players SET owner = ? WHERE owner = 'unclaimed ' || ? AND name = ?",
            )?
            .execute([owner, caller, name.as_str()])?;
    }
    if let Some(found) = look_up(connection, claim)?.transpose() {
        return Ok(found);
    }
    let has_renamed = !is_terminal && give_up_unused(connection, owner)?;
    if !has_renamed && !make_place(connection, caller)? {
        return Ok(Err(Refusal::Full));
    }
    let Skeletons { folded, written } = Skeletons::of(name.as_str());
    connection
        .prepare_cached("INSERT INTO players VALUES (NULL, ?, ?, ?, ?, ?, 0, 0)")?
        .insert([name.as_str(), &folded, &written, owner, caller])
        .map(Ok)
}

/// Returns whether the owner had any name with no result.
pub(super) fn give_up_unused(connection: &Connection, owner: &str) -> Result<bool> {
    let mut delete = connection.prepare_cached(
        "DELETE FROM players WHERE owner = ? AND NOT is_removed AND NOT has_result",
    )?;
    Ok(delete.execute([owner])? > 0)
}

/// A player whose name looks like another.
pub(super) struct LookAlike {
    pub(super) id: PlayerId,
    pub(super) name: String,
    pub(super) owner: String,
    pub(super) has_result: bool,
}

pub(super) fn look_alikes(connection: &Connection, of: &Skeletons) -> Result<Vec<LookAlike>> {
    connection
        .prepare_cached(
            "SELECT id, name, owner, has_result FROM players
             WHERE NOT is_removed AND folded_shape = ? OR NOT is_removed AND written_shape = ?",
        )?
        .query_map([&of.folded, &of.written], |row| {
            let (id, name, owner, has_result) = row.try_into()?;
            Ok(LookAlike { id, name, owner, has_result })
        })?
        .collect()
}

/// The answer to a claim, unless it takes a write.
pub(super) fn look_up(connection: &Connection, claim: &Claim) -> Answer<Option<PlayerId>> {
    let Claim { name, owner, caller, is_terminal, at_unix_ms } = claim;
    let name = name.as_str();
    let mut closed = connection.prepare_cached("SELECT 1 FROM room WHERE closed_unix_ms <= ?")?;
    if closed.exists([*at_unix_ms as i64])? {
        return Ok(Err(Refusal::Closed));
    }
    let held_by = |owner: &str| {
        connection
            .prepare_cached(
                "SELECT id FROM players WHERE owner = ? AND name = ? AND NOT is_removed",
            )?
            .query_row([owner, name], |row| row.get(0))
            .optional()
    };
    let own = held_by(owner)?;
    if own.is_some() || *is_terminal && held_by(&format!("unclaimed {caller}"))?.is_some() {
        return Ok(Ok(own));
    }
    let skeletons = Skeletons::of(name);
    let was_removed = connection
        .prepare_cached(
            "SELECT 1 FROM players
             WHERE owner = ? AND is_removed AND (folded_shape = ? OR written_shape = ?)",
        )?
        .exists([owner, &skeletons.folded, &skeletons.written])?;
    let stays = |it: &LookAlike| *is_terminal || it.has_result || it.owner != *owner;
    Ok(match look_alikes(connection, &skeletons)?.into_iter().find(stays) {
        _ if skeletons.folded.is_empty() => Err(Refusal::Blank),
        _ if may_spell_a_grid(name) => Err(Refusal::Grid),
        _ if was_removed => Err(Refusal::Removed),
        Some(other) if other.name == name => Err(Refusal::Taken),
        Some(other) => Err(Refusal::LookAlike(other.name)),
        None => Ok(None),
    })
}

/// Returns whether there is a place for one more name of `caller`, if need be in another's stead.
fn make_place(connection: &Connection, caller: &str) -> Result<bool> {
    let (in_all, own, own_unused): (u32, u32, u32) = connection
        .prepare_cached(
            "SELECT (SELECT count(*) FROM players WHERE NOT is_removed),
                    count(*), count(*) FILTER (WHERE NOT has_result)
             FROM players WHERE caller = ? AND NOT is_removed",
        )?
        .query_row([caller], |row| row.try_into())?;
    let crowd = if own >= MAX_PLAYERS_PER_CALLER {
        None
    } else if own_unused >= MAX_UNUSED_PER_CALLER {
        Some((caller.to_owned(), own_unused))
    } else if in_all >= MAX_PLAYERS {
        let mut most_unused = connection.prepare_cached(
            "SELECT caller, count(*) FROM players WHERE NOT is_removed AND NOT has_result
             GROUP BY caller ORDER BY count(*) DESC LIMIT 1",
        )?;
        most_unused.query_row([], |row| row.try_into()).optional()?
    } else {
        return Ok(true);
    };
    let Some((caller, unused)) = crowd else { return Ok(false) };
    // The middle one goes. If the oldest did, a flood would wash out a class that came before it,
    // and if the newest did, each latecomer would push out the last.
    connection
        .prepare_cached(
            "DELETE FROM players WHERE id = (
                 SELECT id FROM players WHERE caller = ? AND has_result = 0 AND NOT is_removed
                 ORDER BY id LIMIT 1 OFFSET ?)",
        )?
        .execute(params![caller, unused / 2])?;
    Ok(true)
}
