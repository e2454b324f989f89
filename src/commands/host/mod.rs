//! Opening a room.

mod invitation;
mod origin;

use std::{fs::DirBuilder, io, path::Path};

use twodecks_common::Puzzle;
use twodecks_verifier::{Room, Settings, Store};

use super::{demo::FIGURE_1, page::game_of};
use crate::{
    args::HostRoom,
    exit::{CommandError, Exit},
    host,
    input::{self, FullGridPolicy},
    output::{self, named},
};

pub(crate) fn host(args: &HostRoom) -> Result<Exit, CommandError> {
    let puzzles = puzzles(args)?;
    let mut settings = Settings::default();
    settings.protocols = args.protocol.ranked();

    super::block_on_all_cores(async {
        let (tls, certified) = args.credentials.for_browsers(args.serving.client_ca.as_deref())?;
        let (host, ready) = host::open(&args.listen, tls, &args.serving).await?;
        let reach = origin::Reach::of(&host, &certified, args)?;
        let unusable = |error| CommandError::about(format!("--data {}", named(&args.data)), error);
        make_private_folder(&args.data).map_err(|error| unusable(error.to_string()))?;
        let store = Store::open(&args.data, args.max_proof_bytes);
        let store = store.map_err(|error| unusable(error.to_string()))?;
        let count = puzzles.len();
        let room = Room::open(puzzles, store, settings, &host, &reach.origin);
        let room = room.map_err(CommandError::new)?;
        tracing::info!(puzzles = count, data = named(&args.data), "ready");
        output::print(&format!("{ready}\n{}", invitation::to(&room, &reach, &args.data)?))?;
        let served = room.serve(host).await;
        served.map(|()| Exit::Done).map_err(|error| CommandError::about("the room stopped", error))
    })
}

/// Each puzzle once, with its title. A solution goes no further than here.
fn puzzles(args: &HostRoom) -> Result<Vec<(String, Puzzle)>, CommandError> {
    // Room for each puzzle's solution after it, and for repeats.
    const MOST_GRIDS: usize = 10 * Room::MOST_PUZZLES;
    let mut files: Vec<&Path> = args.puzzles.iter().map(AsRef::as_ref).collect();
    let is_papers = files.is_empty();
    files.extend(is_papers.then_some(Path::new(FIGURE_1)));
    let (mut puzzles, mut full_grids) = (Vec::<(String, Puzzle)>::new(), Vec::new());
    for file in files {
        let entries = input::open(file, None, &args.reading, FullGridPolicy::NONE)?;
        for (entry, count) in entries.zip(1..) {
            let entry = entry?;
            if entry.puzzle.is_full() {
                full_grids.push(entry.origin.clone());
            } else if puzzles.iter().all(|(_, puzzle)| *puzzle != entry.puzzle) {
                game_of(&entry, &args.protocol)?;
                let numbered = format!("Puzzle {}", puzzles.len() + 1);
                let otherwise = if is_papers { "The paper's puzzle".into() } else { numbered };
                puzzles.push((entry.title_or(otherwise), entry.puzzle));
            }
            if puzzles.len() > Room::MOST_PUZZLES || count > MOST_GRIDS {
                let most = Room::MOST_PUZZLES;
                let words = format!("a room holds {most} puzzles; give fewer, or one with --index");
                return Err(CommandError::about(entry.origin, words));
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

/// The database holds the key of the host's link.
fn make_private_folder(folder: &Path) -> io::Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}
