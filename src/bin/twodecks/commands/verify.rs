use std::{
    fs::File,
    io::{self, BufReader, Read},
    path::Path,
    time::Instant,
};

use twodecks_common::{
    Game, Protocol, Rejection, Stop,
    Violation::{Altered, BadPoint, BadScalar},
};
use twodecks_proof::Expected;
use twodecks_puzzle::Puzzle;
use twodecks_transport::{Address, Dialer};
use twodecks_verifier::Options;

use super::batch::Batch;
use crate::{
    args::{ProtocolChoice, Verify},
    exit::{CommandError, Context, Exit, Result},
    input::{Entry, Inputs, is_standard_input},
    output::{self, display_path, verdict::VerdictView},
    runtime,
};

pub(crate) fn verify(args: &Verify) -> Result<Exit> {
    let Verify { puzzle, public, all, json, .. } = args;
    check_standard_input(args)?;
    let batch = Batch { inputs: Inputs::public(puzzle, public), is_all: *all, json: *json };
    let dialer = args.prover.as_ref().map(|it| args.dialling.dialer_for(it)).transpose()?;
    runtime::block_on(batch.play(async |entry| {
        let mut options = options(args, dialer.clone().unwrap_or_default());
        batch.show_moves(&mut options);
        let shown = match (&args.prover, &args.proof) {
            (Some(prover), _) => dial(&entry, prover, options, &batch, args).await,
            (None, Some(proof)) => check_file(&entry, &batch.proof_path(proof, &entry), options),
            (None, None) => Err(CommandError::new("give --prover URL or --proof FILE")),
        };
        Ok(shown?.with_ruleset(&entry.puzzle))
    }))
}

pub(super) fn game(puzzle: Puzzle, protocol: &ProtocolChoice) -> Result<Game> {
    let protocol = protocol.chosen.unwrap_or_else(|| Protocol::default_for(&puzzle));
    Game::new(protocol, puzzle).map_err(CommandError::new)
}

fn check_standard_input(Verify { puzzle, proof, all, .. }: &Verify) -> Result<()> {
    match proof.as_deref().is_some_and(is_standard_input) {
        true if is_standard_input(puzzle) => Err(CommandError::new(
            "standard input can be read only once; give the puzzle or the proof as a file",
        )),
        true if *all => Err(CommandError::new(
            "standard input holds one proof; pick its puzzle with --index N, or give --all a folder",
        )),
        _ => Ok(()),
    }
}

fn options(args: &Verify, dialer: Dialer) -> Options {
    let usual = Options::default();
    // Only a time-out that was asked for cuts the wait short.
    let asked_for = [args.timeouts.idle_timeout, args.timeouts.run_timeout].into_iter().flatten();
    Options {
        expected_name: args.name.clone(),
        moves_ahead: args.ahead.unwrap_or(usual.moves_ahead),
        deadlines: args.timeouts.or(usual.deadlines),
        dialer: Dialer { wait: asked_for.fold(dialer.wait, Ord::min), ..dialer },
        ..usual
    }
}

async fn dial(
    entry: &Entry,
    prover: &Address,
    mut options: Options,
    batch: &Batch<'_>,
    args: &Verify,
) -> Result<VerdictView> {
    let game = game(entry.puzzle.clone(), &args.protocol)?;
    let pending =
        args.save.as_deref().map(|path| batch.begin_proof("--save", path, entry)).transpose()?;
    if let Some(pending) = &pending {
        options.save_to = Some(Box::new(pending.writer()?));
    }
    let mut report = twodecks_verifier::verify(game, prover, options).await;
    let shown = VerdictView::of(&report, &entry.puzzle);
    match (pending, report.saved.take()) {
        (Some(pending), Some(written)) => {
            if let Err(unwritten) = pending.keep(written) {
                // The verdict stands all the same.
                return shown.print(args.json).and(Err(unwritten));
            }
        }
        (Some(_), None) => output::warn("the run left no proof, so nothing is saved"),
        (None, _) => {}
    }
    Ok(shown)
}

fn check_file(Entry { puzzle, .. }: &Entry, path: &Path, options: Options) -> Result<VerdictView> {
    let is_piped = is_standard_input(path);
    let name = if is_piped { "standard input".into() } else { display_path(path) };
    let file: Box<dyn Read> = match is_piped {
        true => Box::new(io::stdin().lock()),
        false => Box::new(BufReader::new(File::open(path).context(&name)?)),
    };
    let (start, expected) =
        (Instant::now(), Expected { name: options.expected_name.as_ref(), nonce: None });
    let mut report =
        twodecks_proof::check_file_or_text(puzzle, file, expected, options.on_progress);
    report.elapsed = start.elapsed();
    let mut shown = VerdictView::from(report.to_record(puzzle));
    match report.outcome {
        Err(Stop::Aborted(error)) => return Err(CommandError::about(name, error)),
        // A cheat gains nothing by these, so damage is the likelier cause.
        Err(Stop::Rejected(Rejection { violation: Altered | BadPoint | BadScalar, .. })) => {
            shown.notes.push(("try", "getting it again, if it was damaged on its way".into()));
        }
        Err(Stop::Rejected(_)) => {}
        Ok(_) => shown = shown.with_no_time(),
    }
    Ok(shown)
}
