use std::{fs::File, io::BufReader, path::Path};

use twodecks_common::{Game, Protocol, Puzzle};
use twodecks_transport::proof::Unreadable;
use twodecks_verifier::{Address, Options, Report};

use crate::{
    args::{ProtocolChoice, Verify},
    exit::{Complaint, Exit},
    input,
    output::{self, ProgressBar, named, verdict::Shown},
    proof_file::Draft,
};

pub(crate) fn verify(args: &Verify) -> Result<Exit, Complaint> {
    let puzzle = input::one(&args.puzzle, None, &args.reading)?.puzzle;
    match (&args.prover, &args.proof) {
        (Some(prover), _) => super::block_on(dial(puzzle, prover, args)),
        (None, Some(proof)) => check_file(&puzzle, proof, args)?.print(args.json),
        (None, None) => Err(Complaint::new("give --prover URL or --proof FILE")),
    }
}

pub(super) fn game(puzzle: Puzzle, protocol: &ProtocolChoice) -> Result<Game, Complaint> {
    let protocol = protocol.chosen.unwrap_or_else(|| Protocol::default_for(&puzzle));
    Game::new(protocol, puzzle).map_err(Complaint::new)
}

pub(super) async fn run(game: Game, prover: &Address, mut options: Options) -> Report {
    let bar = ProgressBar::new();
    options.on_progress = bar.updater();
    twodecks_verifier::verify(game, prover, options).await
}

fn options(args: &Verify) -> Options {
    let mut options = Options::default();
    options.expected_name = args.name.clone();
    options.moves_ahead = args.ahead.unwrap_or(options.moves_ahead);
    options.idle_timeout = args.idle_timeout.unwrap_or(options.idle_timeout);
    options.run_timeout = args.run_timeout.unwrap_or(options.run_timeout);
    options
}

async fn dial(puzzle: Puzzle, prover: &Address, args: &Verify) -> Result<Exit, Complaint> {
    let game = game(puzzle.clone(), &args.protocol)?;
    let mut options = options(args);
    options.dialer = args.dialling.dialer_for(prover)?;
    options.dialer.wait = options.dialer.wait.min(options.idle_timeout).min(options.run_timeout);
    let draft = args.save.as_deref().map(Draft::new).transpose()?;
    if let Some(draft) = &draft {
        options.save_to = Some(Box::new(draft.writer()?));
    }
    let mut report = run(game, prover, options).await;
    let kept = match (draft, report.saved.take()) {
        (Some(draft), Some(written)) => draft.keep(written).map(drop),
        (Some(_), None) => {
            output::warn("the run left no proof, so nothing is saved");
            Ok(())
        }
        (None, _) => Ok(()),
    };
    // The verdict stands even if the file could not be written.
    let exit = Shown::of(&report, &puzzle).print(args.json)?;
    kept.map(|()| exit)
}

fn check_file(puzzle: &Puzzle, path: &Path, args: &Verify) -> Result<Shown, Complaint> {
    let (mut options, bar) = (options(args), ProgressBar::new());
    options.on_progress = bar.updater();
    let file = File::open(path).map(BufReader::new).map_err(Unreadable::from);
    let report = file.and_then(|file| twodecks_verifier::check_proof(puzzle, file, options));
    Ok(Shown::of(&report.map_err(|error| Complaint::about(named(path), error))?, puzzle))
}
