//! The daemons under many runs. Any verdict but the right one fails the benchmark.

use std::{fs, time::Instant};

use futures_util::future::try_join_all;
use twodecks_common::Protocol;
use twodecks_proto::v1::Outcome;
use twodecks_prover::cheat::Cheat;

use crate::{
    case::Case,
    daemons::{self, Daemon},
    measure::{peak, time},
    report::{Fallible, heading, row},
};

const AT_ONCE: usize = 200;
const IN_A_ROW: usize = 10_000;

pub(crate) async fn report() -> Fallible {
    heading(&[
        "`method-b`",
        "Accepted",
        "Rejected",
        "Time",
        "Prover's peak",
        "Verifier's peak",
        "Files left open",
    ])?;
    play(9, AT_ONCE, AT_ONCE).await?;
    play(4, IN_A_ROW, 1).await
}

/// The verifier daemon dials the prover daemon for nine runs in ten. The tenth is a cheat's, which
/// dials in from this process.
async fn play(n: usize, runs: usize, at_once: usize) -> Fallible {
    let case = Case::of_size(n)?;
    let (game, prover) = (case.game(Protocol::MethodB)?, Daemon::prover(&case)?);
    let verifier = Daemon::verifier(&case, &prover)?;
    let cheats = [Cheat::SwapCard, Cheat::SplitPile, Cheat::FalseReveal, Cheat::WrongGivens];
    let cheats =
        cheats.map(|cheat| case.prover(Some(cheat))).into_iter().collect::<Fallible<Vec<_>>>()?;
    let run = async |i: usize| -> Fallible<Outcome> {
        if i % 10 < 9 {
            return Ok(verifier.run(game.protocol()).await?.outcome());
        }
        let cheat = &cheats[i / 10 % cheats.len()];
        daemons::submit(cheat, &game, verifier.connect().await?, Outcome::Rejected).await?;
        Ok(Outcome::Rejected)
    };
    verifier.run(game.protocol()).await?;
    let open_files = async || {
        tokio::time::sleep(std::time::Duration::from_secs(2)).await;
        let count = |daemon: &Daemon| {
            fs::read_dir(format!("/proc/{}/fd", daemon.id())).map(Iterator::count)
        };
        Some((count(&prover).ok()? + count(&verifier).ok()?) as i64)
    };
    let before = open_files().await;

    let (start, mut outcomes) = (Instant::now(), Vec::new());
    for first in (0..runs).step_by(at_once) {
        outcomes.extend(try_join_all((first..first + at_once).map(run)).await?);
    }
    let elapsed = start.elapsed().as_secs_f64();
    let left_open = open_files().await.zip(before).map(|(after, before)| after - before);
    let count = |outcome| outcomes.iter().filter(|&&it| it == outcome).count().to_string();
    row(&[
        &format!("{runs} {} at {n}×{n}", if at_once > 1 { "at once" } else { "in a row" }),
        &count(Outcome::Accepted),
        &count(Outcome::Rejected),
        &time(elapsed),
        &peak(prover.id()),
        &peak(verifier.id()),
        &left_open.map_or("unknown".into(), |files| files.to_string()),
    ])
}
