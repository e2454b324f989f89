//! What a host does to players. It is all noted for the record.

use rusqlite::{Connection, OptionalExtension, Result, params};
use twodecks_contest::PlayerId;

use super::{Answer, Refusal, Store, StoreError, actions::note, players, skeletons::Skeletons};

impl Store {
    /// Takes a player off the board, and frees the name for anyone else. The results stay.
    /// Returns the name, unless the player was removed already.
    pub(crate) fn remove_player(
        &self,
        player: PlayerId,
        now: u64,
    ) -> Answer<Option<String>, StoreError> {
        self.change_removals(|connection| match find(connection, player)? {
            None => Ok(Err(Refusal::NoSuchPlayer)),
            Some((_, true)) => Ok(Ok(None)),
            Some((name, false)) => {
                connection.execute("UPDATE players SET is_removed = 1 WHERE id = ?", [player])?;
                note(connection, "remove", player, &name, now).map(|()| Ok(Some(name)))
            }
        })
    }

    /// Undoes a removal. Whoever has taken the name since loses it, unless they have a result.
    pub(crate) fn restore_player(&self, player: PlayerId, now: u64) -> Answer<(), StoreError> {
        self.change_removals(|connection| match find(connection, player)? {
            None => Ok(Err(Refusal::NoSuchPlayer)),
            Some((_, false)) => Ok(Ok(())),
            Some((name, true)) => {
                let skeletons = Skeletons::of(&name);
                let others = players::look_alikes(connection, &skeletons)?;
                if let Some(other) = others.iter().find(|other| other.has_result) {
                    return Ok(Err(Refusal::NameInUse(other.name.clone())));
                }
                for other in others {
                    connection.execute("DELETE FROM players WHERE id = ?", [other.id])?;
                }
                connection.execute(
                    "UPDATE players SET is_removed = 0, folded_shape = ?, written_shape = ?
                     WHERE id = ?",
                    params![skeletons.folded, skeletons.written, player],
                )?;
                note(connection, "restore", player, &name, now).map(Ok)
            }
        })
    }

    /// Gives a player's name and results to another key, and returns the name.
    pub(crate) fn move_player(
        &self,
        player: PlayerId,
        owner: &str,
        now: u64,
    ) -> Answer<String, StoreError> {
        self.change_room(|connection| {
            let Some((name, false)) = find(connection, player)? else {
                return Ok(Err(Refusal::NoSuchPlayer));
            };
            // With no owner for a moment, the name is not among those that are given up.
            let mut set_owner = connection.prepare("UPDATE players SET owner = ? WHERE id = ?")?;
            set_owner.execute(params!["", player])?;
            players::give_up_unused(connection, owner)?;
            set_owner.execute(params![owner, player])?;
            note(connection, "move", player, &name, now).map(|()| Ok(name))
        })
    }

    /// There is none for a player who is removed.
    pub(crate) fn name_of(&self, player: PlayerId) -> Result<Option<String>, StoreError> {
        let found = self.read(|connection| find(connection, player))?;
        Ok(found.filter(|(_, is_removed)| !is_removed).map(|(name, _)| name))
    }

    /// With a time, nothing that arrives from then on is taken. With none, the room is open.
    pub(crate) fn set_closed(&self, since: Option<u64>) -> Result<(), StoreError> {
        let update = "UPDATE room SET closed_unix_ms = min(?1, coalesce(closed_unix_ms, ?1))";
        self.change_room(|it| it.execute(update, [since.map(|it| it as i64)]).map(drop))
    }

    fn change_removals<T>(
        &self,
        change: impl FnOnce(&Connection) -> Answer<T>,
    ) -> Answer<T, StoreError> {
        let writer = &mut self.writer.lock();
        writer.quotas = None;
        self.commit(writer, change)
    }
}

/// The player's name, and whether they are removed.
fn find(connection: &Connection, player: PlayerId) -> Result<Option<(String, bool)>> {
    let select = "SELECT name, is_removed FROM players WHERE id = ?";
    connection.query_row(select, [player], |row| row.try_into()).optional()
}
