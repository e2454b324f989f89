//! The ratios that the daemons aim for.

use std::{
    hint::black_box,
    thread,
    time::{Duration, Instant},
};

use curve25519_dalek::{RistrettoPoint, Scalar};
use futures_util::future::try_join_all;
use twodecks_common::Protocol;
use twodecks_proto::v1::Outcome;

use crate::{
    case::{self, Case},
    daemons::{self, Daemon},
    delay,
    measure::{REPEATING, bytes, compare, cores, median, time},
    report::{Fallible, heading, row},
};

const ROUND_TRIP: Duration = Duration::from_millis(100);
const CLIENTS_PER_CORE: usize = 8;

pub(crate) async fn report() -> Fallible {
    let case = &Case::of_size(9)?;
    let prover = &Daemon::prover(case)?;
    heading(&["At 9×9", "Target", "Measured"])?;
    proof_file(case)?;
    beside_multiplications(case, prover).await?;
    under_load(case, prover).await?;
    round_trips(case, prover).await
}

fn proof_file(case: &Case) -> Fallible {
    let mut file = Vec::new();
    case.prover(None)?.write_proof(&case.game(Protocol::Fast)?, &mut file)?;
    row(&["`fast`, proof file", "under 4 KB", &bytes(file.len() as u64)])
}

async fn beside_multiplications(case: &Case, prover: &Daemon) -> Fallible {
    let (game, mut sent) = (&case.game(Protocol::MethodB)?, 0);
    let count = case::commitments(&case.prove(game)?);
    let scalar = Scalar::from(3u8).invert();
    let [ratio, run, floor] = compare(async || {
        let (one, _) = median(async || Ok(RistrettoPoint::mul_base(black_box(&scalar)))).await?;
        let (run, report) = median(async || daemons::verify(game, &prover.address).await).await?;
        sent = report.bytes;
        Ok([run, one * count as f64])
    })
    .await?;
    let measured =
        format!("{ratio:.2}: {} against {count} × {}", time(run), time(floor / count as f64));
    row(&["`method-b` over loopback", "1.6 fixed-base multiplications a commitment", &measured])?;
    row(&["`method-b`, both directions", "under 800 KB", &bytes(sent)])
}

async fn under_load(case: &Case, prover: &Daemon) -> Fallible {
    let (game, own) = (&case.game(Protocol::Fast)?, &case.prover(None)?);
    let verifier = &Daemon::verifier(case, prover)?;
    let in_process = || {
        let start = Instant::now();
        let work = || {
            let times = (0..).take_while(|_| start.elapsed() < REPEATING);
            times
                .map(|_: usize| case::verify(game, case.prove(game)?).map(|()| 1.0))
                .sum::<Fallible<f64>>()
        };
        thread::scope(|scope| {
            let threads: Vec<_> = (0..cores()).map(|_| scope.spawn(work)).collect();
            let done = threads.into_iter().map(|thread| thread.join().map_err(|_| "a panic")?);
            Ok(done.sum::<Fallible<f64>>()? / start.elapsed().as_secs_f64()) as Fallible<f64>
        })
    };
    let show = |what, [ratio, daemons, alone]: [f64; 3]| {
        let measured = format!("{:.0}%: {daemons:.0} against {alone:.0} a second", ratio * 100.0);
        row(&[what, "70% of the proofs made in-process", &measured])
    };
    let connections = try_join_all((0..clients()).map(|_| verifier.connect())).await?;
    let submit = async |client: usize| {
        daemons::submit(own, game, connections[client].clone(), Outcome::Accepted).await
    };
    let submitted = compare(async || Ok([rate(submit).await?, in_process()?])).await?;
    show("`fast` under load, to a verifier daemon that stores each proof", submitted)?;
    let dial = async |_| daemons::verify(game, &prover.address).await.map(drop);
    let dialled = compare(async || Ok([rate(dial).await?, in_process()?])).await?;
    show("`fast` under load, from a prover daemon, connecting each time", dialled)
}

fn clients() -> usize {
    CLIENTS_PER_CORE * cores()
}

/// Runs a second, with each client starting a run as its last one ends.
async fn rate(run: impl AsyncFn(usize) -> Fallible) -> Fallible<f64> {
    let start = Instant::now();
    let keep_going = async |client| {
        let mut done = 0.0;
        while start.elapsed() < REPEATING {
            run(client).await?;
            done += 1.0;
        }
        Ok(done) as Fallible<f64>
    };
    let done = try_join_all((0..clients()).map(keep_going)).await?;
    Ok(done.iter().sum::<f64>() / start.elapsed().as_secs_f64())
}

async fn round_trips(case: &Case, prover: &Daemon) -> Fallible {
    let (verifier, own) = (Daemon::verifier(case, prover)?, &case.prover(None)?);
    for (who, daemon) in [("verifier", prover), ("prover", &verifier)] {
        let slow = delay::proxy(&daemon.address, ROUND_TRIP).await?;
        // The worst is often a long run's own noise, which `fast` is too short to have.
        let (mut fast, mut worst) = (0.0, (0.0, ""));
        for protocol in Protocol::for_sudoku() {
            let game = &case.game(protocol)?;
            let run = async |address| match who {
                "verifier" => daemons::verify(game, address).await.map(drop),
                _ => {
                    let connection = daemons::connect(address).await?;
                    daemons::submit(own, game, connection, Outcome::Accepted).await
                }
            };
            let (near, ()) = median(async || run(&daemon.address).await).await?;
            let (far, ()) = median(async || run(&slow).await).await?;
            let more = (far - near) / ROUND_TRIP.as_secs_f64();
            if protocol == Protocol::Fast {
                fast = more;
            }
            if more > worst.0 {
                worst = (more, protocol.name());
            }
        }
        let what = format!("Any protocol at 100 ms, the {who} dialling");
        let measured = format!("{fast:.1} for `fast`, and {:.1} at most (`{}`)", worst.0, worst.1);
        row(&[&what, "8 round trips more", &measured])?;
    }
    Ok(())
}
