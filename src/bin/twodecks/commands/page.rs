use std::io::Write;

use twodecks_common::Game;
use twodecks_solver::count;
use twodecks_web::one_file_page;

use crate::{
    args::{BrowserProtocol, WritePage},
    exit::{CommandError, Context, Exit, Result},
    input::{Entry, Inputs},
    output::{self, display_path, units},
    pending_file::PendingFile,
};

pub(crate) fn page(args: &WritePage) -> Result<Exit> {
    let entry = Inputs::new(&args.puzzle, &args.reading).one()?;
    let game = game_of(&entry, &args.protocol)?;
    let page =
        one_file_page(&entry.title_or(entry.puzzle.kind_title()), &game).context(&entry.origin)?;
    let pending = PendingFile::page(&args.out)?;
    entry.check_solvable()?;
    let mut file = pending.writer()?;
    let bytes = pending.keep(file.write_all(page.as_bytes()).and_then(|()| file.flush()))?;
    output::print(&format!(
        "Wrote {} ({}). It holds the puzzle and no solution, and needs no network.\n\
         Whoever opens it can solve and save a proof in {}, or check someone's proof file.",
        display_path(&args.out),
        units::bytes(bytes),
        game.protocol().name(),
    ))?;
    Ok(Exit::Done)
}

pub(super) fn game_of(entry: &Entry, protocol: &BrowserProtocol) -> Result<Game> {
    let game =
        Game::new(protocol.of(&entry.puzzle), entry.puzzle.clone()).context(&entry.origin)?;
    let proven = game.protocol().as_proven(&entry.puzzle);
    if proven != entry.puzzle && count(&proven, &[]).is_err_and(|none| none.is_impossible()) {
        let message =
            "links proves only paths that fill every cell, and it has none such; use fast";
        return Err(CommandError::about(&entry.origin, message));
    }
    Ok(game)
}
