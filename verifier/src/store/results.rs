//! Which accepted runs count as results.

use rusqlite::{Connection, OptionalExtension, Result, params, types::FromSqlError};
use serde::Serialize;
use twodecks_contest::{PlayerId, Receipt, RoomKey, Solve};
use twodecks_proto::v1;

use super::{
    Answer, Claim, Refusal, players,
    times::{self, NO_ROUND, RoundId},
};

/// Ten names that have each solved all of a room's puzzles.
const MAX_OWN_RESULTS: u32 = 1000;

/// Who is to get the credit for a run in a room. The claim's time is that of the proof's last byte.
pub(crate) struct Credit {
    /// It is made again, since the name may have had to yield while the proof was on its way.
    pub(crate) claim: Claim,
    pub(crate) scoring: Option<Scoring>,
}

/// What a receipt takes, in a contest.
pub(crate) struct Scoring {
    pub(crate) round: RoundId,
    pub(crate) round_number: u32,
    pub(crate) points: u32,
    pub(crate) proof_sha256: String,
    pub(crate) key: RoomKey,
}

pub(super) enum Standing {
    First(PlayerId),
    /// With the receipt of the player's result.
    Repeat(String),
}

/// A result, as its player is told of it.
#[derive(Serialize)]
pub struct OwnResult {
    #[serde(skip)]
    pub(crate) round: RoundId,
    #[serde(rename = "puzzle")]
    pub(crate) puzzle_id: String,
    run: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    receipt: Option<Receipt>,
}

impl Credit {
    pub(super) fn judge(&self, connection: &Connection, puzzle_id: &str) -> Answer<Standing> {
        if let Some(Scoring { round, .. }) = self.scoring
            && !times::read(connection, round)?.is_running(self.claim.at_unix_ms)
        {
            return Ok(Err(Refusal::RoundOver));
        }
        let player = match players::admit(connection, &self.claim)? {
            Ok(player) => player,
            Err(refusal) => return Ok(Err(refusal)),
        };
        let receipt = connection
            .prepare_cached(
                "SELECT receipt FROM results WHERE player = ? AND round = ? AND puzzle_id = ?",
            )?
            .query_row(params![player, self.round(), puzzle_id], |row| row.get(0));
        Ok(Ok(receipt.optional()?.map_or(Standing::First(player), Standing::Repeat)))
    }

    /// Makes a stored run the player's result, and returns its receipt.
    pub(super) fn insert(
        &self,
        connection: &Connection,
        player: PlayerId,
        run: &v1::Record,
    ) -> Result<String> {
        let sign = |scoring: &Scoring| {
            let solve = Solve {
                player,
                name: self.claim.name.to_string(),
                round: scoring.round_number,
                puzzle: run.puzzle_id.clone(),
                points: scoring.points,
                finished_unix_ms: run.finished_unix_ms,
                proof_sha256: scoring.proof_sha256.clone(),
            };
            serde_json::to_string(&Receipt::sign(solve, &scoring.key))
        };
        let receipt = self.scoring.as_ref().map(sign).transpose();
        let receipt = receipt.map_err(FromSqlError::other)?.unwrap_or_default();
        connection
            .prepare_cached("INSERT INTO results VALUES (?, ?, ?, ?, ?)")?
            .execute(params![player, self.round(), run.puzzle_id, run.id as i64, receipt])?;
        connection
            .prepare_cached("UPDATE players SET has_result = 1 WHERE id = ?")?
            .execute([player])?;
        Ok(receipt)
    }

    fn round(&self) -> RoundId {
        self.scoring.as_ref().map_or(NO_ROUND, |scoring| scoring.round)
    }
}

pub(super) fn of_owner(connection: &Connection, owner: &str) -> Result<Vec<OwnResult>> {
    connection
        .prepare_cached(
            "SELECT round, puzzle_id, verdict, receipt
             FROM players JOIN results ON player = id
             WHERE owner = ? AND NOT is_removed ORDER BY verdict DESC LIMIT ?",
        )?
        .query_map(params![owner, MAX_OWN_RESULTS], |row| {
            let (round, puzzle_id, run, receipt): (_, _, _, String) = row.try_into()?;
            let receipt = serde_json::from_str(&receipt).ok();
            Ok(OwnResult { round, puzzle_id, run, receipt })
        })?
        .collect()
}
