use std::{path::Path, sync::Arc, time::Instant};

use serde::Serialize;
use twodecks_common::{Game, Name, Tally};
use twodecks_proto::v1::{Outcome, Record};
use twodecks_prover::{NoVerdict, Prover};
use twodecks_transport::{Address, Deadlines, wire};

use super::{provers, verify};
use crate::{
    args::Prove,
    exit::{Complaint, Exit},
    input,
    output::{
        self, named,
        verdict::{self, Shown},
    },
    proof_file::Draft,
};

#[derive(Serialize)]
struct Written<'a> {
    file: &'a str,
    #[serde(flatten)]
    run: verdict::Run<'a>,
}

pub(crate) fn prove(args: &Prove) -> Result<Exit, Complaint> {
    let name = args.dialling.credentials.prover_name(args.name.as_ref())?;
    let entry = input::one(&args.puzzle, args.solution.as_deref(), &args.reading)?;
    let game = verify::game(entry.puzzle.clone(), &args.protocol)?;
    let mut prover = Prover::new(name.clone());
    provers::hold_entry(&mut prover, entry, args.cheat)?;
    prover.check_trick(&game).map_err(Complaint::new)?;
    match (&args.verifier, &args.out) {
        (Some(verifier), _) => {
            super::block_on(submit(prover, &name, &game, verifier, args))?.print(args.json)
        }
        (None, Some(path)) => write(&prover, &name, &game, path, args.json),
        (None, None) => Err(Complaint::new("give --verifier URL or --out FILE")),
    }
}

fn write(
    prover: &Prover,
    name: &Name,
    game: &Game,
    path: &Path,
    json: bool,
) -> Result<Exit, Complaint> {
    let (draft, start) = (Draft::new(path)?, Instant::now());
    let mut tally = Tally::default();
    let written = twodecks_prover::write_proof(prover, game.clone(), draft.writer()?);
    let bytes = draft.keep(written.map(|counted| tally = counted))?;
    let record = Record { bytes, ..own_record(name, game, &tally, start) };
    if json {
        output::print_json(&Written { file: &path.to_string_lossy(), run: (&record).into() })?;
    } else {
        let check =
            "Anyone with the puzzle can check it with `twodecks verify PUZZLE --proof FILE`.";
        output::print(&format!(
            "Wrote {}{}\n{check}",
            named(path),
            verdict::describe_run(&record)
        ))?;
    }
    Ok(Exit::Done)
}

async fn submit(
    prover: Prover,
    name: &Name,
    game: &Game,
    verifier: &Address,
    args: &Prove,
) -> Result<Shown, Complaint> {
    let (dialer, start) = (args.dialling.dialer_for(verifier)?, Instant::now());
    let deadlines = Deadlines { idle: args.idle_timeout, total: args.run_timeout };
    let run = async {
        let connection = dialer.dial(verifier, deadlines.idle.min(deadlines.total)).await?;
        let (prover, puzzle) = (Arc::new(prover), game.puzzle().clone());
        twodecks_prover::submit(prover, puzzle, args.protocol.chosen, connection, deadlines).await
    };
    let ending = run.await;
    let own = own_record(name, game, &Tally::default(), start);
    Ok(match ending {
        Ok(verdict) => {
            let (outcome, move_index, reason) =
                (verdict.outcome, verdict.move_index, verdict.reason);
            Record { outcome, move_index, reason, ..verdict.record.unwrap_or(own) }.into()
        }
        Err(cause) => {
            let outcome = Outcome::Inconclusive.into();
            let mut shown = Shown::from(Record { outcome, reason: cause.to_string(), ..own });
            if let NoVerdict::Broken(broken) = cause {
                shown.notes.extend(verdict::advice(&broken, "verifier").map(|it| ("try", it)));
            }
            shown
        }
    })
}

fn own_record(name: &Name, game: &Game, tally: &Tally, start: Instant) -> Record {
    Record {
        protocol: game.protocol().name().into(),
        prover: name.to_string(),
        elapsed_ms: start.elapsed().as_millis() as u64,
        ..wire::start_record(game.puzzle(), tally)
    }
}
