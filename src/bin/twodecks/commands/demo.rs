use std::path::Path;

use twodecks_common::{Game, Protocol, printable, quoted};
use twodecks_prover::{Prover, cheat::Cheat};
use twodecks_puzzle::Grid;
use twodecks_transport::{Address, daemon::Limits};
use twodecks_verifier::{Options, Report};

use super::{
    batch::Batch,
    demo_page,
    demo_provers::{DemoProvers, NAME, solve_for},
    provers,
    solve::TIMEOUT,
    step, verify,
};
use crate::{
    args::{Demo, ProtocolChoice},
    exit::{CommandError, Context, Exit, Result},
    input::{Entry, Inputs, was_given_as_text},
    listen,
    output::{self, grid, verdict::VerdictView},
    runtime,
};

/// From Suthee Ruangwises, "Two Standard Decks of Playing Cards are Sufficient for a ZKP for Sudoku".
pub(super) const FIGURE_1: &str = "..7..1.8. ......... 59..2.613 1.54.6.3. 36..1.... ......... ..6..54.. \
                        .5...237. ...374..1";

pub(crate) fn demo(args: &Demo) -> Result<Exit> {
    let puzzles = args.puzzle.as_deref().unwrap_or(Path::new(FIGURE_1));
    let inputs = Inputs::public(puzzles, &args.public).with_solutions(args.solution.as_deref());
    let batch = Batch { inputs, is_all: args.all, json: args.json };
    runtime::block_on_all_cores(async {
        if let Some(on) = &args.web {
            let Setup { title, game, prover, on_demand, .. } = Setup::new(batch.one()?, args)?;
            return demo_page::serve(on, &title, &game, prover, on_demand).await;
        }
        if args.step {
            let setup = Setup::new(batch.one()?, args)?;
            let step = async |game: &Game, at: &Address| step::run(game, at, args.json).await;
            let shown = setup.run(args, step::limits(), step).await?;
            return shown.map_or(Ok(Exit::Inconclusive), |shown| shown.print(args.json));
        }
        let run = async |game: &Game, at: &Address| {
            let mut options = Options::default();
            batch.show_moves(&mut options);
            Some(twodecks_verifier::verify(game.clone(), at, options).await)
        };
        let play = async |entry| {
            let shown = Setup::new(entry, args)?.run(args, Limits::default(), &run).await?;
            shown.ok_or_else(|| CommandError::inconclusive("the run was stopped"))
        };
        batch.play(play).await
    })
}

/// A puzzle, and a prover that is ready to play it.
struct Setup {
    /// For the page, and for the terminal.
    title: String,
    heading: String,
    game: Game,
    prover: Prover,
    on_demand: DemoProvers,
}

impl Setup {
    fn new(mut entry: Entry, args: &Demo) -> Result<Self> {
        let given = entry.grid.take();
        let Entry { origin, title, puzzle, .. } = &entry;
        let untitled = match &args.puzzle {
            None => "Figure 1 of the paper",
            Some(path) if was_given_as_text(path) => "Your puzzle",
            Some(_) => origin,
        };
        let [title, heading] =
            [printable, quoted].map(|show| title.as_deref().map_or(untitled.into(), show));
        let is_watched = args.step || args.web.is_some();
        let chosen = args.protocol.chosen.or(Protocol::for_board(puzzle).filter(|_| is_watched));
        let game = verify::game(puzzle.clone(), &ProtocolChoice { chosen })?;
        if is_watched && !twodecks_narration::is_narrated(&game) {
            let (protocol, kind) = (game.protocol(), puzzle.kind_title());
            let other =
                Protocol::for_board(puzzle).filter(|&it| Game::new(it, puzzle.clone()).is_ok());
            let other = other.map(|it| format!(", or use --protocol {it}"));
            let message = format!(
                "--step and --web draw no cards of {protocol} on a {kind}; run the demo without them{}",
                other.unwrap_or_default()
            );
            return Err(CommandError::new(message));
        }
        let given = given.filter(|grid| is_usable(grid, &entry, args));
        let grid = match given {
            None if args.cheat.is_none_or(Cheat::needs_solution) => {
                Some(solve_for(&game, TIMEOUT, "; give one with --solution FILE").context(origin)?)
            }
            given => given,
        };
        let on_demand = DemoProvers::new(puzzle, grid.as_ref(), &args.public);
        entry.grid = grid;
        let name = NAME.parse()?;
        let prover = provers::for_game(name, &game, entry, args.cheat)?;
        Ok(Self { title, heading, game, prover, on_demand })
    }

    /// Serves the prover on loopback for as long as `verify` takes.
    async fn run(
        self,
        args: &Demo,
        limits: Limits,
        verify: impl AsyncFnOnce(&Game, &Address) -> Option<Report>,
    ) -> Result<Option<VerdictView>> {
        let Self { heading, game, prover, .. } = self;
        let (server, address) = listen::on_loopback(limits).await?;
        if !args.json && !args.all {
            output::print(&grid::draw(&heading, game.puzzle()))?;
            output::print(&format!("The prover plays the verifier over gRPC, at {address}."))?;
            let cheating = args.cheat.map(|it| format!("It is a cheat that {}.\n", it.describe()));
            output::print(&cheating.unwrap_or_default())?;
        }
        let address = address.into();
        tokio::select! {
            report = verify(&game, &address) => Ok(report.map(|it| VerdictView::of(&it, game.puzzle()))),
            // Only a verdict may end the demo with success.
            Err(failure) = twodecks_prover::serve(prover, server) => {
                Err(CommandError::about("the prover stopped", failure))
            }
        }
    }
}

/// A setter may have changed a link's clues after its solution, and a demo can do without it.
fn is_usable(grid: &Grid, Entry { origin, puzzle, .. }: &Entry, args: &Demo) -> bool {
    if args.solution.is_some() || args.cheat.is_some() || puzzle.words() == 0 {
        return true;
    }
    let Err(fault) = puzzle.check(grid) else { return true };
    output::warn(&format!("{origin}: {fault}, so the demo finds one of its own"));
    false
}
