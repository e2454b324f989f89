//! Every protocol at every size, and Groth16 beside them.

use std::{env, fs, process};

use twodecks_common::Protocol;

use crate::{
    case::Case,
    chart::{self, Bar},
    daemons::{self, Daemon},
    groth16,
    measure::{self, InProcess, REPEATING, bytes, median, peak, time},
    report::{Fallible, heading, row, say},
};

/// Both sides stream, so a long run must not need much more than a short one.
const MAX_MEGABYTES: f64 = 100.0;

pub(crate) async fn report() -> Fallible {
    let mut bars = Vec::new();
    heading(&["Groth16", "Constraints", "Prover", "Verifier", "Proof", "Peak, with set-up"])?;
    // First and smallest first, because this process's peak only rises.
    for n in [9, 16, 25] {
        let (peer, constraints) = groth16::measure(&Case::of_size(n)?).await?;
        let (prover, verifier) = (peer.prover, peer.verifier);
        let peak = peak(process::id());
        row(&[
            &format!("{n}×{n}"),
            &constraints.to_string(),
            &time(prover),
            &time(verifier),
            &bytes(peer.bytes),
            &peak,
        ])?;
        bars.extend((n == 9).then_some(Bar {
            name: "Groth16",
            prover,
            verifier,
            bytes: peer.bytes,
        }));
    }

    heading(&[
        "Grid",
        "Protocol",
        "Prover",
        "Verifier",
        "Loopback",
        "Bytes",
        "Peaks",
        "Per commitment",
    ])?;
    for n in [9, 16, 25, 49, 100] {
        let case = Case::of_size(n)?;
        for protocol in Protocol::for_sudoku().filter(|&it| n <= 25 || it == Protocol::Fast) {
            let bar = measure_one(&case, protocol).await?;
            bars.extend((n == 9).then_some(bar));
        }
    }
    say("\nThe target for a commitment is at most 1.3 times its cost at 9×9.")?;
    let path = env::current_exe()?.with_file_name("chart.svg");
    fs::write(&path, chart::draw(bars))?;
    say(&format!("\nThe chart is in {}", path.display()))
}

async fn measure_one(case: &Case, protocol: Protocol) -> Fallible<Bar> {
    let alone = InProcess::of(case, protocol).await?;
    let prover = Daemon::prover(case)?;
    let verifier = Daemon::verifier(case, &prover)?;
    let record = verifier.run(protocol).await?;
    let peaks = format!("{}, {}", peak(prover.id()), peak(verifier.id()));
    let mut peaks_in_megabytes =
        [&prover, &verifier].map(|it| measure::megabytes(it.id(), "VmHWM:")).into_iter();
    if peaks_in_megabytes.any(|peak| peak >= Some(MAX_MEGABYTES)) {
        return Err(format!("{protocol} needed {peaks}").into());
    }
    let mut loopback = record.elapsed_ms as f64 / 1e3;
    if loopback < REPEATING.as_secs_f64() {
        let game = &case.game(protocol)?;
        loopback = median(async || daemons::verify(game, &prover.address).await).await?.0;
    }
    row(&[
        &format!("{n}×{n}", n = case.puzzle.lattice().rows),
        &format!("`{protocol}`"),
        &time(alone.prover),
        &time(alone.verifier),
        &time(loopback),
        &bytes(record.bytes),
        &peaks,
        &format!("{:.0} µs", alone.both() / alone.commitments as f64 * 1e6),
    ])?;
    Ok(Bar {
        name: protocol.name(),
        prover: alone.prover,
        verifier: alone.verifier,
        bytes: record.bytes,
    })
}
