use twodecks_common::quoted;
use twodecks_formats::write::{self, PuzzleJson};

use crate::{
    args::Show,
    exit::{Context, Exit, Result},
    input::{Entry, Inputs},
    output::{self, grid},
};

pub(crate) fn show(args: &Show) -> Result<Exit> {
    let inputs = Inputs::new(&args.puzzle, &args.reading);
    if args.svg {
        return output::print(&inputs.one()?.puzzle.picture().to_svg()).map(|()| Exit::Done);
    }
    let entries = inputs.open()?.counted()?;
    let total = entries.total();
    for entry in entries {
        let Entry { origin, index, title, puzzle, .. } = entry?;
        if args.json {
            output::print_json(&PuzzleJson::new(&puzzle))?;
        } else if args.line {
            let too_much = "one line cannot carry its extra regions or clues; use --json";
            output::print(&write::line(&puzzle).ok_or(too_much).context(origin)?)?;
        } else {
            let title = title.map(|title| format!(", {}", quoted(&title))).unwrap_or_default();
            output::print(&grid::draw(&format!("{origin}{title}"), &puzzle))?;
            if index > 1 && Some(index) == total {
                output::print(&format!("{index} puzzles"))?;
            }
        }
    }
    Ok(Exit::Done)
}
