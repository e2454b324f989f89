//! The demo's provers, which are made as the visitors of its page ask for them.

use std::{iter, time::Duration};

use tokio::net::TcpListener;
use twodecks_common::Game;
use twodecks_formats::{ReadOptions, Record, read_grid};
use twodecks_prover::{Prover, cheat::Cheat};
use twodecks_puzzle::{Grid, Puzzle};
use twodecks_transport::daemon::{Limits, Server};
use twodecks_web::{DemoBackend, ProverFuture};

use crate::{
    args::PublicPuzzle,
    exit::{CommandError, Context, Result},
    input::rules,
};

/// Of the demo's first prover. The others are named for how they play.
pub(super) const NAME: &str = "demo";
/// A visitor is waiting, and so may be the next.
const TIMEOUT: Duration = Duration::from_secs(10);
const HONEST: &str = "honest";

/// An honest prover and every cheat.
pub(super) struct DemoProvers {
    /// The demo's own puzzle may be too hard to solve again for each run.
    known: Option<(Puzzle, Grid)>,
    /// The demo's options hold for pasted puzzles too.
    ignore_notes: bool,
    allow_full_grid: bool,
}

impl DemoProvers {
    /// It keeps `grid` if that solves `puzzle`.
    pub(super) fn new(puzzle: &Puzzle, grid: Option<&Grid>, args: &PublicPuzzle) -> Self {
        Self {
            known: grid.and_then(|grid| Some((puzzle.clone(), copy(puzzle, grid)?))),
            ignore_notes: args.reading.ignore_notes,
            allow_full_grid: args.allow_full_grid,
        }
    }

    fn pasted(&self, text: &str) -> Result<Puzzle> {
        let options = ReadOptions { ignore_notes: self.ignore_notes, ..ReadOptions::default() };
        let Record { puzzle, unproven, .. } = options.puzzle(text.as_bytes())?;
        if puzzle.sudoku().is_none() {
            return Err(CommandError::new(
                "this page draws only Sudoku; give it to `twodecks demo`",
            ));
        } else if puzzle.is_full() && !self.allow_full_grid {
            return Err(CommandError::new(
                "it has no empty cell, so it looks like a solution; paste the puzzle, or start the \
                 demo with --allow-full-grid",
            ));
        }
        if self.ignore_notes { Ok(puzzle) } else { rules::check(puzzle, unproven.as_ref()) }
    }

    /// It plays the visitor's `grid`, or else one that suits its `name`.
    fn prover(&self, name: &str, grid: Option<&str>, game: &Game) -> Result<Prover> {
        let cheat = (name != HONEST).then(|| name.parse::<Cheat>()).transpose();
        let cheat = cheat.map_err(|_| {
            let known = Vec::from_iter(Cheat::ALL.iter().map(|it| it.name())).join(", ");
            CommandError::new(format!("pick {HONEST}; or the cheats are {known}"))
        })?;
        let puzzle = game.puzzle();
        let grid = match grid {
            Some(text) => Some(read_grid(text).context("the grid")?),
            None if cheat.is_none_or(Cheat::needs_solution) => Some(self.solution(puzzle)?),
            None => None,
        };
        let mut prover = Prover::new(name.parse()?);
        prover.hold(puzzle.clone(), grid, cheat)?;
        prover.witness_for(game)?;
        Ok(prover)
    }

    fn solution(&self, puzzle: &Puzzle) -> Result<Grid> {
        let known = self.known.as_ref().filter(|(known, _)| known == puzzle);
        let copied = known.and_then(|(puzzle, grid)| copy(puzzle, grid));
        Ok(copied.map_or_else(|| twodecks_solver::solve(puzzle, TIMEOUT), Ok)?)
    }
}

impl DemoBackend for DemoProvers {
    fn provers(&self) -> Vec<(String, String)> {
        let cheat = |cheat: &Cheat| (cheat.name().into(), format!("Cheat: {}", cheat.describe()));
        let honest = (HONEST.into(), "Honest: knows a solution".into());
        iter::once(honest).chain(Cheat::ALL.iter().map(cheat)).collect()
    }

    fn read_puzzle(&self, text: &str) -> Result<Puzzle, String> {
        self.pasted(text).map_err(|error| format!("the pasted text: {error}"))
    }

    fn serve(
        &self,
        prover: &str,
        grid: Option<&str>,
        game: &Game,
        listener: TcpListener,
    ) -> Result<ProverFuture, String> {
        let prover = self.prover(prover, grid, game).map_err(|error| error.to_string())?;
        Ok(Box::pin(async {
            twodecks_prover::serve(prover, Server::new(listener, Limits::default())).await.ok();
        }))
    }
}

fn copy(puzzle: &Puzzle, grid: &Grid) -> Option<Grid> {
    puzzle.check(grid).ok().map(|()| grid.duplicate())
}
