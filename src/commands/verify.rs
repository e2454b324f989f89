use twodecks_common::{Game, Protocol, Puzzle};
use twodecks_verifier::{Address, Options};

use crate::{
    args::{ProtocolChoice, Verify},
    exit::{Complaint, Exit},
    input,
    output::{self, ProgressBar, verdict},
};

pub(crate) fn verify(args: &Verify) -> Result<Exit, Complaint> {
    let game = game(input::one(&args.puzzle, None, &args.reading)?.puzzle, &args.protocol)?;
    let mut options = Options::default();
    options.expected_name = args.name.clone();
    options.moves_ahead = args.ahead.unwrap_or(options.moves_ahead);
    options.idle_timeout = args.idle_timeout.unwrap_or(options.idle_timeout);
    options.run_timeout = args.run_timeout.unwrap_or(options.run_timeout);
    super::block_on(run_and_report(&game, &args.prover, options, args.json))
}

pub(super) fn game(puzzle: Puzzle, protocol: &ProtocolChoice) -> Result<Game, Complaint> {
    let protocol = protocol.chosen.unwrap_or_else(|| Protocol::default_for(&puzzle));
    Game::new(protocol, puzzle).map_err(Complaint::new)
}

pub(super) async fn run_and_report(
    game: &Game,
    prover: &Address,
    mut options: Options,
    json: bool,
) -> Result<Exit, Complaint> {
    let bar = ProgressBar::new();
    options.on_progress = bar.updater();
    let report = twodecks_verifier::verify(game.clone(), prover, options).await;
    drop(bar);
    if json {
        output::print_json(&verdict::json(game, &report))?;
    } else {
        output::print(&verdict::describe(game, &report))?;
    }
    Ok(Exit::from(&report.verdict))
}
