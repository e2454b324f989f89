use std::net::SocketAddr;

use tokio::net::{TcpListener, lookup_host};
use twodecks_common::{Grid, Puzzle, Solution};
use twodecks_prover::{Limits, Prover, cheat};
use twodecks_transport::printable;

use crate::{
    args::{Cheat, ServeProver},
    exit::{Complaint, Exit},
    input::{self, Entry},
    output,
};

pub(crate) fn serve_prover(args: &ServeProver) -> Result<Exit, Complaint> {
    let entries = input::all(&args.puzzle, args.solution.as_deref(), &args.reading)?;
    let puzzles = entries.len();
    let mut prover = Prover::new(args.name.clone());
    for Entry { origin, puzzle, grid } in entries {
        let missing = "it has no solution with it; give one with --solution FILE";
        let grid = grid.ok_or_else(|| Complaint::about(&origin, missing))?;
        hold(&mut prover, &origin, puzzle, grid, args.cheat)?;
    }
    let mut limits = Limits::default();
    limits.idle_timeout = args.idle_timeout.unwrap_or(limits.idle_timeout);
    limits.run_timeout = args.run_timeout.unwrap_or(limits.run_timeout);

    super::block_on(async {
        let (listener, address) = listen(&args.listen, args.insecure).await?;
        tracing::info!(name = args.name.as_str(), puzzles, cheats = args.cheat.is_some(), "ready");
        output::print(&format!("listening on {address}"))?;
        serve(prover, listener, limits).await
    })
}

pub(super) fn hold(
    prover: &mut Prover,
    origin: &str,
    puzzle: Puzzle,
    grid: Grid,
    cheat: Option<Cheat>,
) -> Result<(), Complaint> {
    // First, so that a grid of another size gets no advice about givens or boxes.
    grid.check_size(&puzzle).map_err(|error| Complaint::about(origin, error))?;
    let oblong = puzzle.rules().classic_boxes().filter(|shape| shape.rows() != shape.columns());
    let held = match cheat {
        None => Solution::new(puzzle, grid).map(|solution| prover.hold(solution)),
        Some(Cheat::WrongGrid) => {
            warn_of_changed_givens(origin, &puzzle, &grid);
            cheat::hold_unchecked(prover, puzzle, grid)
        }
    };
    held.map_err(|error| match oblong {
        Some(shape) => {
            Complaint::about(origin, format_args!("{error}; the boxes are {shape} (see --box)"))
        }
        None => Complaint::about(origin, error),
    })
}

/// A grid that is wrong only in a given is accepted, which would look like a broken proof.
fn warn_of_changed_givens(origin: &str, puzzle: &Puzzle, grid: &Grid) {
    if grid.check_givens(puzzle).is_err() {
        output::warn(&format!(
            "{origin}: the grid changes a given, but givens are placed in public, so only its \
             other cells are played"
        ));
    }
}

pub(super) async fn listen(
    on: &str,
    insecure: bool,
) -> Result<(TcpListener, SocketAddr), Complaint> {
    let refuse =
        |words| Complaint::about(format_args!("cannot listen on {}", printable(on)), words);
    let addresses: Vec<_> = lookup_host(on)
        .await
        .map_err(|error| {
            refuse(format!("{error}; write an address and a port, like 127.0.0.1:7001"))
        })?
        .collect();
    if !insecure && addresses.iter().any(|address| !address.ip().is_loopback()) {
        let words = "other machines could connect, with no encryption or authentication; pass \
                     --insecure to allow that";
        return Err(refuse(words.into()));
    }
    let listener = TcpListener::bind(&addresses[..]).await;
    listener
        .and_then(|listener| listener.local_addr().map(|address| (listener, address)))
        .map_err(|error| refuse(format!("{error}; choose another with --listen")))
}

pub(super) async fn serve(
    prover: Prover,
    listener: TcpListener,
    limits: Limits,
) -> Result<Exit, Complaint> {
    let served = twodecks_prover::serve(prover, listener, limits).await;
    served.map(|()| Exit::Done).map_err(|error| Complaint::about("the prover stopped", error))
}
