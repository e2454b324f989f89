//! Who is in the room, who solved what and when, and who leads.

use std::collections::{BTreeMap, HashMap};

use serde::Serialize;
use tonic::Status;
use twodecks_contest::{Rank, Score, rank};

use super::{PlayerKey, Room, RoomPuzzle};
use crate::store::{OwnResult, Player, Roster, RoundId, Solved, Store, StoreError};

/// Results of puzzles that the room no longer has stay in the store, for when it has them again.
#[derive(Serialize)]
pub struct Standings {
    #[serde(rename = "closed")]
    pub is_closed: bool,
    /// In the order in which they joined.
    pub players: Vec<Player>,
    /// The earliest first.
    pub results: Vec<Solved>,
    pub ranking: Vec<Rank>,
}

/// The stored results of a puzzle that the room does not have now, or has in another round.
pub struct Hidden {
    pub title: String,
    pub names: Vec<String>,
}

impl Room {
    /// It changes after the standings or the puzzles do. So read it before them.
    pub fn standings_version(&self) -> u64 {
        self.verifier.store.roster_version() + self.puzzles().count() as u64
    }

    pub async fn standings(&self) -> Result<Standings, Status> {
        let Roster { is_closed, players, mut results } = self.verifier.query(Store::roster).await?;
        let puzzles = by_round_and_id(self.puzzles());
        results.retain(|result| puzzles.contains_key(&key_of(result)));
        let names: HashMap<_, _> = players.iter().map(|it| (it.id, &it.name)).collect();
        let ranking = rank(results.iter().map(|result| Score {
            player: result.player,
            name: names[&result.player],
            points: puzzles[&key_of(result)].points,
            finished_unix_ms: result.finished_unix_ms as u64,
        }));
        Ok(Standings { is_closed, players, results, ranking })
    }

    /// The results of a key's names, the newest first.
    pub async fn results_of(&self, key: PlayerKey) -> Result<Vec<OwnResult>, Status> {
        let results = self.verifier.query(move |store| store.results_of(&key.0)).await?;
        let puzzles = by_round_and_id(self.puzzles());
        let shown =
            results.into_iter().filter(|it| puzzles.contains_key(&(it.round, &*it.puzzle_id)));
        Ok(shown.collect())
    }

    /// It blocks.
    pub fn hidden_results(&self) -> Result<Vec<Hidden>, StoreError> {
        let store = &self.verifier.store;
        let (roster, puzzles) = (store.roster()?, by_round_and_id(self.schedule.puzzles.iter()));
        let names: HashMap<_, _> = roster.players.iter().map(|it| (it.id, &it.name)).collect();
        let mut hidden = BTreeMap::<_, Vec<_>>::new();
        for result in roster.results.iter().filter(|it| !puzzles.contains_key(&key_of(it))) {
            hidden.entry(key_of(result)).or_default().push(result);
        }
        let describe = |results: Vec<&Solved>| {
            let title = store.record(results[0].run as u64)?.unwrap_or_default().puzzle_title;
            Ok(Hidden {
                title,
                names: results.iter().map(|it| names[&it.player].clone()).collect(),
            })
        };
        hidden.into_values().map(describe).collect()
    }
}

pub(super) fn by_round_and_id<'a>(
    puzzles: impl Iterator<Item = &'a RoomPuzzle>,
) -> HashMap<(RoundId, &'a str), &'a RoomPuzzle> {
    puzzles.map(|puzzle| ((puzzle.round, &*puzzle.id), puzzle)).collect()
}

pub(super) fn key_of(result: &Solved) -> (RoundId, &str) {
    (result.round, &result.puzzle_id)
}
