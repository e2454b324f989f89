//! Opening a room.

mod contest;
mod invitation;
mod origin;
mod puzzles;

use twodecks_common::quoted;
use twodecks_puzzle::counted;
use twodecks_verifier::{Hidden, Room, Settings};
use twodecks_web::RoomPages;

use crate::{
    args::HostRoom,
    exit::{Context, Exit, Result},
    listen,
    output::{self, display_path},
    runtime,
};

/// A class, and few enough to read.
const MAX_NAMES_SHOWN: usize = 30;

pub(crate) fn host(args: &HostRoom) -> Result<Exit> {
    let (contest, puzzles) = match &args.contest {
        Some(path) => contest::read(path, args).map(|(contest, all)| (Some(contest), all))?,
        None => (None, puzzles::of_arguments(args)?),
    };
    let (protocols, is_behind_proxy) = (args.protocol.allowed(), args.url.is_some());
    let settings = Settings { protocols, is_behind_proxy, ..Settings::default() };

    runtime::block_on_all_cores(async {
        let (credentials, client_ca) = (args.credentials.clone(), args.serving.client_ca.clone());
        let load_tls = move || credentials.for_browsers(client_ca.as_deref());
        let (server, ready) =
            listen::open(&args.listen, &args.serving, Default::default(), load_tls).await?;
        let reach = origin::Reach::of(&server, args)?;
        let store = listen::open_store(&args.data, args.max_proof_bytes)?;
        let count = puzzles.len();
        let room = Room::open(puzzles, contest, store, settings, &server.runs)?;
        room.hidden_results()?.iter().for_each(warn_of);
        let pages = RoomPages::new(room.clone(), &reach.origin)?;
        tracing::info!(puzzles = count, data = display_path(&args.data), "ready");
        output::print(&format!("{ready}\n{}", invitation::to(&room, &pages, &reach, &args.data)?))?;
        pages.serve(server).await.context("the room stopped").map(|()| Exit::Done)
    })
}

fn warn_of(Hidden { title, names }: &Hidden) {
    let mut shown = Vec::from_iter(names.iter().take(MAX_NAMES_SHOWN).map(|name| quoted(name)));
    shown.extend(
        (names.len() > shown.len()).then(|| format!("and {} more", names.len() - MAX_NAMES_SHOWN)),
    );
    output::warn(&format!(
        "the puzzle {} has changed, moved or gone, which hides {}: {}. Nothing is deleted: give the \
         puzzle as it was, and the board has them again.",
        quoted(title),
        counted(names.len(), "result"),
        shown.join(", "),
    ));
}
