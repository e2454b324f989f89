//! `fast` and `piles` beside what they are meant to beat, at 9×9.

use std::process::Stdio;

use twodecks_common::Protocol::{self, Fast, MethodB, Piles, Short};

use crate::{
    case::Case,
    daemons::{self, Daemon, Folder},
    groth16,
    measure::{InProcess, bytes, compare, median, time},
    report::{Fallible, heading, row},
};

pub(crate) async fn report() -> Fallible {
    let case = &Case::of_size(9)?;
    let prover = &Daemon::prover(case)?;
    let groth16 = async || groth16::measure(case).await.map(|(it, _)| it.both());
    let in_memory = async |protocol| InProcess::of(case, protocol).await.map(|it| it.both());
    let over_loopback = async |protocol| {
        let game = &case.game(protocol)?;
        median(async || daemons::verify(game, &prover.address).await).await.map(|it| it.0)
    };
    let show = |what, target, [ratio, theirs, ours]: [f64; 3]| {
        row(&[what, target, &format!("{ratio:.1} times: {} against {}", time(ours), time(theirs))])
    };

    heading(&["At 9×9", "Target", "As quick"])?;
    let race = compare(async || Ok([over_loopback(MethodB).await?, over_loopback(Piles).await?]));
    show("`piles` beside `method-b`, both over loopback", "10 times", race.await?)?;
    let race = compare(async || Ok([groth16().await?, in_memory(Piles).await?]));
    show("`piles` in memory, beside Groth16", "Level", race.await?)?;
    let race = compare(async || Ok([groth16().await?, over_loopback(Piles).await?]));
    show("`piles` over loopback, beside Groth16 in memory", "", race.await?)?;
    let race = compare(async || Ok([groth16().await?, in_memory(Fast).await?]));
    show("`fast` in memory, beside Groth16", "7 times", race.await?)?;
    let race = compare(async || Ok([groth16().await?, over_loopback(Fast).await?]));
    show("`fast` over loopback, beside Groth16 in memory", "5 times", race.await?)?;

    heading(&["A new process", "`prove --out`", "`verify --proof`", "`verify --prover`", "Sent"])?;
    for protocol in [Fast, Short, Piles] {
        in_new_processes(case, protocol, prover).await?;
    }
    Ok(())
}

/// Each command's whole time, which includes starting it and deriving its generators.
async fn in_new_processes(case: &Case, protocol: Protocol, prover: &Daemon) -> Fallible {
    let folder = Folder::with(case)?;
    let run = async |line: String| {
        let once = async || {
            let status = folder.command(&line)?.stdout(Stdio::null()).status()?;
            if status.success() { Ok(()) } else { Err(format!("{line}: {status}").into()) }
        };
        median(once).await.map(|(seconds, ())| time(seconds))
    };
    row(&[
        &format!("`{protocol}`"),
        &run(format!("prove p.txt --solution s.txt --protocol {protocol} --out p.proof")).await?,
        &run("verify p.txt --proof p.proof".into()).await?,
        &run(format!("verify p.txt --protocol {protocol} --prover {}", prover.address)).await?,
        &bytes(daemons::verify(&case.game(protocol)?, &prover.address).await?.bytes),
    ])
}
