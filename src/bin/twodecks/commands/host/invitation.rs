//! What the host reads once the room is open.

use std::path::Path;

use anstyle::{AnsiColor, Color, Style};
use qrcode::{QrCode, render::unicode::Dense1x2};
use twodecks_common::quoted;
use twodecks_puzzle::counted;
use twodecks_verifier::{Room, now_unix_ms, rfc_3339};
use twodecks_web::RoomPages;

use super::origin::Reach;
use crate::{
    exit::{Context, Result},
    output::{BOLD, display_path, wrap},
};

const WHITE_ON_BLACK: Style =
    AnsiColor::BrightWhite.on_default().bg_color(Some(Color::Ansi(AnsiColor::Black)));

pub(super) fn to(room: &Room, pages: &RoomPages, reach: &Reach, data: &Path) -> Result<String> {
    let (players, short, host) = (pages.players_link(), pages.short_link(), pages.host_link());
    let mut notes = vec![format!(
        "The host's link is secret: it removes players, closes the room and exports the results. \
         Links, names and results are kept in {}; for a new room, give another --data.",
        display_path(data)
    )];
    if reach.is_only_this_machine {
        notes.push(format!(
            "Only this machine can open these links. To open the room to a network, add \
             `--listen 0.0.0.0:{}`, and either --cert and --key for TLS, or --insecure.",
            reach.port
        ));
    } else if reach.origin.starts_with("http://") {
        notes.push("With no TLS, the network could change the page to steal a grid.".into());
    }
    if reach.is_guessed {
        notes.push("If players reach this machine at another address, give it with --url.".into());
    }
    let notes: Vec<_> =
        rounds(room).into_iter().chain(notes.iter().map(|note| wrap("", note))).collect();
    Ok(format!(
        "\n{}\n\n\
         {BOLD}To type{BOLD:#}  {short}\n\
         {BOLD}Players{BOLD:#}  {players}\n\
         {BOLD}Board{BOLD:#}    {players}board\n\
         {BOLD}Host{BOLD:#}     {host}\n\n\
         {}\n\n\
         A terminal joins with: twodecks prove PUZZLE --solution FILE --name NAME --verifier LINK",
        qr_code(&players)?,
        notes.join("\n\n"),
    ))
}

/// When each round of a contest runs, so that a slip in a time shows before it matters.
fn rounds(room: &Room) -> Option<String> {
    let mut text = format!(
        "The contest {} signs with the key\n  {}",
        quoted(&room.contest()?.title),
        room.public_key()
    );
    for (number, round, times) in room.rounds() {
        let when = match times.0 {
            None => format!("lasts {}, once you press Start", counted(round.minutes, "minute")),
            Some(it) if it.end <= now_unix_ms() => format!("is over, since {}", rfc_3339(it.end)),
            Some(it) => format!("runs from {} to {}", rfc_3339(it.start), rfc_3339(it.end)),
        };
        text += &format!("\nRound {number}, {}, {when}.", quoted(&round.title));
    }
    Some(text)
}

/// The blocks are the light modules, so that it scans from a dark terminal with no colours too.
fn qr_code(link: &str) -> Result<String> {
    let code = QrCode::new(link).context("--url")?;
    let drawing = code.render().dark_color(Dense1x2::Light).light_color(Dense1x2::Dark).build();
    let lines = drawing.lines().map(|line| format!("{WHITE_ON_BLACK}{line}{WHITE_ON_BLACK:#}"));
    Ok(lines.collect::<Vec<_>>().join("\n"))
}
