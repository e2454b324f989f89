//! YAML and TOML, which are read as the JSON that they stand for.

use regex::regex;
use serde_json::Value;

use crate::{
    draft::names,
    text::{MAX_DEPTH, MAX_RECORD_BYTES},
};

/// The document, if the text is one that names a puzzle. Much plain text is valid YAML too.
pub(super) fn parse(text: &str) -> Option<Value> {
    let mut keys = regex!(r#"(?m)^[ "-]*([A-Za-z_]+)"? *[:=]"#).captures_iter(text);
    keys.find(|key| names::puzzle_rank(&key[1]).is_some())?;
    // As a number, a row or a grid would lose digits.
    let bare = regex!(r"(?m)([:=-] +)([0-9._][0-9._:TZ-]{3,})( +#.*| *)$");
    let text = bare.replace_all(text, "$1\"$2\"");
    let yaml = || {
        let budget = serde_saphyr::budget! {
            max_depth: MAX_DEPTH,
            max_total_scalar_bytes: MAX_RECORD_BYTES,
        };
        let options = serde_saphyr::options! { budget: budget, strict_booleans: true };
        serde_saphyr::from_str_with_options(&text, options).ok()
    };
    toml::from_str(&text).ok().or_else(yaml).filter(names_a_puzzle)
}

/// YAML would fold the lines of a drawing into one string, so those are left to plain text.
fn names_a_puzzle(value: &Value) -> bool {
    let is_grid = |it: &Value| {
        it.is_array() || it.as_str().is_some_and(|it| it.len() >= 16 && !it.contains([' ', '\n']))
    };
    match value {
        Value::Array(items) => items.iter().any(names_a_puzzle),
        Value::Object(fields) => (fields.iter()).any(|(name, it)| {
            names::puzzle_rank(name).is_some() && (is_grid(it) || names_a_puzzle(it))
        }),
        _ => false,
    }
}
