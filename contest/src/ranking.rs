//! The one rule by which a board and a recount rank players.

use std::{cmp::Reverse, collections::HashMap};

use serde::Serialize;

/// A room never gives the same one to two players.
pub type PlayerId = i64;

/// What one result adds.
pub struct Score<'a> {
    pub player: PlayerId,
    pub name: &'a str,
    pub points: u32,
    pub finished_unix_ms: u64,
}

#[derive(Debug, PartialEq, Eq, Serialize)]
pub struct Rank {
    /// From 1. Players who are equal to the millisecond share one.
    pub place: usize,
    pub player: PlayerId,
    pub name: String,
    pub points: u64,
    /// The time of their last result.
    pub last_unix_ms: u64,
}

/// Everyone who has a result: the most points first, and of equals whoever reached them first.
pub fn rank<'a>(scores: impl IntoIterator<Item = Score<'a>>) -> Vec<Rank> {
    let mut ranks = HashMap::new();
    for Score { player, name, points, finished_unix_ms } in scores {
        let new = || Rank { place: 0, player, name: name.into(), points: 0, last_unix_ms: 0 };
        let rank = ranks.entry(player).or_insert_with(new);
        rank.points += u64::from(points);
        rank.last_unix_ms = rank.last_unix_ms.max(finished_unix_ms);
    }
    let order = |rank: &Rank| (Reverse(rank.points), rank.last_unix_ms);
    let mut ranks = Vec::from_iter(ranks.into_values());
    ranks.sort_by_key(|rank| (order(rank), rank.player));
    let mut place = 1;
    for equals in ranks.chunk_by_mut(|a, b| order(a) == order(b)) {
        equals.iter_mut().for_each(|rank| rank.place = place);
        place += equals.len();
    }
    ranks
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn points_come_first_and_then_the_time_of_the_last_result() {
        let results = [(1, 20, 1), (2, 45, 8), (1, 25, 9), (3, 50, 99), (4, 45, 8), (5, 1, 0)];
        let score = |(player, points, finished_unix_ms)| Score {
            player,
            name: "",
            points,
            finished_unix_ms,
        };
        let ranks = rank(results.map(score));
        assert_eq!(
            Vec::from_iter(ranks.iter().map(|it| (it.place, it.player, it.points))),
            [(1, 3, 50), (2, 2, 45), (2, 4, 45), (4, 1, 45), (5, 5, 1)]
        );
    }
}
