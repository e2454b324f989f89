//! The page on which one solves and proves: one document that holds all it needs, the prover too.

use std::io::{self, Write};

use base64::{Engine, prelude::BASE64_STANDARD};
use flate2::{Compression, write::GzEncoder};
use maud::{DOCTYPE, PreEscaped, html};
use sha2::{Digest, Sha256};
use twodecks_common::Game;

use crate::offered::{Offered, PageError};

/// An HTML file in which anyone can solve the game's puzzle and save a proof file, or check one.
/// It needs no network, and its content security policy allows none.
///
/// It refuses what [`check_fits_page`](crate::check_fits_page) does.
pub fn one_file_page(title: &str, game: &Game) -> Result<String, PageError> {
    render(&FILE, &[Offered::new(title, game)?])
}

/// What differs between a file's page and a room's.
pub(super) struct Setting {
    markup: &'static str,
    script: &'static str,
    connects_to: &'static str,
}

const FILE: Setting = Setting {
    markup: include_str!("../pages/solve-file.html"),
    script: include_str!("../module/file.js"),
    connects_to: "'none'",
};

pub(super) const ROOM: Setting = Setting {
    markup: include_str!("../pages/solve-room.html"),
    script: include_str!("../module/room.js"),
    connects_to: "'self'",
};

pub(super) fn render(setting: &Setting, puzzles: &[Offered]) -> Result<String, PageError> {
    let (script, style) = (setting.script, include_str!("../module/style.css"));
    let hash = |text: &str| BASE64_STANDARD.encode(Sha256::digest(text));
    let policy = format!(
        "default-src 'none'; script-src 'sha256-{}' 'wasm-unsafe-eval'; style-src 'sha256-{}'; \
         worker-src blob:; img-src data:; connect-src {}; base-uri 'none'; form-action 'none'",
        hash(script),
        hash(style),
        setting.connects_to,
    );
    let module = gzip(include_bytes!("../module/twodecks_bg.wasm")).map_err(PageError::new)?;
    // With no `<`, no title or ruleset can end the element that holds it.
    let puzzles = serde_json::to_string(puzzles).map_err(PageError::new)?.replace('<', "\\u003c");
    let icon = BASE64_STANDARD.encode(include_str!("../assets/icon.svg"));
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="generator" content="twodecks page";
                meta http-equiv="Content-Security-Policy" content=(policy);
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta name="color-scheme" content="light dark";
                title { "twodecks: prove that you solved it" }
                link rel="icon" href={ "data:image/svg+xml;base64," (icon) };
                style { (PreEscaped(style)) }
            }
            body {
                (PreEscaped(include_str!("../pages/solve.html").replace("<!--setting-->", setting.markup)))
                details #notices { summary { "Licences" } pre { (include_str!("../module/NOTICES")) } }
                script type="application/json" id="puzzles" { (PreEscaped(puzzles)) }
                script type="text/plain" id="worker" { (PreEscaped(include_str!("../module/worker.js"))) }
                script type="text/plain" id="module" { (BASE64_STANDARD.encode(module)) }
                script type="module" { (PreEscaped(script)) }
            }
        }
    };
    Ok(page.into())
}

pub(super) fn gzip(bytes: &[u8]) -> io::Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes)?;
    encoder.finish()
}
