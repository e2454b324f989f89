//! The demo's provers, which are made as the visitors of its page ask for them.

use std::{iter, time::Duration};

use tokio::net::TcpListener;
use twodecks_common::{Game, Protocol};
use twodecks_formats::{ReadOptions, Record, read_grid};
use twodecks_prover::{Prover, cheat::Cheat};
use twodecks_puzzle::{Board, Grid, Pencil, Puzzle};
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
            known: grid
                .filter(|it| puzzle.check(it).is_ok())
                .map(|it| (puzzle.clone(), it.duplicate())),
            ignore_notes: args.reading.ignore_notes,
            allow_full_grid: args.allow_full_grid,
        }
    }

    fn pasted(&self, text: &str) -> Result<Puzzle> {
        let options = ReadOptions { ignore_notes: self.ignore_notes, ..ReadOptions::default() };
        let Record { puzzle, unproven, .. } = options.puzzle(text.as_bytes())?;
        if puzzle.sudoku().is_none() && Protocol::for_board(&puzzle).is_none() {
            return Err(CommandError::new(
                "this page plays cards only for Sudoku, Kakuro and Numberlink; give it to `twodecks demo`",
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
            None if cheat.is_none_or(Cheat::needs_solution) => Some(self.solution(game)?),
            None => None,
        };
        let mut prover = Prover::new(name.parse()?);
        prover.hold(puzzle.clone(), grid, cheat)?;
        prover.witness_for(game)?;
        Ok(prover)
    }

    fn solution(&self, game: &Game) -> Result<Grid> {
        match &self.known {
            Some((known, grid)) if known == game.puzzle() && game.check_provable(grid).is_ok() => {
                Ok(grid.duplicate())
            }
            _ => solve_for(game, TIMEOUT, ""),
        }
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

/// A solution that the game proves. The `advice` follows the error if the solver gives up.
pub(super) fn solve_for(game: &Game, timeout: Duration, advice: &str) -> Result<Grid> {
    let to_cover = game.puzzle().pencil().filter(|_| game.protocol() == Protocol::Links);
    let puzzle = match to_cover {
        Some(it) => Pencil::new(Board { flag: true, ..it.board().clone() })?.into(),
        None => game.puzzle().clone(),
    };
    twodecks_solver::solve(&puzzle, timeout).map_err(|error| {
        CommandError::new(match error.is_impossible() {
            true if to_cover.is_some() => {
                "links proves only paths that cover every cell, and this \
                                           Numberlink has none; use fast"
                    .into()
            }
            true => error.to_string(),
            false => format!("{error}{advice}"),
        })
    })
}
