//! Drawings, which may state any rule. Only a copy of a rule that is there is harmless.
//!
//! The scripts that add rules to f-puzzles copy each into drawings for other programs, and mark the
//! copies. An unmarked line may be a second rule, even on just the cells of a first.

use std::collections::HashSet;

use serde_json::Value;
use twodecks_puzzle::ClueKind;

use super::{Reader, clues};
use crate::{
    draft::{Note, names},
    format::json::arrays::is_set,
};

/// The keys whose rules are copied, and what a copy may call each besides.
const COPIED: [(&str, &str); 15] = [
    ("renban", "renbanline"),
    ("nabner", "nabnerline"),
    ("whispers", "germanwhispers dutchwhispers"),
    ("regionsumline", "regionsum"),
    ("entropicline", "entropic"),
    ("modularline", "modular"),
    ("zipperline", "zipper"),
    ("lockout", "lockoutline"),
    ("doublearrow", "doublearrow"),
    ("slowthermometer", "slowthermo"),
    ("xsum", "xsum"),
    ("skyscraper", "skyscraper"),
    ("rowindexer", "rowindexer"),
    ("columnindexer", "columnindexer"),
    ("boxindexer", "boxindexer"),
];

/// Where the items of one rule lie, by the names of their cells.
struct Places<'a> {
    lines: HashSet<Vec<&'a str>>,
    cells: HashSet<&'a str>,
}

impl<'a> Reader<'a> {
    pub(super) fn read_drawings(&mut self, shape: &str, list: &'a Value) {
        let rules = COPIED.map(|(key, _)| Places::of(self.fields.get(key).unwrap_or(&Value::Null)));
        let drawings = list.as_array().map_or(std::slice::from_ref(list), Vec::as_slice);
        for drawing in drawings {
            let value = drawing["value"].as_str().unwrap_or_default();
            if shape == "cage" && self.is_fog_or_metadata(value) {
                continue;
            }
            let (drawn, keys) = (Places::of_item(drawing), copied_keys(drawing));
            if keys.iter().any(|&key| rules[key].hold(&drawn)) {
                continue;
            }
            let named = match keys[..] {
                [key] => clues::rule_under(COPIED[key].0),
                _ => None,
            };
            let lacking = named.map(|rule| format!(" for {rule} that the puzzle lacks"));
            let note = match shape {
                "cage" if value.contains(char::is_alphabetic) => "a cage with words".into(),
                _ => format!("a drawn {shape}{}", lacking.unwrap_or_default()),
            };
            self.draft.notes.add(Note::Unread(note), self.draft.cells.line);
        }
    }

    /// SudokuPad keeps fog and some facts in cages.
    fn is_fog_or_metadata(&mut self, value: &'a str) -> bool {
        match value.split_once(':') {
            Some((name, text)) => self.read_metadata(name, text),
            None => ["FOW", "FOGLIGHT"].contains(&value),
        }
    }
}

pub(crate) fn is_added_by_script(kind: ClueKind) -> bool {
    COPIED.iter().any(|(key, _)| clues::entry(key).is_some_and(|(_, copied)| copied == kind))
}

/// The places in `COPIED` of the rules that a drawing is marked as a possible copy of.
fn copied_keys(drawing: &Value) -> Vec<usize> {
    let named = drawing["fromConstraint"].as_str().map(names::key);
    let named = named.or(is_set(&drawing["isLLConstraint"]).then(|| "lockout".into()));
    let is_any = is_set(&drawing["isNewConstraint"]) || is_set(&drawing["fromRangskSolver"]);
    let is_meant = |(key, others): (&str, &str)| match &named {
        Some(name) => key == name || names::is_among(others, name),
        None => is_any,
    };
    (0..COPIED.len()).filter(|&place| is_meant(COPIED[place])).collect()
}

impl<'a> Places<'a> {
    fn of(items: &'a Value) -> Self {
        let mut all = Self { lines: HashSet::new(), cells: HashSet::new() };
        for item in items.as_array().into_iter().flatten().map(Self::of_item) {
            all.lines.extend(item.lines);
            all.cells.extend(item.cells);
        }
        all
    }

    fn of_item(item: &'a Value) -> Self {
        let listed = |list: &'a Value| list.as_array().into_iter().flatten();
        let names = |list| Vec::from_iter(listed(list).filter_map(Value::as_str));
        let lines: HashSet<_> = listed(&item["lines"]).map(names).collect();
        let cells = lines.iter().flatten().copied().chain(names(&item["cells"]));
        Self { cells: cells.chain(item["cell"].as_str()).collect(), lines }
    }

    fn hold(&self, drawn: &Self) -> bool {
        !self.cells.is_empty()
            && drawn.lines.is_subset(&self.lines)
            && drawn.cells.is_subset(&self.cells)
    }
}
