use std::{
    io::{self, Write},
    sync::Arc,
    time::Instant,
};

use twodecks_common::{Game, Name, Protocol, Tally};
use twodecks_proof::record;
use twodecks_proto::v1::{Outcome, Record, Verdict};
use twodecks_prover::{Prover, RunError, Submission};
use twodecks_transport::{Address, Dialer, daemon::Limits};

use super::{batch::Batch, provers, verify};
use crate::{
    args::{ProtocolChoice, Prove},
    exit::{CommandError, Exit, Result},
    input::Inputs,
    output::verdict::VerdictView,
    pending_file::PendingFile,
    player, runtime,
};

pub(crate) fn prove(args: &Prove) -> Result<Exit> {
    let Prove { puzzle, solution, public, all, json, dialling, .. } = args;
    let inputs = Inputs::public(puzzle, public).with_solutions(solution.as_deref());
    let batch = Batch { inputs, is_all: *all, json: *json };
    let name = &dialling.credentials.prover_name(args.prover.name.as_ref())?;
    let dialer = args.verifier.as_ref().map(|it| dialling.dialer_for(it)).transpose()?;
    let chosen = args.protocol.chosen.or(args.text.then_some(Protocol::Short));
    runtime::block_on(batch.play(async |entry| {
        let game = &verify::game(entry.puzzle.clone(), &ProtocolChoice { chosen })?;
        let file = |out| batch.begin_proof("--out", out, &entry);
        let file = args.out.as_deref().map(file).transpose()?;
        let prover = provers::for_game(name.clone(), game, entry, args.prover.cheat)?;
        let shown = match (file, args.verifier.as_ref().zip(dialer.as_ref())) {
            (Some(pending), _) => write(&prover, game, pending, args.text)?,
            (None, Some(to)) => submit(Arc::new(prover), game, to, args).await?,
            (None, None) => return Err(CommandError::new("give --verifier URL or --out FILE")),
        };
        Ok(shown.with_ruleset(game.puzzle()))
    }))
}

fn write(prover: &Prover, game: &Game, pending: PendingFile, is_text: bool) -> Result<VerdictView> {
    let (start, mut tally, path) = (Instant::now(), Tally::default(), pending.given.clone());
    let file = pending.writer()?;
    let written =
        if is_text { write_text(prover, game, file) } else { prover.write_proof(game, file) };
    let bytes = pending.keep(written.map(|counted| tally = counted))?;
    let record = Record { bytes, ..own_record(&prover.name, game, &tally, start) };
    Ok(VerdictView { written: Some(path), ..record.into() }.with_no_time())
}

fn write_text(prover: &Prover, game: &Game, mut file: impl Write) -> io::Result<Tally> {
    let mut proof = Vec::new();
    let tally = prover.write_proof(game, &mut proof)?;
    file.write_all(twodecks_proof::to_text(&proof).map_err(io::Error::other)?.as_bytes())?;
    file.flush().map(|()| tally)
}

async fn submit(
    prover: Arc<Prover>,
    game: &Game,
    (verifier, dialer): (&Address, &Dialer),
    args: &Prove,
) -> Result<VerdictView> {
    let receipt = args.in_room.receipt.as_deref().map(PendingFile::receipt).transpose()?;
    let metadata = player::metadata(verifier, &args.in_room)?;
    let start = Instant::now();
    // A prover is as patient when it dials as when it listens.
    let deadlines = args.timeouts.or(Limits::default().deadlines);
    let offer = |connection| {
        Submission::offer(connection, game.puzzle().clone(), args.protocol.chosen, metadata.clone())
    };
    let ending = match dialer.call(verifier, deadlines.idle.min(deadlines.total), offer).await {
        Ok((submission, _)) => submission.play(prover.clone(), deadlines).await,
        Err(error) => Err(error.into()),
    };
    let own = own_record(&prover.name, game, &Tally::default(), start);
    Ok(match ending {
        Ok(verdict) => {
            let record = record_of(verdict, own);
            receipt.into_iter().try_for_each(|file| player::save_receipt(file, &record))?;
            record.into()
        }
        Err(cause) => {
            let (outcome, reason) = (Outcome::Inconclusive.into(), cause.to_string());
            if let RunError::Transport(error) = cause {
                return Ok(VerdictView::from(Record { outcome, reason, ..own })
                    .with_advice(&error, "verifier"));
            }
            Record { outcome, reason: format!("the prover stopped: {reason}"), ..own }.into()
        }
    })
}

/// A verifier cannot deny that it was given a full grid, or that some rules were not proven.
fn record_of(Verdict { outcome, move_index, reason, record }: Verdict, own: Record) -> Record {
    let Record { full_grid, unproven_rules, .. } = own;
    let record = record.unwrap_or(own);
    let unproven_rules = unproven_rules || record.unproven_rules;
    Record { outcome, move_index, reason, full_grid, unproven_rules, ..record }
}

fn own_record(name: &Name, game: &Game, tally: &Tally, start: Instant) -> Record {
    Record {
        protocol: game.protocol().name().into(),
        prover: name.to_string(),
        elapsed_ms: start.elapsed().as_millis() as u64,
        ..record::new(game.puzzle(), tally)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_verifier_cannot_deny_a_full_grid_or_unproven_rules() {
        let own = Record { full_grid: true, unproven_rules: true, ..Record::default() };
        let verdict = Verdict { record: Some(Record::default()), ..Verdict::default() };
        assert_eq!(record_of(verdict, own.clone()), own);
    }
}
