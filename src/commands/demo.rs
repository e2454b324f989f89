use std::path::Path;

use twodecks_common::{Grid, Puzzle, Solution};
use twodecks_prover::{
    Limits, Prover, Unsolved,
    cheat::{self, Cheat},
};
use twodecks_verifier::Options;

use super::{
    demo_page::{self, Troupe},
    provers,
    solve::PATIENCE,
    step, verify,
};
use crate::{
    args::Demo,
    exit::{Complaint, Exit},
    host,
    input::{self, Entry},
    output::{self, grid, verdict::Shown},
};

/// From Suthee Ruangwises, "Two Standard Decks of Playing Cards are Sufficient for a ZKP for Sudoku".
const FIGURE_1: &str = "..7..1.8. ......... 59..2.613 1.54.6.3. 36..1.... ......... ..6..54.. \
                        .5...237. ...374..1";

pub(super) const NAME: &str = "demo";

pub(crate) fn demo(args: &Demo) -> Result<Exit, Complaint> {
    let source = args.puzzle.as_deref().unwrap_or(Path::new(FIGURE_1));
    let Entry { origin, puzzle, grid, .. } =
        input::one(source, args.solution.as_deref(), &args.reading)?;
    let title = if args.puzzle.is_some() { &origin } else { "Figure 1 of the paper" };
    let game = verify::game(puzzle.clone(), &args.protocol)?;
    let grid = grid_to_play(&puzzle, grid, args).map_err(|words| Complaint::about(title, words))?;
    let mut prover = Prover::new(NAME.parse().map_err(Complaint::new)?);
    let page = args.web.as_ref().map(|on| (on, Troupe::new(&puzzle, &grid)));
    provers::hold(&mut prover, title, puzzle, grid, args.cheat)?;
    prover.check_trick(&game).map_err(Complaint::new)?;
    if let Some((on, troupe)) = page {
        let is_unnamed = args.puzzle.as_ref().is_some_and(|path| !path.exists());
        let title = if is_unnamed { "Your puzzle" } else { title };
        return super::block_on(demo_page::serve(on, title, &game, prover, troupe));
    }

    super::block_on(async {
        let (listener, address) = host::listen("127.0.0.1:0", "--listen", None).await?;
        if !args.json {
            output::print(&grid::draw(title, game.puzzle()))?;
            output::print(&format!("The prover plays the verifier over gRPC, at {address}."))?;
            let cheating = args.cheat.map(|it| format!("It is a cheat that {}.\n", it.describe()));
            output::print(&cheating.unwrap_or_default())?;
        }
        let address = address.into();
        let limits = if args.step { step::limits() } else { Limits::default() };
        let verdict = async {
            let report = match args.step {
                true => step::run(&game, &address, args.json).await,
                false => Some(verify::run(game.clone(), &address, Options::default()).await),
            };
            report
                .map_or(Ok(Exit::Inconclusive), |it| Shown::of(&it, game.puzzle()).print(args.json))
        };
        tokio::select! {
            exit = verdict => exit,
            // Only a verdict may end the demo with success.
            Err(failure) = twodecks_prover::serve(prover, listener, limits) => {
                Err(Complaint::about("the prover stopped", failure))
            }
        }
    })
}

/// The grid that was given, or else a solution. The `wrong-grid` cheat spoils a solution that `--solution` did
/// not give it.
fn grid_to_play(puzzle: &Puzzle, given: Option<Grid>, args: &Demo) -> Result<Grid, Complaint> {
    let grid = given.map_or_else(|| find_solution(puzzle), Ok)?;
    if args.cheat != Some(Cheat::WrongGrid)
        || args.solution.is_some()
        || grid.check(puzzle).is_err()
    {
        return Ok(grid);
    }
    spoil(puzzle, grid)
}

pub(super) fn spoil(puzzle: &Puzzle, grid: Grid) -> Result<Grid, Complaint> {
    let spoiled = Solution::new(puzzle.clone(), grid).ok().and_then(cheat::spoil);
    spoiled.ok_or(Complaint::new("a cheat needs an empty cell to get wrong; give another puzzle"))
}

fn find_solution(puzzle: &Puzzle) -> Result<Grid, Complaint> {
    match twodecks_prover::solve(puzzle, PATIENCE) {
        Ok(solution) => Ok(solution.into_parts().1),
        Err(late @ Unsolved::OutOfTime(_)) => {
            Err(Complaint::new(format_args!("{late}; give one with --solution FILE")))
        }
        Err(unsolved) => Err(Complaint::new(unsolved)),
    }
}
