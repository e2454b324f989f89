//! Opening a room.

mod invitation;
mod origin;

use std::path::Path;

use twodecks_puzzle::Puzzle;
use twodecks_verifier::Settings;
use twodecks_web::{Room, check_fits_page};

use super::{demo::FIGURE_1, page::game_of};
use crate::{
    args::HostRoom,
    exit::{CommandError, Context, Exit, Result},
    input::{Entry, Inputs},
    listen,
    output::{self, display_path},
    runtime,
};

pub(crate) fn host(args: &HostRoom) -> Result<Exit> {
    let puzzles = puzzles(args)?;
    let (protocols, is_behind_proxy) = (args.protocol.ranked(), args.url.is_some());
    let settings = Settings { protocols, is_behind_proxy, ..Settings::default() };

    runtime::block_on_all_cores(async {
        let (credentials, client_ca) = (args.credentials.clone(), args.serving.client_ca.clone());
        let load_tls = move || credentials.for_browsers(client_ca.as_deref());
        let (server, ready) = listen::open(&args.listen, &args.serving, load_tls).await?;
        let reach = origin::Reach::of(&server, args)?;
        let store = listen::open_store(&args.data, args.max_proof_bytes)?;
        let count = puzzles.len();
        let room = Room::open(puzzles, store, settings, &server, &reach.origin)?;
        tracing::info!(puzzles = count, data = display_path(&args.data), "ready");
        output::print(&format!("{ready}\n{}", invitation::to(&room, &reach, &args.data)?))?;
        room.serve(server).await.context("the room stopped").map(|()| Exit::Done)
    })
}

/// Each puzzle with its title. A solution goes no further than here.
fn puzzles(args: &HostRoom) -> Result<Vec<(String, Puzzle)>> {
    let titled = |(entry, number): (Entry, usize)| {
        let numbered = format!("Puzzle {number}");
        let otherwise =
            if args.puzzles.is_empty() { "The paper's puzzle".into() } else { numbered };
        let title = entry.title_or(otherwise);
        check_fits_page(&title, &entry.puzzle)?;
        entry.check_solvable()?;
        Ok((title, entry.puzzle))
    };
    entries(args)?.into_iter().zip(1..).map(titled).collect()
}

/// Each puzzle once, and no full grid.
fn entries(args: &HostRoom) -> Result<Vec<Entry>> {
    // Room for each puzzle's solution after it, and for repeats.
    const MAX_GRIDS: usize = 10 * Room::MAX_PUZZLES;
    let mut files: Vec<&Path> = args.puzzles.iter().map(AsRef::as_ref).collect();
    files.extend(args.puzzles.is_empty().then_some(Path::new(FIGURE_1)));
    let (mut puzzles, mut full_grids) = (Vec::<Entry>::new(), Vec::new());
    for file in files {
        let entries = Inputs::new(file, &args.reading).open()?;
        for (entry, count) in entries.zip(1..) {
            let entry = entry?;
            let origin = entry.origin.clone();
            if entry.puzzle.is_full() {
                full_grids.push(entry.origin);
            } else if puzzles.iter().all(|earlier| earlier.puzzle != entry.puzzle) {
                game_of(&entry, &args.protocol)?;
                puzzles.push(entry);
            }
            if puzzles.len() > Room::MAX_PUZZLES || count > MAX_GRIDS {
                let max = Room::MAX_PUZZLES;
                let message =
                    format!("a room holds {max} puzzles; give fewer, or one with --index");
                return Err(CommandError::about(origin, message));
            }
        }
    }
    let Some(first) = full_grids.first() else { return Ok(puzzles) };
    let found = format!("{first} has no empty cell, so it looks like a solution");
    if puzzles.is_empty() {
        return Err(CommandError::new(format!("{found}; give the puzzle, with its empty cells")));
    }
    output::warn(&format!("{found}. Every such grid is left out of the room."));
    Ok(puzzles)
}
