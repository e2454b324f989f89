//! Checking a record from its first line to its last, with no room present.

use std::{
    collections::{HashMap, HashSet},
    io::BufRead,
    ops::Range,
};

use prost::Message;
use sha2::{Digest, Sha256};
use twodecks_common::Name;
use twodecks_proof::{Expected, record::puzzle_id, wire};
use twodecks_puzzle::Puzzle;

use crate::{
    PlayerId, Rank, Receipt, Score, Solve, rank,
    record::{self, Action, ActionKind, Contest, Fault, Line, Reader, RecordError, Round},
};

/// A record in which every proof and every signature has been checked.
pub struct Recount {
    pub contest: Contest,
    pub rounds: Vec<Round>,
    pub actions: Vec<Action>,
    /// Whether the host took some puzzle although it may have rules that are not proven.
    pub has_unproven_rules: bool,
    /// When each round took proofs, by its number.
    times: HashMap<u32, Range<u64>>,
    puzzles: HashMap<String, Scored>,
    removed: HashSet<PlayerId>,
    names: HashMap<PlayerId, String>,
    taken_names: HashSet<String>,
    results: HashMap<(PlayerId, String), Solve>,
}

struct Scored {
    puzzle: Puzzle,
    round: u32,
    points: u32,
}

/// Why a result that has a receipt is not in a record.
#[derive(Debug, PartialEq, Eq, thiserror::Error)]
pub enum Omission {
    #[error("the two have different keys, so they are not from the same room")]
    OtherRoom,
    #[error("the record was made before it; get a later one")]
    Later,
    #[error("the host removed the player")]
    Removed,
    #[error("the record does not have its puzzle")]
    Withdrawn,
    #[error("the record has another name, time, proof or number of points for it")]
    Changed,
    #[error("the room signed for it, and the record gives no reason")]
    Unexplained,
}

pub fn recount(file: impl BufRead) -> Result<Recount, RecordError> {
    let mut reader = Reader::new(file)?;
    let Some(Line::Contest(contest)) = reader.next("")? else {
        return Err(reader.invalid(Fault::Malformed));
    };
    let mut recount = Recount::new(contest);
    while let Some(line) = reader.next(&recount.contest.key)? {
        recount.add(line).map_err(|fault| reader.invalid(fault))?;
    }
    Ok(recount)
}

impl Recount {
    pub fn ranking(&self) -> Vec<Rank> {
        rank(self.results.values().map(|solve| {
            let Solve { player, ref name, points, finished_unix_ms, .. } = *solve;
            Score { player, name, points, finished_unix_ms }
        }))
    }

    pub fn result_count(&self) -> usize {
        self.results.len()
    }

    /// Passes if the record counts the receipt's result.
    pub fn find(&self, Receipt { solve, key, .. }: &Receipt) -> Result<(), Omission> {
        Err(match self.results.get(&(solve.player, solve.puzzle.clone())) {
            _ if *key != self.contest.key => Omission::OtherRoom,
            Some(counted) if counted == solve => return Ok(()),
            Some(_) => Omission::Changed,
            None if self.removed.contains(&solve.player) => Omission::Removed,
            None if solve.finished_unix_ms >= self.contest.made_unix_ms => Omission::Later,
            None if !self.puzzles.contains_key(&solve.puzzle) => Omission::Withdrawn,
            None => Omission::Unexplained,
        })
    }

    fn new(contest: Contest) -> Self {
        let (rounds, actions, times, puzzles, removed, names, taken_names, results) =
            Default::default();
        let has_unproven_rules = false;
        Self {
            contest,
            rounds,
            actions,
            has_unproven_rules,
            times,
            puzzles,
            removed,
            names,
            taken_names,
            results,
        }
    }

    fn add(&mut self, line: Line) -> Result<(), Fault> {
        match line {
            Line::Result { receipt, proof } => self.add_result(receipt, &proof),
            // The results are checked against all the rest.
            _ if !self.results.is_empty() => Err(Fault::Malformed),
            Line::Contest(_) => Err(Fault::Malformed),
            Line::Round(round) => self.add_round(round),
            Line::Puzzle(puzzle) => self.add_puzzle(puzzle),
            Line::Action(action) => self.add_action(action),
        }
    }

    fn add_round(&mut self, round: Round) -> Result<(), Fault> {
        let start = round.start_unix_ms;
        let end = start.saturating_add(u64::from(round.minutes) * 60_000);
        require(self.times.insert(round.number, start..end).is_none(), Fault::Malformed)?;
        self.rounds.push(round);
        Ok(())
    }

    fn add_puzzle(&mut self, line: record::Puzzle) -> Result<(), Fault> {
        let record::Puzzle { round, points, unproven_rules, message, .. } = line;
        let puzzle = Message::decode(&message[..]).ok().and_then(wire::read_puzzle);
        let puzzle = puzzle.filter(|_| self.times.contains_key(&round)).ok_or(Fault::Malformed)?;
        self.has_unproven_rules |= unproven_rules;
        let earlier = self.puzzles.insert(puzzle_id(&puzzle), Scored { puzzle, round, points });
        require(earlier.is_none(), Fault::Malformed)
    }

    fn add_action(&mut self, action: Action) -> Result<(), Fault> {
        match action.kind {
            ActionKind::Extend { round, end_unix_ms } => {
                let time = self.times.get_mut(&round).ok_or(Fault::Malformed)?;
                time.end = time.end.max(end_unix_ms);
            }
            ActionKind::Remove { player, .. } => _ = self.removed.insert(player),
            ActionKind::Restore { player, .. } => _ = self.removed.remove(&player),
            ActionKind::Move { .. } => {}
        }
        self.actions.push(action);
        Ok(())
    }

    fn add_result(&mut self, receipt: Receipt, proof: &[u8]) -> Result<(), Fault> {
        require(receipt.key == self.contest.key && receipt.is_signed(), Fault::ForgedReceipt)?;
        let solve = receipt.solve;
        let scored = self.puzzles.get(&solve.puzzle);
        let scored = scored.filter(|it| (it.round, it.points) == (solve.round, solve.points));
        let Scored { puzzle, round, .. } = scored.ok_or(Fault::WrongPuzzle)?;
        require(self.times[round].contains(&solve.finished_unix_ms), Fault::OutOfTime)?;
        let has_own_name = match self.names.insert(solve.player, solve.name.clone()) {
            Some(earlier) => earlier == solve.name,
            None => self.taken_names.insert(solve.name.clone()),
        };
        require(has_own_name && !self.removed.contains(&solve.player), Fault::WrongPlayer)?;
        require(hex::encode(Sha256::digest(proof)) == solve.proof_sha256, Fault::OtherProof)?;

        let name: Name = solve.name.parse().or(Err(Fault::Malformed))?;
        let expected = Expected { name: Some(&name), nonce: None };
        let report = twodecks_proof::check(puzzle, proof, expected, |_, _| {});
        report.outcome.map_err(|stop| Fault::BadProof(stop.to_string()))?;
        let earlier = self.results.insert((solve.player, solve.puzzle.clone()), solve);
        require(earlier.is_none(), Fault::WrongPlayer)
    }
}

fn require(holds: bool, otherwise: Fault) -> Result<(), Fault> {
    if holds { Ok(()) } else { Err(otherwise) }
}
