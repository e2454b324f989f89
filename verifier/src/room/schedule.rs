//! Which of a room's puzzles are out, and which still take proofs.

use std::sync::Arc;

use parking_lot::{Mutex, RwLock};
use tonic::Status;
use twodecks_common::Game;
use twodecks_proof::record;

use super::{OpenError, Room};
use crate::{
    Listed, Verifier, now_unix_ms,
    store::{NO_ROUND, Refusal, Round, RoundId, Store, StoreError, Times},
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
}

pub(super) struct Schedule {
    pub(super) puzzles: Vec<RoomPuzzle>,
    contest: Option<Contest>,
    /// This and `times` are in the order of the contest's rounds.
    pub(super) round_ids: Vec<RoundId>,
    times: RwLock<Vec<Times>>,
    /// Keeps an older reading of the times from replacing a newer one.
    reloading: Mutex<()>,
}

impl Schedule {
    pub(super) fn new(verifier: &Verifier, contest: Option<Contest>) -> Result<Self, OpenError> {
        let rounds = contest.as_ref().map_or(&[][..], |contest| &contest.rounds);
        let round_ids = verifier.store.plan_rounds(rounds)?.map_err(OpenError::RoundChanged)?;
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
            Ok(RoomPuzzle { id, listed: listed.clone(), game, round_number, points, round })
        };
        let puzzles =
            verifier.catalogue.puzzles.iter().map(place).collect::<Result<_, OpenError>>()?;
        let (times, reloading) = Default::default();
        let schedule = Self { puzzles, contest, round_ids, times, reloading };
        schedule.reload(verifier)?;
        Ok(schedule)
    }

    /// Reads the rounds' times from the store, and tells the catalogue when each puzzle comes out.
    fn reload(&self, verifier: &Verifier) -> Result<(), StoreError> {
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

impl Room {
    pub fn contest(&self) -> Option<&Contest> {
        self.schedule.contest.as_ref()
    }

    /// Each round of the contest, with its number and its times.
    pub fn rounds(&self) -> impl Iterator<Item = (u32, &Round, Times)> {
        let rounds = self.contest().into_iter().flat_map(|contest| &contest.rounds);
        let times = self.schedule.times.read().clone();
        rounds.zip(times).zip(1..).map(|((round, times), number)| (number, round, times))
    }

    /// The puzzles that are out, in the order of their numbers. Nothing may be told of any other.
    pub fn puzzles(&self) -> impl Iterator<Item = &RoomPuzzle> {
        self.schedule.puzzles.iter().filter(|it| self.verifier.catalogue.is_released(&it.id))
    }

    /// A puzzle that is not out gets the same answer as one that the room never had.
    pub fn puzzle(&self, id: &str) -> Result<&RoomPuzzle, Status> {
        let unknown = || Status::not_found("the room no longer has that puzzle; reload the page");
        self.puzzles().find(|it| it.id == id).ok_or_else(unknown)
    }

    /// The same for a puzzle that is to be proven now.
    pub(super) fn running_puzzle(&self, id: &str) -> Result<&RoomPuzzle, Status> {
        let puzzle = self.puzzle(id)?;
        let is_running =
            |number: u32| self.schedule.times.read()[number as usize - 1].is_running(now_unix_ms());
        if puzzle.round_number.is_none_or(is_running) {
            Ok(puzzle)
        } else {
            Err(Refusal::RoundOver.into())
        }
    }

    pub async fn start_round(self: &Arc<Self>, number: u32) -> Result<(), Status> {
        self.change_round(number, |store, round| store.start_round(round, now_unix_ms())).await
    }

    pub async fn extend_round(self: &Arc<Self>, number: u32, minutes: u32) -> Result<(), Status> {
        if !(1..=Self::MAX_MINUTES).contains(&minutes) {
            return Err(Status::invalid_argument(format!(
                "give 1 to {} minutes",
                Self::MAX_MINUTES
            )));
        }
        let extend = move |store: &Store, round| store.extend_round(round, minutes, now_unix_ms());
        self.change_round(number, extend).await
    }

    async fn change_round(
        self: &Arc<Self>,
        number: u32,
        change: impl FnOnce(&Store, RoundId) -> Result<Result<(), Refusal>, StoreError> + Send + 'static,
    ) -> Result<(), Status> {
        let round = self.schedule.round_ids.get((number as usize).wrapping_sub(1));
        let (round, room) = (*round.ok_or(Refusal::NoSuchRound)?, self.clone());
        self.write(move |store| {
            let changed = change(store, round)?;
            room.schedule.reload(&room.verifier).map(|()| changed)
        })
        .await
    }
}
