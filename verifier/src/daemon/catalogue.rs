//! The puzzles that a daemon vouches for, and the protocols that it allows.

use std::collections::HashMap;

use parking_lot::RwLock;
use tonic::Status;
use twodecks_common::{Game, Protocol};
use twodecks_proof::{record, wire};
use twodecks_proto::v1;
use twodecks_puzzle::Puzzle;

use super::Settings;
use crate::now_unix_ms;

#[derive(Clone)]
pub struct Listed {
    /// From 1, or 0 for a puzzle that is in no list.
    pub number: u32,
    pub title: String,
    pub puzzle: Puzzle,
}

pub struct Catalogue {
    /// In the order of their numbers.
    pub puzzles: Vec<Listed>,
    places: HashMap<Puzzle, usize>,
    allowed: Vec<Protocol>,
    default_for: fn(&Puzzle) -> Protocol,
    shows_full_grids: bool,
    /// In a room, from when each puzzle is out, by its id. Nothing is told of one that is not here.
    releases: Option<RwLock<HashMap<String, u64>>>,
}

impl Catalogue {
    pub(super) fn new(puzzles: Vec<(String, Puzzle)>, settings: &Settings) -> Self {
        let default_for = match settings.room_key {
            Some(_) => Protocol::default_in_browser,
            None => Protocol::default_for,
        };
        let (allowed, shows_full_grids) = (settings.protocols.clone(), settings.shows_full_grids);
        let listed = |((title, puzzle), number)| Listed { number, title, puzzle };
        let is_shown = |(_, puzzle): &(_, Puzzle)| shows_full_grids || !puzzle.is_full();
        let puzzles = Vec::from_iter(puzzles.into_iter().filter(is_shown).zip(1..).map(listed));
        // Backwards, so that the first of two equal puzzles is the one that is found.
        let places =
            puzzles.iter().enumerate().rev().map(|(i, it)| (it.puzzle.clone(), i)).collect();
        let releases = settings.room_key.as_ref().map(|_| RwLock::default());
        Self { puzzles, places, allowed, default_for, shows_full_grids, releases }
    }

    pub(crate) fn set_releases(&self, new: HashMap<String, u64>) {
        if let Some(releases) = &self.releases {
            *releases.write() = new;
        }
    }

    /// Whether a puzzle and its runs may be told of. A room hides those of a round that has not
    /// started, and those that its host has withdrawn.
    pub(crate) fn is_released(&self, puzzle_id: &str) -> bool {
        self.releases.as_ref().is_none_or(|releases| {
            releases.read().get(puzzle_id).is_some_and(|&time| time <= now_unix_ms())
        })
    }

    /// Refuses to show the puzzle of a run, or its proof, if that could give a solution away.
    pub fn check_shown(&self, record: &v1::Record) -> Result<(), Status> {
        let message = "that puzzle has no empty cell, so it may be a solution, and is not shown; the \
                     operator can allow it with --allow-full-grid";
        if record.full_grid && !self.shows_full_grids {
            Err(Status::not_found(message))
        } else {
            Ok(())
        }
    }

    /// Drops the id of a puzzle that is not shown: it is a hash, so it would confirm a guess.
    pub fn redact(&self, mut record: v1::Record) -> v1::Record {
        if self.check_shown(&record).is_err() {
            record.puzzle_id.clear();
        }
        record
    }

    pub fn find(&self, puzzle: Option<v1::Puzzle>) -> Result<&Listed, Status> {
        let listed = puzzle.and_then(wire::read_puzzle).and_then(|it| self.copy_of(&it));
        let listed = listed.filter(|it| self.is_released(&record::puzzle_id(&it.puzzle)));
        let message =
            "that puzzle is not one of this verifier's; list them with `twodecks puzzles`";
        listed.ok_or_else(|| Status::not_found(message))
    }

    pub fn copy_of(&self, puzzle: &Puzzle) -> Option<&Listed> {
        self.places.get(puzzle).map(|&place| &self.puzzles[place])
    }

    /// 0 stands for the only one.
    pub fn numbered(&self, number: u32) -> Result<&Listed, Status> {
        let message = || format!("name a puzzle by its number, from 1 to {}", self.puzzles.len());
        match (number, &self.puzzles[..]) {
            (0, [only]) => Ok(only),
            (0, _) => Err(Status::invalid_argument(message())),
            (_, all) => all.get(number as usize - 1).ok_or_else(|| Status::not_found(message())),
        }
    }

    /// The allowed protocols that can prove `puzzle`, its default first.
    pub fn protocols(&self, puzzle: &Puzzle) -> Vec<Protocol> {
        let suits = |&protocol: &Protocol| Game::new(protocol, puzzle.clone()).is_ok();
        let mut protocols: Vec<_> = self.allowed.iter().copied().filter(suits).collect();
        let default = (self.default_for)(puzzle);
        protocols.sort_by_key(|&protocol| protocol != default);
        protocols
    }

    /// An empty `protocol` stands for the default.
    pub fn game(&self, puzzle: &Puzzle, protocol: &str) -> Result<Game, Status> {
        let not_allowed = || {
            let names: Vec<_> = self.protocols(puzzle).into_iter().map(Protocol::name).collect();
            let names = if names.is_empty() { "no protocol".into() } else { names.join(", ") };
            Status::failed_precondition(format!("for this puzzle it allows only {names}"))
        };
        let protocol = match protocol {
            "" => *self.protocols(puzzle).first().ok_or_else(not_allowed)?,
            name => name.parse().map_err(|known| {
                Status::unimplemented(format!("that protocol is not known here; {known}"))
            })?,
        };
        if !self.allowed.contains(&protocol) {
            return Err(not_allowed());
        }
        Game::new(protocol, puzzle.clone()).map_err(|why| Status::invalid_argument(why.to_string()))
    }

    pub(super) fn describe(&self, Listed { number, title, puzzle }: &Listed) -> v1::ListedPuzzle {
        v1::ListedPuzzle {
            number: *number,
            title: title.clone(),
            author: puzzle.author().unwrap_or_default().into(),
            id: record::puzzle_id(puzzle),
            puzzle: Some(wire::write_puzzle(puzzle)),
            protocols: self.protocols(puzzle).iter().map(|it| it.name().into()).collect(),
            ruleset: puzzle.ruleset().unwrap_or_default().into(),
            unproven_rules: puzzle.has_unproven_rules(),
        }
    }
}
