//! `demo --web`: a verifier daemon in memory, and provers that are made as visitors ask for them.

use std::{iter, time::Duration};

use tokio::net::TcpListener;
use twodecks_common::{Game, Grid, Puzzle, Solution};
use twodecks_proto::v1::StartRunRequest;
use twodecks_prover::{Limits, Prover, cheat::Cheat};
use twodecks_transport::daemon::Host;
use twodecks_verifier::{Cast, Page, Serving, Settings, Store, Verifier, Visitors};

use super::{
    demo::{NAME, spoil},
    page::ready,
};
use crate::{
    exit::{Complaint, Exit},
    host, output,
};

/// The proofs are kept in memory. This is about two hundred of Method B at 9×9.
const MOST_PROOF_BYTES: u64 = 256 << 20;
/// A visitor is waiting, and so may be the next.
const PATIENCE: Duration = Duration::from_secs(10);
const HONEST: &str = "honest";

/// Serves the page until a signal comes. Its first run is of `game`, against `prover`.
pub(super) async fn serve(
    on: &str,
    title: &str,
    game: &Game,
    prover: Prover,
    troupe: Troupe,
) -> Result<Exit, Complaint> {
    let only_loopback = "the demo is for this machine only; use `serve verifier --web` for others";
    let (listener, address) = host::listen(on, "--web=ADDR", Some(only_loopback)).await?;
    let (first_prover, first_address) = host::listen("127.0.0.1:0", "--listen", None).await?;
    // Its seats are used, but it is never served: no prover dials a demo.
    let host = Host::new(host::listen("127.0.0.1:0", "--listen", None).await?.0, Limits::default());
    let mut settings = Settings::default();
    // Whoever started the demo has been stopped or warned, and the page is for that person alone.
    settings.shows_full_grids = true;
    settings.provers.push((NAME.parse().map_err(Complaint::new)?, first_address.into()));
    let store = Store::in_memory(MOST_PROOF_BYTES).map_err(Complaint::new)?;
    let verifier =
        Verifier::new(vec![(title.into(), game.puzzle().clone())], store, settings, &host);
    let shutdown = host.shutdown.clone();
    drop(host);
    host::cancel_on_signal(shutdown.clone()).map_err(|error| Complaint::about("signals", error))?;

    let show = async {
        let protocol = game.protocol().name().into();
        let request = StartRunRequest { prover: NAME.into(), protocol, ..Default::default() };
        tokio::select! {
            run = verifier.run(&request, |_| {}) => run.map_err(|it| Complaint::new(it.message()))?,
            Err(failure) = twodecks_prover::serve(prover, first_prover, Limits::default()) => {
                return Err(Complaint::about("the prover stopped", failure));
            }
        };
        output::print(&format!(
            "Open this in a browser, and stop with Ctrl-C:\n{}",
            ready(address)
        ))?;
        let mut page = Page::default();
        page.visitors = Visitors::Demo(Box::new(troupe));
        match verifier.serve_page(listener, page).await {}
    };
    shutdown.run_until_cancelled(show).await.unwrap_or(Ok(Exit::Done))
}

/// An honest prover and every cheat.
pub(super) struct Troupe {
    /// The demo's own puzzle may be too hard to solve again for each run.
    known: Option<(Puzzle, Grid)>,
}

impl Troupe {
    /// It keeps `grid` if that solves `puzzle`.
    pub(super) fn new(puzzle: &Puzzle, grid: &Grid) -> Self {
        Self { known: copy(puzzle, grid).map(Solution::into_parts) }
    }

    fn prover(&self, name: &str, game: &Game) -> Result<Prover, Complaint> {
        let cheat = (name != HONEST).then(|| name.parse::<Cheat>()).transpose();
        let cheat = cheat.map_err(|known| Complaint::new(format!("pick {HONEST}; or {known}")))?;
        let puzzle = game.puzzle();
        let known = self.known.as_ref().filter(|(known, _)| known == puzzle);
        let solution = match known.and_then(|(puzzle, grid)| copy(puzzle, grid)) {
            Some(solution) => solution,
            None => twodecks_prover::solve(puzzle, PATIENCE).map_err(Complaint::new)?,
        };
        let mut prover = Prover::new(name.parse().map_err(Complaint::new)?);
        match cheat {
            None => prover.hold(solution),
            Some(cheat) => {
                let grid = solution.into_parts().1;
                let grid = if cheat == Cheat::WrongGrid { spoil(puzzle, grid)? } else { grid };
                cheat.hold(&mut prover, puzzle.clone(), grid).map_err(Complaint::new)?;
            }
        }
        prover.check_trick(game).map_err(Complaint::new)?;
        Ok(prover)
    }
}

impl Cast for Troupe {
    fn provers(&self) -> Vec<(String, String)> {
        let cheat = |cheat: &Cheat| (cheat.name().into(), format!("Cheat: {}", cheat.describe()));
        let honest = (HONEST.into(), "Honest: knows a solution".into());
        iter::once(honest).chain(Cheat::ALL.iter().map(cheat)).collect()
    }

    fn serve(&self, prover: &str, game: &Game, listener: TcpListener) -> Result<Serving, String> {
        let prover = self.prover(prover, game).map_err(|complaint| complaint.to_string())?;
        Ok(Box::pin(async {
            twodecks_prover::serve(prover, listener, Limits::default()).await.ok();
        }))
    }
}

fn copy(puzzle: &Puzzle, grid: &Grid) -> Option<Solution> {
    let grid = Grid::new(puzzle.size(), grid.expose_numbers().to_vec()).ok()?;
    Solution::new(puzzle.clone(), grid).ok()
}
