//! The demo's provers, which are made as the visitors of its page ask for them.

use std::{iter, time::Duration};

use tokio::net::TcpListener;
use twodecks_common::{Game, Grid, Puzzle, ReadOptions, Solution};
use twodecks_prover::{
    Limits, Prover,
    cheat::{self, Cheat},
};
use twodecks_verifier::{Cast, Serving};

use super::provers;
use crate::exit::CommandError;

/// Of the demo's first prover. The others are named for how they play.
pub(super) const NAME: &str = "demo";
/// A visitor is waiting, and so may be the next.
const PATIENCE: Duration = Duration::from_secs(10);
const HONEST: &str = "honest";

/// An honest prover and every cheat.
pub(super) struct DemoProvers {
    /// The demo's own puzzle may be too hard to solve again for each run.
    known: Option<(Puzzle, Grid)>,
}

impl DemoProvers {
    /// It keeps `grid` if that solves `puzzle`.
    pub(super) fn new(puzzle: &Puzzle, grid: &Grid) -> Self {
        Self { known: copy(puzzle, grid).map(Solution::into_parts) }
    }

    /// It plays the visitor's `grid`, or else one that suits its `name`.
    fn prover(&self, name: &str, grid: Option<&str>, game: &Game) -> Result<Prover, CommandError> {
        let cheat = (name != HONEST).then(|| name.parse::<Cheat>()).transpose();
        let cheat =
            cheat.map_err(|known| CommandError::new(format!("pick {HONEST}; or {known}")))?;
        let puzzle = game.puzzle();
        let grid = match (grid, cheat) {
            (Some(text), _) => read_grid(text)?,
            (None, Some(Cheat::WrongGrid)) => spoil(puzzle, self.solution(puzzle)?)?,
            (None, _) => self.solution(puzzle)?,
        };
        let mut prover = Prover::new(name.parse().map_err(CommandError::new)?);
        provers::hold(&mut prover, puzzle.clone(), grid, cheat).map_err(CommandError::new)?;
        prover.check_trick(game).map_err(CommandError::new)?;
        Ok(prover)
    }

    fn solution(&self, puzzle: &Puzzle) -> Result<Grid, CommandError> {
        let known = self.known.as_ref().filter(|(known, _)| known == puzzle);
        let solution = match known.and_then(|(puzzle, grid)| copy(puzzle, grid)) {
            Some(solution) => solution,
            None => twodecks_solver::solve(puzzle, PATIENCE).map_err(CommandError::new)?,
        };
        Ok(solution.into_parts().1)
    }
}

impl Cast for DemoProvers {
    fn provers(&self) -> Vec<(String, String)> {
        let cheat = |cheat: &Cheat| (cheat.name().into(), format!("Cheat: {}", cheat.describe()));
        let honest = (HONEST.into(), "Honest: knows a solution".into());
        iter::once(honest).chain(Cheat::ALL.iter().map(cheat)).collect()
    }

    fn serve(&self, prover: &str, game: &Game, listener: TcpListener) -> Result<Serving, String> {
        serving(self.prover(prover, None, game), listener)
    }

    fn serve_with_grid(
        &self,
        prover: &str,
        grid: &str,
        game: &Game,
        listener: TcpListener,
    ) -> Result<Serving, String> {
        serving(self.prover(prover, Some(grid), game), listener)
    }
}

fn serving(prover: Result<Prover, CommandError>, listener: TcpListener) -> Result<Serving, String> {
    let prover = prover.map_err(|error| error.to_string())?;
    Ok(Box::pin(async {
        twodecks_prover::serve(prover, listener, Limits::default()).await.ok();
    }))
}

/// It reads no further than a second grid, since a short text can unpack into many.
fn read_grid(text: &str) -> Result<Grid, CommandError> {
    let grids =
        ReadOptions::default().grids(text.as_bytes()).take(2).collect::<Result<Vec<_>, _>>();
    let grids = grids.map_err(|error| CommandError::about("the grid", error))?;
    let one = <[_; 1]>::try_from(grids).map(|[grid]| grid);
    one.map_err(|_| CommandError::new("that is more than one grid; give just one"))
}

pub(super) fn spoil(puzzle: &Puzzle, grid: Grid) -> Result<Grid, CommandError> {
    let spoiled = Solution::new(puzzle.clone(), grid).ok().and_then(cheat::spoil);
    spoiled
        .ok_or(CommandError::new("a cheat needs an empty cell to get wrong; give another puzzle"))
}

fn copy(puzzle: &Puzzle, grid: &Grid) -> Option<Solution> {
    let grid = Grid::new(puzzle.size(), grid.expose_numbers().to_vec()).ok()?;
    Solution::new(puzzle.clone(), grid).ok()
}
