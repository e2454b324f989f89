use std::{sync::Arc, time::Instant};

use twodecks_common::{Game, Name, Tally};
use twodecks_proof::record;
use twodecks_proto::v1::{Outcome, Record, Verdict};
use twodecks_prover::{Prover, RunError, Submission};
use twodecks_transport::{Address, Deadlines, Dialer, daemon::Limits};

use super::{
    batch::{Batch, PuzzleResult},
    provers, verify,
};
use crate::{
    args::Prove,
    exit::{CommandError, Exit, Result},
    input::Inputs,
    output::verdict::VerdictView,
    pending_file::PendingFile,
    runtime,
};

pub(crate) fn prove(args: &Prove) -> Result<Exit> {
    let Prove { puzzle, solution, public, all, json, dialling, .. } = args;
    let inputs = Inputs::public(puzzle, public).with_solutions(solution.as_deref());
    let batch = Batch { inputs, is_all: *all, json: *json };
    let name = &dialling.credentials.prover_name(args.prover.name.as_ref())?;
    let dialer = args.verifier.as_ref().map(|it| dialling.dialer_for(it)).transpose()?;
    runtime::block_on(batch.play(async |entry| {
        let game = &verify::game(entry.puzzle.clone(), &args.protocol)?;
        let file = |out| batch.begin_proof("--out", out, &entry);
        let file = args.out.as_deref().map(file).transpose()?;
        let prover = provers::for_game(name.clone(), game, entry, args.prover.cheat)?;
        match (file, args.verifier.as_ref().zip(dialer.as_ref())) {
            (Some(pending), _) => {
                let path = pending.given.clone();
                let shown = VerdictView::from(write(&prover, game, pending)?);
                Ok(PuzzleResult::Written(shown.with_ruleset(game.puzzle()), path))
            }
            (None, Some(to)) => {
                let shown = submit(Arc::new(prover), game, to, args).await;
                Ok(PuzzleResult::Verdict(shown.with_ruleset(game.puzzle())))
            }
            (None, None) => Err(CommandError::new("give --verifier URL or --out FILE")),
        }
    }))
}

fn write(prover: &Prover, game: &Game, pending: PendingFile) -> Result<Record> {
    let (start, mut tally) = (Instant::now(), Tally::default());
    let written = prover.write_proof(game, pending.writer()?);
    let bytes = pending.keep(written.map(|counted| tally = counted))?;
    Ok(Record { bytes, ..own_record(&prover.name, game, &tally, start) })
}

async fn submit(
    prover: Arc<Prover>,
    game: &Game,
    (verifier, dialer): (&Address, &Dialer),
    args: &Prove,
) -> VerdictView {
    let start = Instant::now();
    // A prover is as patient when it dials as when it listens.
    let usual = Limits::default();
    let (idle, total) = args.timeouts.or(usual.idle_timeout, usual.run_timeout);
    let offer =
        |connection| Submission::offer(connection, game.puzzle().clone(), args.protocol.chosen);
    let ending = match dialer.call(verifier, idle.min(total), offer).await {
        Ok((submission, _)) => submission.play(prover.clone(), Deadlines { idle, total }).await,
        Err(error) => Err(error.into()),
    };
    let own = own_record(&prover.name, game, &Tally::default(), start);
    match ending {
        Ok(Verdict { outcome, move_index, reason, record }) => {
            let has_own_unproven = own.unproven_rules;
            let mut record = Record { outcome, move_index, reason, ..record.unwrap_or(own) };
            record.unproven_rules |= has_own_unproven;
            record.into()
        }
        Err(cause) => {
            let (outcome, reason) = (Outcome::Inconclusive.into(), cause.to_string());
            if let RunError::Transport(error) = cause {
                return VerdictView::from(Record { outcome, reason, ..own })
                    .with_advice(&error, "verifier");
            }
            Record { outcome, reason: format!("the prover stopped: {reason}"), ..own }.into()
        }
    }
}

fn own_record(name: &Name, game: &Game, tally: &Tally, start: Instant) -> Record {
    Record {
        protocol: game.protocol().name().into(),
        prover: name.to_string(),
        elapsed_ms: start.elapsed().as_millis() as u64,
        ..record::new(game.puzzle(), tally)
    }
}
