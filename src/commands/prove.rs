use std::{sync::Arc, time::Instant};

use twodecks_common::{Game, Name, Tally};
use twodecks_proof::wire;
use twodecks_proto::v1::{Outcome, Record, Verdict};
use twodecks_prover::{Limits, Prover, SubmitError};
use twodecks_transport::{Address, Deadlines, Dialer};

use super::{
    batch::{Batch, PuzzleResult},
    provers, verify,
};
use crate::{
    args::Prove,
    exit::{CommandError, Exit},
    input::FullGridPolicy,
    output::verdict::VerdictView,
    pending_file::PendingFile,
};

pub(crate) fn prove(args: &Prove) -> Result<Exit, CommandError> {
    let Prove { puzzle, solution, public, all, json, dialling, .. } = args;
    let batch = Batch {
        puzzles: puzzle,
        solutions: solution.as_deref(),
        reading: &public.reading,
        full_grids: FullGridPolicy::for_a_prover(public),
        is_all: *all,
        json: *json,
    };
    let name = &dialling.credentials.prover_name(args.prover.name.as_ref())?;
    let dialer = args.verifier.as_ref().map(|it| dialling.dialer_for(it)).transpose()?;
    super::block_on(batch.play(async |entry| {
        let game = &verify::game(entry.puzzle.clone(), &args.protocol)?;
        let file =
            |out| Ok((batch.begin_proof("--out", out, &entry)?, batch.proof_path(out, &entry)));
        let file = args.out.as_deref().map(file).transpose()?;
        let prover = provers::for_game(name.clone(), game, entry, args.prover.cheat)?;
        match (file, args.verifier.as_ref().zip(dialer.as_ref())) {
            (Some((pending, path)), _) => {
                let shown = VerdictView::from(write(&prover, name, game, pending)?);
                Ok(PuzzleResult::Written(shown.with_ruleset(game.puzzle()), path))
            }
            (None, Some(to)) => {
                let shown = submit(prover, name, game, to, args).await;
                Ok(PuzzleResult::Verdict(shown.with_ruleset(game.puzzle())))
            }
            (None, None) => Err(CommandError::new("give --verifier URL or --out FILE")),
        }
    }))
}

fn write(
    prover: &Prover,
    name: &Name,
    game: &Game,
    pending: PendingFile,
) -> Result<Record, CommandError> {
    let (start, mut tally) = (Instant::now(), Tally::default());
    let written = twodecks_prover::write_proof(prover, game.clone(), pending.writer()?);
    let bytes = pending.keep(written.map(|counted| tally = counted))?;
    Ok(Record { bytes, ..own_record(name, game, &tally, start) })
}

async fn submit(
    prover: Prover,
    name: &Name,
    game: &Game,
    (verifier, dialer): (&Address, &Dialer),
    args: &Prove,
) -> VerdictView {
    let start = Instant::now();
    // A prover is as patient when it dials as when it listens.
    let usual = Limits::default();
    let (idle, total) = args.timeouts.or(usual.idle_timeout, usual.run_timeout);
    let deadlines = Deadlines { idle, total };
    let (prover, puzzle, protocol) =
        (Arc::new(prover), game.puzzle().clone(), args.protocol.chosen);
    let ending =
        twodecks_prover::submit_to(prover, puzzle, protocol, verifier, dialer, deadlines).await;
    let own = own_record(name, game, &Tally::default(), start);
    match ending {
        Ok(Verdict { outcome, move_index, reason, record }) => {
            // An older daemon does not say whether the grid is full.
            let full_grid = own.full_grid;
            let has_own_unproven = own.unproven_rules;
            let mut record =
                Record { outcome, move_index, reason, full_grid, ..record.unwrap_or(own) };
            record.unproven_rules |= has_own_unproven;
            record.into()
        }
        Err(cause) => {
            let outcome = Outcome::Inconclusive.into();
            let mut shown = VerdictView::from(Record { outcome, reason: cause.to_string(), ..own });
            if let SubmitError::Transport(error) = cause {
                shown.advise(&error, "verifier");
            }
            shown
        }
    }
}

fn own_record(name: &Name, game: &Game, tally: &Tally, start: Instant) -> Record {
    Record {
        protocol: game.protocol().name().into(),
        prover: name.to_string(),
        elapsed_ms: start.elapsed().as_millis() as u64,
        ..wire::start_record(game.puzzle(), tally)
    }
}
