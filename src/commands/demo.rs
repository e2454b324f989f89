use std::path::Path;

use twodecks_common::{Grid, Puzzle, Solution};
use twodecks_prover::{Limits, Prover, Unsolved, cheat};
use twodecks_verifier::Options;

use super::{serve_prover, solve::PATIENCE, verify};
use crate::{
    args::{Cheat, Demo},
    exit::{Complaint, Exit},
    input::{self, Entry},
    output::{self, grid},
};

/// From Suthee Ruangwises, "Two Standard Decks of Playing Cards are Sufficient for a ZKP for Sudoku".
const FIGURE_1: &str = "..7..1.8. ......... 59..2.613 1.54.6.3. 36..1.... ......... ..6..54.. \
                        .5...237. ...374..1";

pub(crate) fn demo(args: &Demo) -> Result<Exit, Complaint> {
    let source = args.puzzle.as_deref().unwrap_or(Path::new(FIGURE_1));
    let Entry { origin, puzzle, grid } =
        input::one(source, args.solution.as_deref(), &args.reading)?;
    let title = if args.puzzle.is_some() { &origin } else { "Figure 1 of the paper" };
    let game = verify::game(puzzle.clone(), &args.protocol)?;
    let grid = grid_to_play(&puzzle, grid, args).map_err(|words| Complaint::about(title, words))?;
    let mut prover = Prover::new("demo".parse().map_err(Complaint::new)?);
    serve_prover::hold(&mut prover, title, puzzle, grid, args.cheat)?;

    super::block_on(async {
        let (listener, address) = serve_prover::listen("127.0.0.1:0", false).await?;
        if !args.json {
            let who = match args.cheat {
                None => "The prover",
                Some(Cheat::WrongGrid) => "A cheat with an unchecked grid",
            };
            output::print(&grid::draw(title, game.puzzle()))?;
            output::print(&format!("{who} plays the verifier over gRPC, at {address}.\n"))?;
        }
        let address = address.into();
        tokio::select! {
            exit = verify::run_and_report(&game, &address, Options::default(), args.json) => exit,
            // Only a verdict may end the demo with success.
            Err(failure) = serve_prover::serve(prover, listener, Limits::default()) => Err(failure),
        }
    })
}

/// The grid that was given, or else a solution. A cheat spoils a solution that `--solution` did
/// not give it.
fn grid_to_play(puzzle: &Puzzle, given: Option<Grid>, args: &Demo) -> Result<Grid, Complaint> {
    let grid = given.map_or_else(|| find_solution(puzzle), Ok)?;
    if args.cheat.is_none() || args.solution.is_some() || grid.check(puzzle).is_err() {
        return Ok(grid);
    }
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
