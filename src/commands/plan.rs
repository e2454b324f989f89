use twodecks_common::{Game, Protocol, narration::Plan, quoted};

use crate::{
    args,
    exit::{CommandError, Exit},
    input::{self, Entry, FullGridPolicy},
    output::{self, plan},
};

pub(crate) fn plan(args: &args::Plan) -> Result<Exit, CommandError> {
    let Entry { origin, title, puzzle, .. } =
        input::one(&args.puzzle, None, &args.public.reading, FullGridPolicy::new(&args.public))?;
    let title = &title.as_deref().map(quoted).unwrap_or(if args.puzzle.exists() {
        origin
    } else {
        "Sudoku".into()
    });
    let has_boxes = puzzle.rules().classic_boxes().is_some();
    let usual = if has_boxes { Protocol::MethodB } else { Protocol::Sasaki };
    let game = Game::new(args.protocol.chosen.unwrap_or(usual), puzzle)
        .map_err(|why| CommandError::new(format_args!("{why} (but fast has no plan)")))?;
    let plan = Plan::of(&game)
        .map_err(|why| CommandError::new(format_args!("{why}; use --protocol {usual}")))?;
    match (args.json, args.html) {
        (true, _) => output::print_json(&plan::json(&game, &plan))?,
        (_, true) => output::print(&plan::page(title, &game, &plan))?,
        _ => output::print(&plan::text(title, &game, &plan))?,
    }
    Ok(Exit::Done)
}
