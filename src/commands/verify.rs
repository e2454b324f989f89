use std::{
    fs::File,
    io::{self, BufReader},
    path::Path,
};

use twodecks_common::{Game, Protocol, Violation};
use twodecks_proof::FileError;
use twodecks_puzzle::Puzzle;
use twodecks_transport::Dialer;
use twodecks_verifier::{Address, Options, Verdict, check_proof};

use super::batch::{Batch, PuzzleResult};
use crate::{
    args::{ProtocolChoice, Verify},
    exit::{CommandError, Exit},
    input::{Entry, FullGridPolicy, is_standard_input},
    output::{self, display_path, verdict::VerdictView},
};

pub(crate) fn verify(args: &Verify) -> Result<Exit, CommandError> {
    let Verify { puzzle, public, all, json, .. } = args;
    check_standard_input(args)?;
    let full_grids = FullGridPolicy::new(public);
    let reading = &public.reading;
    let batch =
        Batch { puzzles: puzzle, solutions: None, reading, full_grids, is_all: *all, json: *json };
    let dialer = args.prover.as_ref().map(|it| args.dialling.dialer_for(it)).transpose()?;
    super::block_on(batch.play(async |entry| {
        let mut options = options(args, dialer.clone().unwrap_or_default());
        batch.show_moves(&mut options);
        let shown = match (&args.prover, &args.proof) {
            (Some(prover), _) => dial(&entry, prover, options, &batch, args).await,
            (None, Some(proof)) => check_file(&entry, &batch.proof_path(proof, &entry), options),
            (None, None) => Err(CommandError::new("give --prover URL or --proof FILE")),
        };
        Ok(PuzzleResult::Verdict(shown?.with_ruleset(&entry.puzzle)))
    }))
}

pub(super) fn game(puzzle: Puzzle, protocol: &ProtocolChoice) -> Result<Game, CommandError> {
    let protocol = protocol.chosen.unwrap_or_else(|| Protocol::default_for(&puzzle));
    Game::new(protocol, puzzle).map_err(CommandError::new)
}

fn check_standard_input(Verify { puzzle, proof, all, .. }: &Verify) -> Result<(), CommandError> {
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
    let mut options = Options::default();
    options.expected_name = args.name.clone();
    options.moves_ahead = args.ahead.unwrap_or(options.moves_ahead);
    (options.idle_timeout, options.run_timeout) =
        args.timeouts.or(options.idle_timeout, options.run_timeout);
    options.dialer = dialer;
    // Only a time-out that was asked for cuts the wait short.
    let asked_for = [args.timeouts.idle_timeout, args.timeouts.run_timeout].into_iter().flatten();
    options.dialer.wait = asked_for.fold(options.dialer.wait, Ord::min);
    options
}

async fn dial(
    entry: &Entry,
    prover: &Address,
    mut options: Options,
    batch: &Batch<'_>,
    args: &Verify,
) -> Result<VerdictView, CommandError> {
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

fn check_file(
    Entry { puzzle, .. }: &Entry,
    path: &Path,
    options: Options,
) -> Result<VerdictView, CommandError> {
    let (name, report) = if is_standard_input(path) {
        ("standard input".into(), check_proof(puzzle, io::stdin().lock(), options))
    } else {
        let file = File::open(path).map(BufReader::new).map_err(FileError::from);
        (display_path(path), file.and_then(|file| check_proof(puzzle, file, options)))
    };
    let report = report.map_err(|error| CommandError::about(name, error))?;
    let mut shown = VerdictView::of(&report, puzzle);
    // A cheat gains nothing by these, so damage is the likelier cause.
    if let Verdict::Rejected(rejection) = report.verdict
        && matches!(
            rejection.violation,
            Violation::Altered | Violation::BadPoint | Violation::BadScalar
        )
    {
        shown.notes.push(("try", "getting it again, if it was damaged on its way".into()));
    }
    Ok(shown)
}
