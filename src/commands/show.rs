use crate::{
    args::Show,
    exit::{Complaint, Exit},
    input::{self, Entry},
    output::{self, grid},
};

pub(crate) fn show(args: &Show) -> Result<Exit, Complaint> {
    for Entry { origin, puzzle, .. } in input::all(&args.puzzle, None, &args.reading)? {
        if args.json {
            output::print_json(&grid::json(&puzzle, None))?;
        } else {
            output::print(&grid::draw(&origin, &puzzle))?;
        }
    }
    Ok(Exit::Done)
}
