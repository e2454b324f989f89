//! What pzprjs calls each kind.

use twodecks_puzzle::{KindName, KindName::*, list};

use crate::error::{AnswerError, Result};

/// A Numberlink whose paths fill every cell.
pub const ARUKONE: &str = "arukone";

/// The name in a link, the name in a file, and any others that are read.
const NAMES: [(KindName, &[&str]); 15] = [
    (Akari, &["akari", "lightup", "bijutsukan"]),
    (Bridges, &["hashi", "hashikake", "bridges"]),
    (Hitori, &["hitori"]),
    (Juosan, &["juosan"]),
    (Kakuro, &["kakuro"]),
    (Makaro, &["makaro"]),
    (Masyu, &["mashu", "mashu", "masyu", "pearl"]),
    (Nonogram, &["nonogram"]),
    (Norinori, &["norinori"]),
    (Numberlink, &["numlin", "numlin", "numberlink", ARUKONE]),
    (Nurikabe, &["nurikabe"]),
    (RippleEffect, &["ripple", "ripple", "hakyukoka"]),
    (Slitherlink, &["slither", "slither", "slitherlink"]),
    (StarBattle, &["starbattle"]),
    (Suguru, &["suguru"]),
];

pub fn kind_named(name: &str) -> Result<KindName> {
    let found = NAMES.iter().find(|(_, names)| names.contains(&name));
    found.map(|(kind, _)| *kind).ok_or_else(|| {
        let known = list(NAMES.iter().map(|(kind, _)| kind.title()));
        AnswerError(format!(
            "it is a kind of puzzle that is not read; those of puzz.link are Sudoku, {known}"
        ))
    })
}

/// The names of a kind in a link and in a file.
pub fn names_of(kind: KindName, flag: bool) -> [&'static str; 2] {
    match NAMES.iter().find(|(it, _)| *it == kind).map_or(&[][..], |(_, names)| names) {
        _ if kind == Numberlink && flag => [ARUKONE; 2],
        [link, file, ..] => [link, file],
        names => [names.first().copied().unwrap_or_default(); 2],
    }
}

pub fn variant() -> AnswerError {
    AnswerError(
        "it has the mark v:, so its setter added rules that it does not state, and a proof would \
         not check them; give a puzzle with the usual rules"
            .into(),
    )
}
