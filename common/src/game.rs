//! A protocol and a puzzle that suit each other.

use twodecks_puzzle::{Grid, Puzzle, system::Lowered};

use crate::{
    Move, MoveKind, Protocol, Tally, Unsupported,
    protocols::Script,
    table::{DryRun, Player, Referee, Table},
};

/// A protocol that is ready to be played on a puzzle.
#[derive(Clone, Debug)]
pub struct Game {
    protocol: Protocol,
    puzzle: Puzzle,
    script: Script,
}

impl Game {
    /// Refuses a puzzle whose kind, size, regions or clues the protocol cannot prove.
    pub fn new(protocol: Protocol, puzzle: impl Into<Puzzle>) -> Result<Self, Unsupported> {
        let puzzle = puzzle.into();
        let script = protocol.script(&puzzle)?;
        Ok(Self { protocol, puzzle, script })
    }

    pub fn protocol(&self) -> Protocol {
        self.protocol
    }

    pub fn puzzle(&self) -> &Puzzle {
        &self.puzzle
    }

    /// Refuses a solution that the protocol cannot prove. Its run would fail, and show part of it.
    pub fn check_provable(&self, solution: &Grid) -> Result<(), Unsupported> {
        self.script.check_provable(solution)
    }

    /// The kind of every move, in order. It depends on nothing secret, so moves can be requested
    /// ahead.
    pub fn schedule(&self) -> Vec<MoveKind> {
        if self.short_system().is_some() {
            return vec![Move::SHORT.kind];
        }
        let mut dry_run = DryRun::default();
        let Ok(()) = self.script.play(&mut dry_run);
        dry_run.into_moves()
    }

    /// Plays every move and checks every reveal, until the end or the first failure.
    ///
    /// A run of `short` never comes to a table. Here it is played as `fast`, which states the same.
    pub fn play<P: Player>(&self, player: &mut P) -> (Result<(), P::Stop>, Tally) {
        let mut referee = Referee::new(player);
        let outcome = self.script.play(&mut referee);
        (outcome, referee.tally())
    }

    /// Plays on any table.
    pub fn play_on<T: Table>(&self, table: &mut T) -> Result<(), T::Stop> {
        self.script.play(table)
    }

    /// What is to be proven, if the protocol is `short`.
    pub(crate) fn short_system(&self) -> Option<&Lowered> {
        match (self.protocol, &self.script) {
            (Protocol::Short, Script::Fast(system)) => Some(system),
            _ => None,
        }
    }
}
