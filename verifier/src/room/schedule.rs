//! A room's puzzles, each in its round, and the rounds' times.

use std::sync::OnceLock;

use parking_lot::{Mutex, RwLock};
use twodecks_common::Game;
use twodecks_proof::record;

use super::OpenError;
use crate::{
    Listed, Verifier, now_unix_ms,
    store::{NO_ROUND, Round, RoundId, StoreError, Times},
};

pub struct Contest {
    pub title: String,
    pub rounds: Vec<Round>,
}

pub struct RoomPuzzle {
    pub id: String,
    pub listed: Listed,
    /// In the protocol that browsers use.
    pub game: Game,
    /// Outside a contest there is none, and each puzzle has one point.
    pub round_number: Option<u32>,
    pub points: u32,
    pub(super) round: RoundId,
    moves: OnceLock<usize>,
}

impl RoomPuzzle {
    /// Counting them takes a dry run, which neither start-up nor every upload should pay for.
    pub(super) fn moves(&self) -> usize {
        *self.moves.get_or_init(|| self.game.schedule().len())
    }
}

pub(super) struct Schedule {
    pub(super) puzzles: Vec<RoomPuzzle>,
    pub(super) contest: Option<Contest>,
    /// This and `times` are in the order of the contest's rounds.
    pub(super) round_ids: Vec<RoundId>,
    pub(super) times: RwLock<Vec<Times>>,
    /// Keeps an older reading of the times from replacing a newer one.
    reloading: Mutex<()>,
}

impl Schedule {
    pub(super) fn new(verifier: &Verifier, contest: Option<Contest>) -> Result<Self, OpenError> {
        let rounds = contest.as_ref().map_or(&[][..], |contest| &contest.rounds);
        let round_ids =
            verifier.store.plan_rounds(rounds, now_unix_ms())?.map_err(OpenError::RoundChanged)?;
        let place = |listed: &Listed| {
            let id = record::puzzle_id(&listed.puzzle);
            let game = verifier.catalogue.game(&listed.puzzle, "").map_err(|why| {
                OpenError::Puzzle { title: listed.title.clone(), reason: why.message().into() }
            })?;
            let scored =
                rounds.iter().zip(&round_ids).zip(1..).find_map(|((it, round), number)| {
                    let (_, points) = it.puzzles.iter().find(|(other, _)| *other == id)?;
                    Some((*round, Some(number), *points))
                });
            let (round, round_number, points) = scored.unwrap_or((NO_ROUND, None, 1));
            let (listed, moves) = (listed.clone(), OnceLock::new());
            Ok(RoomPuzzle { id, listed, game, round_number, points, round, moves })
        };
        let puzzles =
            verifier.catalogue.puzzles.iter().map(place).collect::<Result<_, OpenError>>()?;
        let (times, reloading) = Default::default();
        let schedule = Self { puzzles, contest, round_ids, times, reloading };
        schedule.reload(verifier)?;
        Ok(schedule)
    }

    /// Reads the rounds' times from the store, and tells the catalogue when each puzzle comes out.
    pub(super) fn reload(&self, verifier: &Verifier) -> Result<(), StoreError> {
        let _alone = self.reloading.lock();
        let read = self.round_ids.iter().map(|&round| verifier.store.round_times(round));
        let times: Vec<_> = read.collect::<Result<_, _>>()?;
        let release = |puzzle: &RoomPuzzle| {
            let start = |number: u32| Some(times[number as usize - 1].0.as_ref()?.start);
            Some((puzzle.id.clone(), puzzle.round_number.map_or(Some(0), start)?))
        };
        verifier.catalogue.set_releases(self.puzzles.iter().filter_map(release).collect());
        *self.times.write() = times;
        verifier.store.outdate_roster();
        Ok(())
    }
}
