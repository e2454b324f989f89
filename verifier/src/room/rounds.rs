//! Which of a room's puzzles are out, which still take proofs, and how the host changes that.

use std::sync::Arc;

use tonic::Status;

use super::{Contest, Room, RoomPuzzle};
use crate::{
    now_unix_ms,
    store::{Answer, Refusal, Round, RoundId, Store, StoreError, Times},
};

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
        let puzzle = self.schedule.puzzles.iter().find(|it| it.id == id);
        puzzle.filter(|_| self.verifier.catalogue.is_released(id)).ok_or_else(unknown)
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
        change: impl FnOnce(&Store, RoundId) -> Answer<(), StoreError> + Send + 'static,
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
