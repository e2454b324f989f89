use std::io::{self, IsTerminal};

use twodecks_common::{Game, Protocol, Unsupported, quoted};
use twodecks_narration::{Plan, PlanError, secret_sheet};

use crate::{
    args,
    exit::{CommandError, Exit, Result},
    input::{Entry, Inputs},
    output::{
        self,
        plan::{self, Sheets},
    },
};

pub(crate) fn plan(args: &args::Plan) -> Result<Exit> {
    let (solution, inputs) = (args.solution.as_deref(), Inputs::public(&args.puzzle, &args.public));
    let Entry { origin, title, puzzle, grid, .. } =
        Inputs { solutions: solution, ..inputs }.one()?;
    // The origin names the solution's file too, which the verifier's sheet should not.
    let file = if solution.is_some() { output::display_path(&args.puzzle) } else { origin.clone() };
    let untitled = if args.puzzle.exists() { file } else { puzzle.kind_title() };
    let title = &title.as_deref().map_or(untitled, quoted);
    let (usual, quicker) = match puzzle.sudoku().map(|it| it.rules().classic_boxes()) {
        Some(Some(_)) => (Protocol::MethodB, Some(Protocol::Piles)),
        Some(None) => (Protocol::Sasaki, Some(Protocol::PilesBasic)),
        None => {
            let kind = puzzle.kind_title();
            let message = format!("only fast proves a {kind}, and real cards cannot play it");
            (Protocol::for_board(&puzzle).ok_or(CommandError::about(&origin, message))?, None)
        }
    };
    let game =
        Game::new(args.protocol.chosen.unwrap_or(usual), puzzle).map_err(|why| refusal(&why))?;
    let plan = Plan::of(&game).map_err(|why| match why {
        PlanError::NeedsDigitalCards(_) => {
            CommandError::new(format_args!("{why}; use --protocol {usual}"))
        }
        _ => CommandError::about(&origin, why),
    })?;
    // A solution in the puzzle's own file is never printed unasked.
    let secret = grid.filter(|_| solution.is_some()).map(|grid| secret_sheet(&game, &grid));
    let secret = secret.transpose().map_err(|why| match why {
        PlanError::Unsupported(why) => refusal(&why),
        _ => CommandError::about(origin, why),
    })?;
    let sheets =
        Sheets { title, game: &game, plan: &plan, secret: secret.as_deref().unwrap_or(&[]) };
    match (args.json, args.html) {
        (true, _) => output::print_json(&plan::json(&game, &plan))?,
        (_, true) => output::print(&plan::page::page(&sheets))?,
        _ => output::print(&plan::text::text(&sheets))?,
    }
    if secret.is_some() {
        output::warn("the last sheet shows the solution; print it apart from the verifier's");
    }
    if let Some(quicker) = quicker
        && args.protocol.chosen.is_none()
        && !args.json
        && io::stderr().is_terminal()
    {
        output::remark(&format!("For far fewer shuffles, add --protocol {quicker}."));
    }
    Ok(Exit::Done)
}

/// A refusal may point to `fast`, which real cards cannot play.
fn refusal(why: &Unsupported) -> CommandError {
    CommandError::new(match why.to_string().strip_suffix(" or fast") {
        Some(with_real_cards) => with_real_cards.into(),
        None => format!("{why} (but fast has no plan)"),
    })
}
