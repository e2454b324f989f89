//! The drawings of f-puzzles, which may state any rule. Only a copy of a rule that is there is harmless.
//!
//! The scripts that add rules to f-puzzles copy each into drawings for other programs, and mark the
//! copies. An unmarked line may be a second rule, even on just the cells of a first.

use std::collections::HashSet;

use serde_json::{Map, Value};
use twodecks_puzzle::ClueKind::{self, *};

use crate::{
    draft::names,
    format::arrays::{is_set, items},
};

/// The rules that scripts add: the key of each, and what a copy may call it besides.
pub(super) const SCRIPTED: [(&str, ClueKind, &str); 15] = [
    ("renban", Renban, "renbanline"),
    ("nabner", Nabner, "nabnerline"),
    ("whispers", Whisper, "germanwhispers dutchwhispers"),
    ("regionsumline", RegionSumLine, "regionsum"),
    ("entropicline", EntropicLine, "entropic"),
    ("modularline", ModularLine, "modular"),
    ("zipperline", ZipperLine, "zipper"),
    ("lockout", LockoutLine, "lockoutline"),
    ("doublearrow", DoubleArrow, "doublearrow"),
    ("slowthermometer", SlowThermometer, "slowthermo"),
    ("xsum", XSum, "xsum"),
    ("skyscraper", Skyscraper, "skyscraper"),
    ("rowindexer", RowIndexer, "rowindexer"),
    ("columnindexer", ColumnIndexer, "columnindexer"),
    ("boxindexer", BoxIndexer, "boxindexer"),
];

pub(crate) fn is_added_by_script(kind: ClueKind) -> bool {
    SCRIPTED.iter().any(|it| it.1 == kind)
}

/// Where each of the `SCRIPTED` rules lies in a puzzle.
pub(super) struct Drawings<'a>([HashSet<Vec<&'a str>>; 15]);

impl<'a> Drawings<'a> {
    pub(super) fn of(fields: &'a Map<String, Value>) -> Self {
        Self(SCRIPTED.map(|(key, ..)| {
            fields.get(key).into_iter().flat_map(items).flat_map(places).collect()
        }))
    }

    /// The drawing in words, unless it is the marked copy of a rule.
    pub(super) fn describe(&self, shape: &str, drawing: &'a Value) -> Option<String> {
        let named = drawing["fromConstraint"].as_str().map(names::key);
        let named = named.or(is_set(&drawing["isLLConstraint"]).then(|| "lockout".into()));
        let is_any = is_set(&drawing["isNewConstraint"]) || is_set(&drawing["fromRangskSolver"]);
        let is_meant = |(key, _, others): &(&str, _, &str)| {
            named.as_ref().map_or(is_any, |name| key == name || names::is_among(others, name))
        };
        let meant = Vec::from_iter(SCRIPTED.iter().zip(&self.0).filter(|(rule, _)| is_meant(rule)));
        let holds =
            |rule: &HashSet<_>| !rule.is_empty() && places(drawing).all(|it| rule.contains(&it));
        let has_words =
            drawing["value"].as_str().is_some_and(|it| it.contains(char::is_alphabetic));
        Some(match meant[..] {
            _ if meant.iter().any(|(_, rule)| holds(rule)) => return None,
            _ if shape == "cage" && has_words => "a cage with words".into(),
            [(rule, _)] => format!("a drawn {shape} for {} that the puzzle lacks", rule.1.plural()),
            _ => format!("a drawn {shape}"),
        })
    }
}

/// The names of the cells of each of an item's lines, and of each of its cells alone.
fn places(item: &Value) -> impl Iterator<Item = Vec<&str>> {
    let lines = items(&item["lines"]).iter().map(items);
    let cells = lines.clone().flatten().chain(items(&item["cells"])).chain(item.get("cell"));
    lines
        .chain(cells.map(std::slice::from_ref))
        .map(|it| it.iter().filter_map(Value::as_str).collect())
}
