//! A protocol and a puzzle that suit each other.

use crate::{
    MoveKind, Player, Protocol, Puzzle, Tally,
    protocols::Script,
    table::{Referee, Rehearsal},
};

/// A protocol that is ready to be played on a puzzle.
#[derive(Clone, Debug)]
pub struct Game {
    protocol: Protocol,
    puzzle: Puzzle,
    script: Script,
}

/// The protocol cannot prove this puzzle.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(
    "{0} proves only puzzles whose regions are just rows, columns and rectangular boxes; use {other}",
    other = Protocol::Sasaki
)]
pub struct Unsupported(Protocol);

impl Game {
    /// Refuses Methods A and B unless the regions are just rows, columns and rectangular boxes.
    pub fn new(protocol: Protocol, puzzle: Puzzle) -> Result<Self, Unsupported> {
        let script = protocol.script(puzzle.rules()).ok_or(Unsupported(protocol))?;
        Ok(Self { protocol, puzzle, script })
    }

    /// The protocol.
    pub fn protocol(&self) -> Protocol {
        self.protocol
    }

    /// The puzzle.
    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// The kind of every move, in order. It depends on nothing secret, so moves can be requested
    /// ahead.
    pub fn schedule(&self) -> Vec<MoveKind> {
        let mut rehearsal = Rehearsal::default();
        let Ok(()) = self.script.play(&mut rehearsal, &self.puzzle);
        rehearsal.into_moves()
    }

    /// Plays every move and checks every reveal, until the end or the first failure.
    pub fn play<P: Player>(&self, player: &mut P) -> (Result<(), P::Stop>, Tally) {
        let mut referee = Referee::new(player);
        let outcome = self.script.play(&mut referee, &self.puzzle);
        (outcome, referee.tally())
    }
}
