//! The puzzles that a daemon vouches for, and the protocols that it allows.

use std::collections::HashMap;

use tonic::Status;
use twodecks_common::{Game, Protocol, Puzzle};
use twodecks_proto::v1;
use twodecks_transport::wire;

/// A puzzle of the daemon's.
#[derive(Clone)]
pub(crate) struct Listed {
    /// From 1, or 0 for a puzzle that is in no list.
    pub(crate) number: u32,
    pub(crate) title: String,
    pub(crate) puzzle: Puzzle,
}

pub(crate) struct Catalogue {
    pub(crate) puzzles: Vec<Listed>,
    places: HashMap<Puzzle, usize>,
    allowed: Vec<Protocol>,
}

impl Catalogue {
    pub(super) fn new(puzzles: Vec<(String, Puzzle)>, allowed: Vec<Protocol>) -> Self {
        let listed = |((title, puzzle), number)| Listed { number, title, puzzle };
        let puzzles: Vec<_> = puzzles.into_iter().zip(1..).map(listed).collect();
        // Backwards, so that the first of two equal puzzles is the one that is found.
        let places =
            puzzles.iter().enumerate().rev().map(|(i, it)| (it.puzzle.clone(), i)).collect();
        Self { puzzles, places, allowed }
    }

    pub(crate) fn find(&self, puzzle: Option<v1::Puzzle>) -> Result<&Listed, Status> {
        let place = puzzle.and_then(wire::read_puzzle).and_then(|it| self.places.get(&it));
        let words = "that puzzle is not one of this verifier's; list them with `twodecks puzzles`";
        place.map(|&place| &self.puzzles[place]).ok_or_else(|| Status::not_found(words))
    }

    /// 0 stands for the only puzzle.
    pub(crate) fn numbered(&self, number: u32) -> Result<&Listed, Status> {
        let count = self.puzzles.len();
        let words = || format!("name a puzzle by its number, from 1 to {count}");
        match (number as usize, count) {
            (0, 1) => Ok(&self.puzzles[0]),
            (0, _) => Err(Status::invalid_argument(words())),
            (number, _) => self.puzzles.get(number - 1).ok_or_else(|| Status::not_found(words())),
        }
    }

    /// The allowed protocols that can prove `puzzle`, its default first.
    pub(crate) fn protocols(&self, puzzle: &Puzzle) -> Vec<Protocol> {
        let suits = |&protocol: &Protocol| Game::new(protocol, puzzle.clone()).is_ok();
        let mut protocols: Vec<_> = self.allowed.iter().copied().filter(suits).collect();
        protocols.sort_by_key(|&protocol| protocol != Protocol::default_for(puzzle));
        protocols
    }

    /// An empty `protocol` stands for the default.
    pub(crate) fn game(&self, puzzle: &Puzzle, protocol: &str) -> Result<Game, Status> {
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
            id: wire::puzzle_id(puzzle),
            puzzle: Some(wire::write_puzzle(puzzle)),
            protocols: self.protocols(puzzle).iter().map(|it| it.name().into()).collect(),
        }
    }
}
