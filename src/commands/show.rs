use twodecks_common::quoted;

use crate::{
    args::Show,
    exit::{CommandError, Exit},
    input::{self, Entry, FullGridPolicy},
    output::{self, grid},
};

pub(crate) fn show(args: &Show) -> Result<Exit, CommandError> {
    let entries = input::each(&args.puzzle, None, &args.reading, FullGridPolicy::NONE)?;
    let total = entries.total();
    for entry in entries {
        let Entry { origin, index, title, puzzle, .. } = entry?;
        if args.json {
            output::print_json(&grid::json(&puzzle))?;
        } else if args.line {
            let too_much = "one line cannot carry its extra regions or clues; use --json";
            output::print(
                &grid::line(&puzzle).ok_or_else(|| CommandError::about(origin, too_much))?,
            )?;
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
