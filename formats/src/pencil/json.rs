//! The JSON that `show --json` writes of a pencil puzzle: its link, id or sum, and words about it.

use regex::regex;
use serde_json::{Map, Value};
use twodecks_puzzle::KindName;

/// Any other field may state a rule.
const KNOWN: [&str; 12] = [
    "kind",
    "rows",
    "columns",
    "puzzle",
    "solution",
    "answer",
    "solutions",
    "title",
    "author",
    "index",
    "puzzle_id",
    "protocols",
];

pub(super) struct Object(Map<String, Value>);

/// Whether some object of a text names a kind of pencil puzzle.
pub(super) fn names_a_kind(text: &str) -> bool {
    let mut kinds = regex!(r#""kind"\s*:\s*"([a-z-]+)""#).captures_iter(text);
    kinds.any(|kind| kind[1].parse::<KindName>().is_ok())
}

impl Object {
    pub(super) fn parse(text: &str) -> Option<Self> {
        serde_json::from_str(text).ok().map(Self).filter(|_| names_a_kind(text))
    }

    pub(super) fn text(&self, field: &str) -> Option<&str> {
        self.0.get(field)?.as_str()
    }

    pub(super) fn answer(&self) -> Option<&str> {
        self.text("solution").or(self.text("answer"))
    }

    pub(super) fn has_other_fields(&self) -> bool {
        self.0.keys().any(|field| !KNOWN.contains(&field.as_str()))
    }
}
