//! The pages' files, which are built into the program.

use axum::{
    extract::Path,
    http::header::{CONTENT_DISPOSITION, CONTENT_TYPE, HeaderName},
    response::{Html, IntoResponse},
};
use rust_embed::Embed;

use crate::error::HttpError;

#[derive(Embed)]
#[folder = "assets"]
struct Assets;

pub(super) async fn index() -> Html<String> {
    with_table(include_str!("../pages/index.html"))
}

/// Fills in the table that replays runs.
pub(super) fn with_table(page: &str) -> Html<String> {
    Html(page.replace("<!--table-->", include_str!("../pages/table.html")))
}

pub(super) async fn named(Path(name): Path<String>) -> Result<impl IntoResponse, HttpError> {
    let file = Assets::get(&name).ok_or_else(HttpError::no_such_page)?;
    let kind = match name.rsplit('.').next() {
        Some("js") => "text/javascript; charset=utf-8",
        Some("css") => "text/css; charset=utf-8",
        Some("svg") => "image/svg+xml",
        _ => return Err(HttpError::no_such_page()),
    };
    Ok(([(CONTENT_TYPE, kind)], file.data))
}

/// The headers of a file that a browser is to save.
pub(super) fn attachment(name: &str, kind: &str) -> [(HeaderName, String); 2] {
    [(CONTENT_TYPE, kind.into()), (CONTENT_DISPOSITION, format!("attachment; filename=\"{name}\""))]
}
