//! `short` beside other proof systems, and its growth, on one core. It needs `taskset`.

use std::{
    env,
    io::Write,
    process::{Command, Stdio},
};

use serde_json::{Value, json};
use twodecks_common::{Protocol, crypto::Answer};
use twodecks_puzzle::{KindName, Witness, lookup::Lookup};

use crate::{
    case::{self, Case},
    clues::killer,
    groth16,
    measure::{InProcess, Measured, ROUNDS, compare, cores, median, middle, time},
    pencil::{KINDS, solved},
    report::{Fallible, heading, row},
};

/// Each has ten times the area of the one before.
const SIZES: [[usize; 2]; 3] = [[10, 10], [25, 40], [100, 100]];
const PEERS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/peers/target/release/twodecks-peers");

pub(crate) async fn report() -> Fallible {
    if cores() > 1 {
        let mut on_one_core = Command::new("taskset");
        on_one_core.args(["--cpu-list", "0"]).arg(env::current_exe()?).arg("short");
        return on_one_core.status()?.success().then_some(()).ok_or("it failed on one core".into());
    }
    heading(&["Puzzle", "System", "Prover", "Verifier", "Bytes", "Time, against `short`"])?;
    let systems = ["short", "bulletproofs", "fast", "Groth16", "Spartan"];
    side_by_side("Classic", &Case::of_size(9)?, &systems).await?;
    side_by_side("Killer", &killer()?, &systems[..2]).await?;
    side_by_side("20×20 Slitherlink", &solved(KindName::Slitherlink, [20, 20])?, &systems[..2])
        .await?;
    growth().await
}

/// The systems take turns, and the first is `short`.
async fn side_by_side(puzzle: &str, case: &Case, systems: &[&str]) -> Fallible {
    let mut rounds = Vec::new();
    for _ in 0..ROUNDS {
        let mut round = Vec::new();
        for &system in systems {
            round.push(match system {
                "bulletproofs" => peer("bulletproofs", &statement(case)?)?,
                "Spartan" => peer("spartan", &sudoku(case)?)?,
                "Groth16" => groth16::measure(case).await?.0,
                ours => own(case, ours.parse()?).await?,
            });
        }
        rounds.push(round);
    }
    for (i, system) in systems.iter().enumerate() {
        let of = |figure: &dyn Fn(&[Measured]) -> f64| {
            middle(rounds.iter().map(|it| figure(it)).collect())
        };
        let [prover, verifier] = [of(&|it| it[i].prover), of(&|it| it[i].verifier)].map(time);
        let ratio = format!("{:.2}", of(&|it| it[i].both() / it[0].both()));
        row(&[puzzle, system, &prover, &verifier, &rounds[0][i].bytes.to_string(), &ratio])?;
    }
    Ok(())
}

async fn growth() -> Fallible {
    heading(&[
        "Proving and verifying",
        "10×10",
        "25×40",
        "100×100",
        "Growth, with a target of 20",
    ])?;
    for kind in KINDS {
        let timed = async |size| {
            let case = &solved(kind, size)?;
            let game = &case.game(Protocol::Short)?;
            median(async || case::verify(game, case.prove(game)?))
                .await
                .map(|(seconds, ())| seconds)
        };
        // The first proof of a size hashes its generators.
        timed(SIZES[2]).await?;
        let step = async |i: usize| {
            compare(async || Ok([timed(SIZES[i + 1]).await?, timed(SIZES[i]).await?])).await
        };
        let ([first, medium, small], [second, large, _]) = (step(0).await?, step(1).await?);
        let growth = format!("{first:.1} and {second:.1}");
        row(&[&kind.title(), &time(small), &time(medium), &time(large), &growth])?;
    }
    Ok(())
}

async fn own(case: &Case, protocol: Protocol) -> Fallible<Measured> {
    let InProcess { prover, verifier, commitments } = InProcess::of(case, protocol).await?;
    let Some(Answer::Matched(last)) = case.prove(&case.game(protocol)?)?.pop() else {
        return Err("the run does not end in a match".into());
    };
    Ok(Measured { prover, verifier, bytes: (32 * commitments + last.argument.len()) as u64 })
}

fn peer(name: &str, input: &Value) -> Fallible<Measured> {
    let mut child =
        Command::new(PEERS).arg(name).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    child.stdin.take().ok_or("no pipe")?.write_all(input.to_string().as_bytes())?;
    let (prover, verifier, bytes) = serde_json::from_slice(&child.wait_with_output()?.stdout)?;
    Ok(Measured { prover, verifier, bytes })
}

/// The holdings, the lookups and the secrets of `short`.
fn statement(Case { puzzle, grid }: &Case) -> Fallible<Value> {
    let (system, witness) = (puzzle.lowered(), Witness::new(puzzle, grid.duplicate())?);
    let answer = system.answer.iter().map(|&slot| grid.expose_numbers()[slot].into());
    let counts = witness.expose_counts().iter().map(|count| count.cast_signed());
    let forms = |lookup: &Lookup| {
        Vec::from_iter(lookup.forms.iter().map(|it| json!([it.constant, it.terms])))
    };
    Ok(json!({
        "piles": system.lookups.cells,
        "holdings": Vec::from_iter(system.holdings.iter().map(|it| (&it.cards, &it.numbers))),
        "lookups": Vec::from_iter(system.lookups.lookups.iter().map(|it| (it.set, forms(it)))),
        "sets": system.lookups.sets,
        "secrets": Vec::from_iter(answer.chain(witness.expose_helpers().to_vec()).chain(counts)),
    }))
}

fn sudoku(case: &Case) -> Fallible<Value> {
    let puzzle = case.sudoku()?;
    let regions = Vec::from_iter(puzzle.rules().regions().iter().map(|it| it.cells()));
    Ok(
        json!({ "regions": regions, "givens": puzzle.givens(), "solution": case.grid.expose_numbers() }),
    )
}
