//! The page on which one solves and proves: one document that holds all it needs, the prover too.

use std::io::{self, Write};

use base64::{Engine, prelude::BASE64_STANDARD};
use flate2::{Compression, write::GzEncoder};
use prost::Message;
use serde::Serialize;
use sha2::{Digest, Sha256};
use twodecks_common::{Game, quoted};
use twodecks_proof::wire;
use twodecks_puzzle::Puzzle;

use super::board::PuzzleLayout;

/// The largest grid that a phone can show and a person would fill.
const MAX_SIZE: usize = 25;

macro_rules! joined {
    ($($name:literal)*) => { concat!($(include_str!(concat!("page/", $name))),*) };
}

/// Each module comes after those that it imports.
const SHARED_MODULES: &str = joined![
    "dom.js" "verdict.js" "edges.js" "clue-shapes.js" "clues.js" "solve/memory.js" "solve/sheet.js"
    "solve/paste.js" "solve/outline.js" "solve/prover.js" "solve/grid.js" "solve/input.js"
    "solve/desk.js"
];

/// Puzzles cannot be put on a page, or a room cannot be opened.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct PageError(String);

impl PageError {
    pub(super) fn new(message: impl ToString) -> Self {
        Self(message.to_string())
    }
}

/// An HTML file in which anyone can solve the game's puzzle and save a proof file, or check one.
/// It needs no network, and its content security policy allows none.
///
/// It refuses what [`check_fits_page`] does.
pub fn one_file_page(title: &str, game: &Game) -> Result<String, PageError> {
    render(&FILE, &[Offered::new(title, game)?])
}

/// Refuses a grid larger than 25×25, and one with no empty cell, which may be a solution.
pub fn check_fits_page(title: &str, puzzle: &Puzzle) -> Result<(), PageError> {
    let size = puzzle.size();
    let refuse = |why: &str| Err(PageError(format!("{} {why}", quoted(title))));
    if size > MAX_SIZE {
        return refuse(&format!(
            "is {size}×{size}, and a page draws at most {MAX_SIZE}×{MAX_SIZE}; prove it with \
             `twodecks prove`"
        ));
    }
    if puzzle.is_full() {
        return refuse("has no empty cell, so it may be a solution; give the puzzle");
    }
    Ok(())
}

/// What differs between a file's page and a room's.
pub(super) struct Setting {
    markup: &'static str,
    main: &'static str,
    connects_to: &'static str,
}

const FILE: Setting = Setting {
    markup: joined!["solve/file.html"],
    main: joined!["solve/file.js"],
    connects_to: "'none'",
};

pub(super) const ROOM: Setting = Setting {
    markup: joined!["solve/room.html"],
    main: joined!["solve/room.js"],
    connects_to: "'self'",
};

/// All that a browser learns of a puzzle.
#[derive(Serialize)]
pub(super) struct Offered {
    id: String,
    #[serde(flatten)]
    layout: PuzzleLayout,
    /// A `twodecks.v1.Puzzle` in Base64, for the prover.
    message: String,
    protocol: &'static str,
}

impl Offered {
    pub(super) fn new(title: &str, game: &Game) -> Result<Self, PageError> {
        let puzzle = game.puzzle();
        check_fits_page(title, puzzle)?;
        Ok(Self {
            id: wire::puzzle_id(puzzle),
            layout: PuzzleLayout::of(title, puzzle),
            message: BASE64_STANDARD.encode(wire::write_puzzle(puzzle).encode_to_vec()),
            protocol: game.protocol().name(),
        })
    }
}

pub(super) fn render(setting: &Setting, puzzles: &[Offered]) -> Result<String, PageError> {
    let script = as_one_module(&[SHARED_MODULES, setting.main].concat());
    // A browser hashes a script or a style with its line ends as `\n`.
    let style =
        joined!["base.css" "clues.css" "solve/solve.css" "solve/grid.css"].replace("\r\n", "\n");
    let hash = |text: &str| BASE64_STANDARD.encode(Sha256::digest(text));
    let policy = format!(
        "default-src 'none'; script-src 'sha256-{}' 'wasm-unsafe-eval'; style-src 'sha256-{}'; \
         worker-src blob:; img-src data:; connect-src {}; base-uri 'none'; form-action 'none'",
        hash(&script),
        hash(&style),
        setting.connects_to,
    );
    let module = gzip(include_bytes!("page/module/twodecks_bg.wasm")).map_err(PageError::new)?;
    // With no `<`, no title or ruleset can end the element that holds it.
    let puzzles = serde_json::to_string(puzzles).map_err(PageError::new)?.replace('<', "\\u003c");
    let parts = [
        ("{{policy}}", &*policy),
        ("{{icon}}", &BASE64_STANDARD.encode(joined!["icon.svg"])),
        ("/*style*/", &style),
        ("<!--setting-->", setting.markup),
        ("/*script*/", &script),
        ("{{worker}}", joined!["module/twodecks.js" "solve/worker.js"]),
        ("{{module}}", &BASE64_STANDARD.encode(module)),
        // Last, so that nothing in a title or a ruleset is taken for a mark.
        ("\"{{puzzles}}\"", &puzzles),
    ];
    let fill = |page: String, (mark, part)| page.replace(mark, part);
    Ok(parts.into_iter().fold(joined!["solve/page.html"].into(), fill))
}

pub(super) fn gzip(bytes: &[u8]) -> io::Result<Vec<u8>> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::best());
    encoder.write_all(bytes)?;
    encoder.finish()
}

/// A page from `file://` cannot import, so its modules share one scope.
fn as_one_module(modules: &str) -> String {
    let mut is_import_open = false;
    let lines = modules.lines().filter(|line| {
        let is_import = is_import_open || line.starts_with("import ");
        is_import_open = is_import && !line.ends_with(';');
        !is_import
    });
    lines.flat_map(|line| [line.strip_prefix("export ").unwrap_or(line), "\n"]).collect()
}
