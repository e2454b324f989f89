//! What the host did, as the record tells it.

use rusqlite::{Connection, Result, params};
use twodecks_contest::{
    PlayerId,
    record::{Action, ActionKind},
};

use super::RoundId;

/// What the host did to players and to these rounds, the earliest first.
pub(super) fn read(connection: &Connection, rounds: &[RoundId]) -> Result<Vec<Action>> {
    let mut select = connection.prepare("SELECT * FROM actions ORDER BY id")?;
    let (mut rows, mut actions) = (select.query([])?, Vec::new());
    while let Some(row) = rows.next()? {
        let time = |column| row.get::<_, i64>(column).map(|it| it as u64);
        let player = || Ok::<_, rusqlite::Error>((row.get("player")?, row.get("name")?));
        let kind = match row.get::<_, String>("kind")?.as_str() {
            "remove" => player().map(|(player, name)| ActionKind::Remove { player, name })?,
            "restore" => player().map(|(player, name)| ActionKind::Restore { player, name })?,
            "move" => player().map(|(player, name)| ActionKind::Move { player, name })?,
            _ => {
                let id: RoundId = row.get("round")?;
                let Some(place) = rounds.iter().position(|it| *it == id) else { continue };
                ActionKind::Extend { round: place as u32 + 1, end_unix_ms: time("end_unix_ms")? }
            }
        };
        actions.push(Action { at_unix_ms: time("at_unix_ms")?, kind });
    }
    Ok(actions)
}

pub(super) fn note(
    connection: &Connection,
    kind: &str,
    player: PlayerId,
    name: &str,
    now: u64,
) -> Result<()> {
    let insert = "INSERT INTO actions (at_unix_ms, kind, player, name) VALUES (?, ?, ?, ?)";
    connection.execute(insert, params![now as i64, kind, player, name]).map(drop)
}
