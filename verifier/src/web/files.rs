//! The page's files, which are built into the program.

use axum::{
    extract::Path,
    http::header::CONTENT_TYPE,
    response::{Html, IntoResponse},
};

use super::HttpError;

macro_rules! files {
    ($($name:literal)*) => { &[$(($name, include_str!(concat!("page/", $name)))),*] };
}

const FILES: &[(&str, &str)] = files![
    "icon.svg" "base.css" "cards.css" "clues.css" "lesson.css" "room.css" "side.css" "stage.css"
    "api.js" "board.js" "card.js" "clue-shapes.js" "clues.js" "controls.js" "dom.js" "edges.js"
    "geometry.js" "groups.js" "inspector.js"
    "lesson.js" "lesson-cheat.js" "lesson-commitment.js" "lesson-scene.js" "lesson-simulator.js"
    "lesson-verifier.js"
    "main.js" "mat.js" "motion.js" "news.js" "player.js" "reel.js" "room-board.js"
    "room-host.js" "room-standings.js" "stage.js" "starter.js" "table.js" "verdict.js"
];

pub(super) async fn index() -> Html<String> {
    with_table(include_str!("page/index.html"))
}

/// Fills in the table that replays runs.
pub(super) fn with_table(page: &str) -> Html<String> {
    Html(page.replace("<!--table-->", include_str!("page/table.html")))
}

pub(super) async fn named(Path(name): Path<String>) -> Result<impl IntoResponse, HttpError> {
    let (_, text) = FILES.iter().find(|(it, _)| *it == name).ok_or_else(HttpError::no_such_page)?;
    let kind = match name.rsplit('.').next() {
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        _ => "image/svg+xml",
    };
    Ok(([(CONTENT_TYPE, kind)], *text))
}
